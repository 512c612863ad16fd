package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.internal.Constants.YEAR_S;
import static org.planetesimal.internal.physics.TwoBatches.ANNULUS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.Table;

/** Whole runs against laws that do not come from the paper's results. */
class EvolutionLawsTest {
  private static final String ELASTIC = "constant_mass=true damping=false gas_drag=false";

  @ParameterizedTest
  @ValueSource(strings = {"kl98", "modern"})
  void frictionConservesEnergyAndSharesItEqually(String physics) {
    Settings settings = settings(ELASTIC + " stirring=false until_time_yr=1e9 physics=" + physics);
    List<Batch> batches =
        List.of(
            new Batch(4.0, null, 5e10, null, null),
            new Batch(8.0, null, 6e9, null, null),
            new Batch(20.0, null, 4e8, null, null));
    Ensemble end = Ensemble.start(settings, batches).evolve(settings);
    Table history = Analysis.of(end).history();
    double[] massKg = lastSnapshot(end, "mass_kg");
    for (String speed : List.of("h", "v")) {
      for (double mean : Runs.column(history, speed + "_mean_m_s")) {
        assertThat(mean).isCloseTo(history.number(0, speed + "_mean_m_s"), withinPercentage(0.05));
      }
      double[] each = lastSnapshot(end, speed + "_m_s");
      for (int batch = 1; batch < 3; batch++) {
        assertThat(massKg[batch] * each[batch] * each[batch])
            .isCloseTo(massKg[0] * each[0] * each[0], withinPercentage(0.1));
      }
    }
  }

  @Test
  void mergersAloneConserveEnergy() {
    Settings settings = settings("constant_velocity=true until_radius_km=200");
    List<Batch> batches =
        List.of(new Batch(4.0, null, 5e10, 2e-3, null), new Batch(8.0, null, 6e9, 5e-4, null));
    Table history = Analysis.of(Ensemble.start(settings, batches).evolve(settings)).history();
    for (double mean : Runs.column(history, "h_mean_m_s")) {
      assertThat(mean).isCloseTo(history.number(0, "h_mean_m_s"), withinPercentage(0.01));
    }
  }

  /** The Coulomb logarithm grows with e, which lifts the exponent a little above ¼. */
  @ParameterizedTest
  @ValueSource(strings = {"kl98", "modern"})
  void equalBodiesStirToAQuarterPowerAndHalfTheInclination(String physics) {
    String stirring = ELASTIC + " radius_km=8 inclination_rad=1e-5 physics=" + physics;
    Ensemble early = run(stirring + " until_time_yr=1e11");
    Ensemble late = run(stirring + " until_time_yr=1e12");
    double e = lastSnapshot(late, "eccentricity")[0];
    assertThat(Math.log10(e / lastSnapshot(early, "eccentricity")[0]))
        .isCloseTo(0.25, within(0.02));
    assertThat(lastSnapshot(late, "inclination_rad")[0] / e).isCloseTo(0.5, within(0.06));
  }

  /** dV/dt = −k V (V + η) e^(−t/τ) makes V / (V + η) fall as exp(−k η τ (1 − e^(−t/τ))). */
  @ParameterizedTest
  @CsvSource({"3e6, 1e-13", "5e8, 1e-13", "5e8, 1e-15"})
  void gasDampingFollowsItsClosedForm(double untilYr, double gasGCm3) {
    Ensemble end = gasOnly("until_time_yr=" + untilYr + " gas_density_g_cm3=" + gasGCm3);
    double start = Math.sqrt(0.625 + 0.5 * 0.36) * 1e-3 * ANNULUS.keplerSpeedMs();
    double ratio = start / (start + 30) * Math.exp(-30 * exposure(untilYr, gasGCm3));
    double speed = Math.hypot(lastSnapshot(end, "h_m_s")[0], lastSnapshot(end, "v_m_s")[0]);
    assertThat(start - speed).isCloseTo(start - 30 * ratio / (1 - ratio), withinPercentage(0.05));
    assertThat(lastSnapshot(end, "inclination_rad")[0] / lastSnapshot(end, "eccentricity")[0])
        .isCloseTo(0.6, within(1e-12));
  }

  /** On circular orbits bodies drift at 2 k η² a / V_K, and leave as they cross the annulus. */
  @Test
  void gasDriftFollowsItsClosedForm() {
    Ensemble end = gasOnly("eccentricity=1e-9 until_time_yr=5e8 gas_density_g_cm3=1e-12");
    double crossings =
        2 * 30 * 30 / ANNULUS.keplerSpeedMs() * exposure(5e8, 1e-12) / ANNULUS.relativeWidth();
    assertThat(end.lostMassKg().get("gas_drag") / Runs.summary(end, "initial_mass_kg"))
        .isCloseTo(-Math.expm1(-crossings), withinPercentage(0.05));
  }

  private static Ensemble gasOnly(String pairs) {
    return run(
        "constant_mass=true stirring=false friction=false damping=false radius_km=0.08 " + pairs);
  }

  /** ∫ k dt in s/m, with k = π C_D ρ_g r² / 2m. */
  private static double exposure(double untilYr, double gasGCm3) {
    double k = Math.PI * 0.5 * gasGCm3 * 1e3 * 80 * 80 / (2 * ANNULUS.bodyMassKg(0.08));
    return k * 1e7 * YEAR_S * -Math.expm1(-untilYr / 1e7);
  }

  /**
   * Eq. 1: t ∝ a^(5/2) Δa V² / M₀, where focusing is strong. The speed is low for that, and the
   * annulus far out, so that the speed stays well above the Hill speed.
   */
  @ParameterizedTest
  @CsvSource({
    "mass_mearth=20, 0.5",
    "width_au=12, 2",
    "semi_major_axis_au=70 eccentricity=0.000424264, 5.657",
    "eccentricity=0.000212132, 0.5"
  })
  void timesScaleAsEquationOne(String changed, double factor) {
    assertThat(timeToGrow(changed) / timeToGrow("")).isCloseTo(factor, withinPercentage(5));
  }

  private static double timeToGrow(String changed) {
    String base = "constant_velocity=true radius_km=8 eccentricity=3e-4 until_radius_km=60 ";
    return Runs.median(9, seed -> run(base + changed + " seed=" + seed).timeYr());
  }
}
