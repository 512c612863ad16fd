package org.planetesimal.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.SnapshotRows;

/** Analysis counts no body, and fits no slope, at a size that no body has. */
class EmptySizesTest {
  @ParameterizedTest
  @CsvSource({
    "radius_km=8 embryos=5 embryo_radius_km=300, 8",
    "radius_km=8 embryos=5 embryo_radius_km=10.5, 8",
    "radius_km=40 embryos=5 embryo_radius_km=65 mass_ratio=2, 40",
    "radius_km=8 embryos=99999 embryo_radius_km=100, 8",
    "radius_km=8 embryos=100000 embryo_radius_km=100, 100",
    "radius_km=8 embryos=150000 embryo_radius_km=100, 100",
    "radius_km=8 embryos=5 embryo_radius_km=300 annuli=4, 8"
  })
  void r5IsTheRadiusOfABody(String start, double radiusKm) {
    assertThat(Runs.summary(Ensemble.start(settings(start)), "r5_km"))
        .isCloseTo(radiusKm, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "moving"})
  void embryosAmongSmallBodiesAreOnlyAPartialSuccess(String scheme) {
    Ensemble end =
        run(
            "until_radius_km=none until_time_yr=100Myr mass_scheme=" + scheme,
            bodies(8, 1.8e10),
            bodies(1000, 5));
    assertThat(Analysis.of(end).summary().cell(0, "verdict")).isEqualTo("partial");
  }

  @Test
  void r5IsNeverAboveTheLargestRadius() {
    Table history =
        Analysis.of(
                run(
                    "radius_km=10 eccentricity=0.1 mass_ratio=2 min_radius_km=0.1 constant_velocity=true fragmentation=true until_time_yr=1e5"))
            .history(List.of("r5_km", "r_max_km"));
    assertThat(history.rows())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            row -> assertThat((Double) row.get(0)).isLessThanOrEqualTo((Double) row.get(1)));
  }

  @ParameterizedTest
  @CsvSource({"50, 500", "100, 140", "5, 50", "1, 9"})
  void aRangeThatIsMostlyEmptyHasNoSlope(double fromKm, double toKm) {
    Ensemble start =
        Ensemble.start(
            Settings.defaults(),
            List.of(bodies(8, 1e9), bodies(9, 1e8), bodies(10, 1e7), bodies(1000, 50)));
    assertThat(slope(start, fromKm, toKm)).isNaN();
  }

  @Test
  void aFilledRangeHasItsSlopeEvenBesideAGap() {
    Ensemble start =
        Ensemble.start(
            settings(
                "size_distribution=power_law radius_km=1 max_radius_km=100 embryos=20 embryo_radius_km=900"));
    assertThat(slope(start, 2, 20)).isCloseTo(-3, within(0.03));
    assertThat(slope(start, 20, 400)).isNaN();
  }

  @Test
  void theSlopeOfTheLargeBodiesDoesNotSpanAGap() {
    Ensemble start =
        Ensemble.start(
            Settings.defaults(), List.of(bodies(250, 900), bodies(280, 300), bodies(1000, 5)));
    assertThat(Runs.summary(start, "slope_large")).isNaN();
  }

  @Test
  void theChartOfSizesIsLevelAcrossAGap() {
    Table batches =
        Analysis.of(Ensemble.start(Settings.defaults(), List.of(bodies(8, 1e9), bodies(1000, 5))))
            .distribution();
    assertThat(SnapshotChart.SIZES.curves("", batches, 300).get(0).points())
        .extracting(point -> Math.round(point.x()) + " km: " + Math.round(point.y()))
        .containsExactly("8 km: 1000000005", "8 km: 5", "1000 km: 5");
  }

  @Test
  void thatLevelCountsAllOfASpreadBatch() {
    Analysis grown =
        Analysis.of(
            run(
                "mass_scheme=smooth mass_ratio=2 until_radius_km=none until_time_yr=1e6",
                bodies(8, 1e10),
                bodies(300, 5)));
    Table last = new SnapshotRows(grown.distribution()).of(grown.history().rows().size() - 1);
    assertThat(last.number(last.rows().size() - 1, "cumulative_number")).isLessThan(5);
    assertThat(SnapshotChart.SIZES.curves("", last, 300).get(0).points())
        .filteredOn(point -> point.y() == 5)
        .hasSize(2);
  }

  @Test
  void theMassChartHasNoNotchBetweenTheFirstBodiesAndTheirMergers() {
    Analysis grown =
        Analysis.of(
            run(
                "radius_km=8 physics=modern drag_law=all_regimes gas_drift=false fragmentation=true"));
    Table last = new SnapshotRows(grown.distribution()).of(grown.history().rows().size() - 1);
    double[] masses =
        SnapshotChart.MASS.curves("", last, 300).stream()
            .flatMap(curve -> curve.points().stream())
            .filter(point -> point.x() > 7.9 && point.x() < 12)
            .mapToDouble(point -> point.y())
            .toArray();
    assertThat(Arrays.stream(masses).min().orElseThrow())
        .isGreaterThan(Arrays.stream(masses).max().orElseThrow() / 30);
  }

  private static double slope(Ensemble ensemble, double fromKm, double toKm) {
    return Analysis.of(ensemble, settings("slope_from_km=" + fromKm + " slope_to_km=" + toKm))
        .summary()
        .number(0, "slope_in_range");
  }
}
