package org.planetesimal.internal.solver.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.summary;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Table;

/** A ring of 1 m to 4 km that grinds down at a constant e = 0.1: the validation's grinding ring. */
class GrindingRingTest {
  private static final String RING =
      "size_distribution=power_law radius_km=0.994m max_radius_km=4 size_slope=2.5 eccentricity=0.1"
          + " constant_velocity=true collision_rate=geometric isolation=false fragmentation=true"
          + " min_radius_km=0.94m strength_erg_g=1e6 strength_slope=0 gravity_strength=0"
          + " snapshots_per_decade=0 ";

  /** Gravity plays no part at such speeds. */
  @ParameterizedTest
  @ValueSource(strings = {"inaba", "spaute", "wetherill_stewart"})
  void theDustIsAsBrightUnderEveryCollisionRate(String law) {
    assertThat(brightness(run(RING + "until_time_yr=1e6 collision_rate=" + law)))
        .isCloseTo(brightness(run(RING + "until_time_yr=1e6")), withinPercentage(20));
  }

  /**
   * The dust is scaled from the smallest bodies, and without ghosts there are 50 times too many.
   */
  @ParameterizedTest
  @CsvSource({
    "ejecta_law=kobayashi_tanaka, true",
    "ejecta_law=kenyon_bromley, false",
    "collision_rate=constant, false"
  })
  void theDustIsValidOnlyWithGhosts(String pairs, boolean valid) {
    Table history = Analysis.of(run(RING + "until_time_yr=1e6 " + pairs)).history();
    assertThat(history.cell(1, "dust_valid")).isEqualTo(valid);
    assertThat(String.valueOf(history.cell(1, "dust_invalid_reason")).contains("pile up"))
        .isEqualTo(!valid);
  }

  private static double brightness(Ensemble ring) {
    return Analysis.of(ring).history().number(1, "fractional_luminosity");
  }

  /** The figures are those of δ = 1.05, which the validation works out. */
  @ParameterizedTest
  @ValueSource(strings = {"2", "1.4"})
  void theLargestBodiesWearAwayOnACoarseGridToo(String massRatio) {
    Ensemble ground = run(RING + "until_time_yr=1e9 mass_ratio=" + massRatio);
    assertThat(ground.largestRadiusKm()).isCloseTo(1.672, withinPercentage(20));
    assertThat(summary(ground, "final_mass_kg")).isCloseTo(4.918e21, withinPercentage(10));
  }

  /** The cascade is rescaled to keep its mass, so the mass error cannot show a leak. This can. */
  @ParameterizedTest
  @ValueSource(strings = {"annuli=1", "annuli=3 mass_ratio=2", "ejecta_law=kenyon_bromley"})
  void theCascadeKeepsItsMassUnaided(String pairs) {
    assertThat(summary(run(RING + "until_time_yr=1e6 " + pairs), "mass_repaired")).isLessThan(1e-5);
  }
}
