package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.column;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.Runs.summary;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Analysis.Extras;
import org.planetesimal.charts.Pages;
import org.planetesimal.internal.Constants;

class DustAnalysisTest {
  /** A steady cascade from 4 km down, of one strength at all sizes. */
  private static final String CASCADE =
      "fragmentation=true strength_erg_g=1e6 strength_slope=0 gravity_strength=0 isolation=false"
          + " constant_velocity=true collision_rate=geometric eccentricity=0.1 inclination_rad=0.06"
          + " size_distribution=power_law size_slope=2.5 max_radius_km=4 radius_km=0.001"
          + " until_time_yr=1 ";

  private static Table history(String pairs) {
    return Analysis.of(run(pairs)).history();
  }

  /** With dN/dr = k r^−3.5, the mass below r goes as √r, and the area above r as 1/√r. */
  @ParameterizedTest
  @CsvSource({"0.001, 1", "0.02, 1", "0.001, 30", "1e-6, 1"})
  void lightAndGrainsAreThoseOfThePowerLawWhereverTheGridEnds(double leastKm, double starLsun) {
    Ensemble ring =
        run(
            CASCADE
                + "radius_km=%s min_radius_km=%s star_luminosity_lsun=%s"
                    .formatted(leastKm, leastKm, starLsun));
    Table history = Analysis.of(ring).history();
    Table batches = Analysis.of(ring).distribution();
    double halfBin = Math.pow(1.4, 1.0 / 6);
    double lowM = 1000 * batches.number(0, "radius_km") / halfBin;
    double highM = 1000 * history.number(0, "r_max_km") * halfBin;
    double blowOutM = 1.148e-6 * starLsun / 1.5;
    double kgPerRootM = batches.number(0, "batch_mass_kg") / (Math.sqrt(lowM) * (halfBin - 1));
    double areaTimesRootM = 0.75 * kgPerRootM / 1500;
    double areaM2 = areaTimesRootM * (1 / Math.sqrt(blowOutM) - 1 / Math.sqrt(highM));

    assertThat(history.number(0, "cross_section_m2")).isCloseTo(areaM2, withinPercentage(1));
    assertThat(
            history.number(0, "cross_section_m2")
                - history.number(0, "extrapolated_cross_section_m2"))
        .isCloseTo(
            areaTimesRootM * (1 / Math.sqrt(lowM) - 1 / Math.sqrt(highM)), withinPercentage(1));
    assertThat(history.number(0, "fractional_luminosity"))
        .isCloseTo(areaM2 / (4 * Math.PI * Math.pow(35 * Constants.AU_M, 2)), withinPercentage(1));
    assertThat(history.number(0, "grain_mass_kg"))
        .isCloseTo(kgPerRootM * (Math.sqrt(1e-3) - Math.sqrt(blowOutM)), withinPercentage(1));
  }

  @Test
  void productionIsTheRateAtWhichTheLedgerRises() {
    Ensemble ring = run(CASCADE + "until_time_yr=5.2e4 snapshot_times_yr=4.8e4,5e4");
    Table history = Analysis.of(ring).history();
    List<Double> times = Arrays.stream(column(history, "time_yr")).boxed().toList();
    double[] dustKg = column(history, "dust_kg");

    assertThat(history.number(times.indexOf(5e4), "dust_production_kg_yr"))
        .isCloseTo(
            (dustKg[times.indexOf(5.2e4)] - dustKg[times.indexOf(4.8e4)]) / 4e3,
            withinPercentage(3));
    assertThat(summary(ring, "dust_kg")).isEqualTo(dustKg[times.size() - 1]).isGreaterThan(1e24);
    assertThat(summary(ring, "final_mass_kg") + summary(ring, "dust_kg"))
        .isCloseTo(summary(ring, "initial_mass_kg"), withinPercentage(1e-10));
    assertThat(summary(ring, "mass_error")).isLessThan(1e-12);
  }

  /** V is 639 m/s, L is 1.55e-4 for each Earth mass, and drag takes 0.98 Myr. */
  @ParameterizedTest
  @CsvSource({
    "strength_erg_g=4.9e8,",
    "strength_erg_g=5.3e8, grains collide too slowly to break",
    "mass_mearth=110,",
    "mass_mearth=125, the dust shades itself",
    "mass_mearth=0.0105,",
    "mass_mearth=0.0085, Poynting-Robertson drag outruns collisions",
    "mass_mearth=125 strength_erg_g=1e9, grains collide too slowly to break; the dust shades itself"
  })
  void eachDoubtBeginsAtItsLimit(String change, String reason) {
    Table history = history(CASCADE + change);

    assertThat(history.cell(0, "dust_invalid_reason")).isEqualTo(reason);
    assertThat(history.cell(0, "dust_valid")).isEqualTo(reason == null);
  }

  @Test
  void slowBodiesGrowAndFastOnesShatter() {
    String equal = CASCADE + "size_distribution=single radius_km=1 min_radius_km=0.1 ";
    Table slow = Analysis.of(run(equal + "strength_erg_g=1e12")).distribution();
    Table fast = Analysis.of(run(equal)).distribution();

    Table merging = Analysis.of(run(equal + "fragmentation=false")).distribution();
    assertThat(slow.number(0, "growth_time_yr"))
        .isCloseTo(merging.number(0, "growth_time_yr"), withinPercentage(1));
    assertThat(slow.cell(0, "shattering_time_yr")).isNull();
    assertThat(fast.cell(0, "growth_time_yr")).isNull();
    assertThat(fast.number(0, "shattering_time_yr"))
        .isCloseTo(slow.number(0, "growth_time_yr"), withinPercentage(1));
  }

  @Test
  void debrisDoesNotPassForRunawayGrowth() {
    String model =
        "radius_km=8 mass_scheme=smooth gas_drag=false until_radius_km=400 min_radius_km=0.1 ";
    Ensemble breaking = run(model + "fragmentation=true");
    Ensemble merging = run(model);

    assertThat(lastSnapshot(breaking, "cumulative_number")[0])
        .isGreaterThan(30 * lastSnapshot(merging, "cumulative_number")[0]);
    for (String result : List.of("runaway_onset_yr", "slope_small")) {
      assertThat(summary(breaking, result))
          .isCloseTo(summary(merging, result), withinPercentage(15));
    }
    assertThat(column(Analysis.of(breaking).history(), "max_to_mean_mass")[1]).isLessThan(20);
  }

  @Test
  void aRingThatIsGroundAwayStillHasItsTablesAndPages() {
    Ensemble gone =
        run(
            CASCADE
                + "size_distribution=single radius_km=1 min_radius_km=1 until_time_yr=1e15 eccentricity=0.5 width_au=1e-3 semi_major_axis_au=0.01 mass_mearth=1e-10");
    Analysis analysis = Analysis.of(gone);

    assertThat(summary(gone, "dust_kg"))
        .isCloseTo(summary(gone, "initial_mass_kg"), withinPercentage(3));
    assertThat(analysis.summary().cell(0, "verdict")).isEqualTo("failure");
    assertThat(analysis.summary().cell(0, "runaway_onset_yr")).isNull();
    assertThat(analysis.distribution().rows())
        .allSatisfy(row -> assertThat(row.toArray()).isNotEmpty());
    assertThat(Pages.growth(analysis)).contains("Where the mass went");
    assertThat(Pages.ensemble(gone)).contains("Lost: dust");
  }

  @Test
  void columnsFollowThePlanAndAStageWithoutFragmentationHasNoLight() {
    Ensemble merged = run("until_time_yr=1e3");
    Ensemble broken = merged.evolve(settings("fragmentation=true until_time_yr=2e3"));
    Table history = Analysis.of(broken).history();

    assertThat(Analysis.of(merged).history().columns()).isEqualTo(Analysis.historyColumns());
    assertThat(summary(merged, "dust_kg")).isZero();
    assertThat(Extras.of(broken.plan())).isEqualTo(new Extras(true, false));
    assertThat(history.columns()).isEqualTo(Analysis.historyColumns(Extras.of(broken.plan())));
    assertThat(Analysis.of(broken).distribution().columns())
        .isEqualTo(Analysis.distributionColumns(Extras.of(broken.plan())));
    assertThat(history.cell(1, "fractional_luminosity")).isNull();
    assertThat(history.number(history.rows().size() - 1, "fractional_luminosity")).isPositive();
  }

  @Test
  void chosenColumnsAreThoseOfTheWholeHistory() {
    Analysis analysis = Analysis.of(run(CASCADE));
    Table chosen = analysis.history(List.of("grain_mass_kg", "time_yr"));

    assertThat(chosen.columns()).map(Column::name).containsExactly("grain_mass_kg", "time_yr");
    assertThat(column(chosen, "grain_mass_kg"))
        .isEqualTo(column(analysis.history(), "grain_mass_kg"));
    assertThatThrownBy(() -> analysis.history(List.of("dust")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no column 'dust'");
  }
}
