package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.column;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts within batches, against distributions that are known. */
class SpreadAnalysisTest {
  /** Meets its stop rule at once, so that the start is analysed as the stage's scheme sees it. */
  private static final String NO_STEP = " constant_velocity=true until_radius_km=1e-6";

  /** N(>m) = N exp(−m / m₀), where m₀ has a radius of 400 km. */
  private static final String EXPONENTIAL =
      "size_distribution=exponential radius_km=400 mass_mearth=1000 mass_ratio=2"
          + " collision_rate=constant"
          + NO_STEP;

  private static double exponentialAbove(Analysis analysis, double radiusKm) {
    return analysis.history().number(0, "total_number") * Math.exp(-Math.pow(radiusKm / 400, 3));
  }

  @Test
  void smoothCountsWithinBatches() {
    Analysis analysis = Analysis.of(run(EXPONENTIAL + " mass_scheme=smooth"));
    Table summary = analysis.summary();
    assertThat(summary.number(0, "charon_count"))
        .isCloseTo(exponentialAbove(analysis, 500), withinPercentage(0.5));
    assertThat(exponentialAbove(analysis, summary.number(0, "r5_km")))
        .isCloseTo(1e5, withinPercentage(0.5));

    Table batches = analysis.distribution();
    int[] full =
        IntStream.range(0, batches.rows().size())
            .filter(row -> batches.number(row, "number") > 1e4)
            .toArray();
    assertThat(full).hasSizeGreaterThan(8);
    for (int row : full) {
      double above = exponentialAbove(analysis, batches.number(row, "radius_km"));
      assertThat(batches.number(row, "cumulative_number")).isCloseTo(above, withinPercentage(0.5));
      assertThat(batches.number(row, "exact_cumulative_number"))
          .isCloseTo(above, withinPercentage(0.01));
      assertThat(batches.number(row, "relative_mass_spread")).isBetween(0.1, 0.6);
    }
  }

  @Test
  void movingCountsWholeBatchesFromTheStart() {
    Analysis analysis = Analysis.of(run(EXPONENTIAL + " mass_scheme=moving"));
    Table batches = analysis.distribution();
    assertThat(column(batches, "relative_mass_spread")).containsOnly(0);
    assertThat(batches.number(0, "cumulative_number"))
        .isEqualTo(analysis.history().number(0, "total_number"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"moving", "smooth"})
  void slopeInRangeOfAPowerLawDoesNotDependOnWhereTheRangeCutsTheGrid(String scheme) {
    // N(>r) = 1e12 (r / km)^-2.5, in rows far finer than the grid
    List<Batch> rows =
        IntStream.range(0, 6000)
            .mapToDouble(k -> Math.exp(k * 1e-3))
            .mapToObj(r -> new Batch(r, null, Math.rint(2.5e9 * Math.pow(r, -2.5)), null, null))
            .toList();
    Settings coarse = settings("mass_ratio=2 mass_scheme=" + scheme + NO_STEP);
    Ensemble start = Ensemble.start(coarse, rows).evolve(coarse);
    for (double fromKm = 5; fromKm < 7; fromKm += 0.25) {
      Settings range =
          settings("").with(Setting.SLOPE_FROM_KM, fromKm).with(Setting.SLOPE_TO_KM, 3 * fromKm);
      Table summary = Analysis.of(start, range).summary();
      assertThat(summary.number(0, "slope_in_range")).isCloseTo(-2.5, within(0.01));
      assertThat(summary.cell(0, "slope_from_km")).isEqualTo(fromKm);
    }
  }

  @ParameterizedTest
  @CsvSource({"9, false", "10, true"})
  void slopeInRangeNeedsTenBodiesAboveTheRange(int large, boolean given) {
    List<Batch> batches = new ArrayList<>(List.of(Runs.bodies(600, large)));
    for (double radiusKm = 40; radiusKm < 480; radiusKm *= 1.2) {
      batches.add(Runs.bodies(radiusKm, 100));
    }
    Ensemble start = Ensemble.start(Settings.defaults(), batches);
    assertThat(Analysis.of(start).summary().cell(0, "slope_in_range") != null).isEqualTo(given);
  }

  @Test
  void anEmptyRangeIsRefusedBeforeAnyRun() {
    assertThatThrownBy(() -> Analysis.summaryColumns(settings("slope_from_km=500")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("slope_from_km is '500'; it must be below slope_to_km = 500.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 2})
  void massPerLogRadiusDoesNotDependOnTheGrid(double ratio) {
    // Equal mass per batch over two decades of radius.
    Settings flat = settings("size_distribution=power_law max_radius_km=80");
    Analysis analysis = Analysis.of(Ensemble.start(flat.with(Setting.MASS_RATIO, ratio)));
    double[] perDecade = column(analysis.distribution(), "mass_per_log_radius_kg");
    for (double massKg : Arrays.copyOfRange(perDecade, 1, perDecade.length - 1)) {
      assertThat(massKg)
          .isCloseTo(analysis.summary().number(0, "initial_mass_kg") / 2, withinPercentage(6));
    }
  }

  @ParameterizedTest
  @CsvSource({"mass_scheme=auto, true", "mass_scheme=smooth, false", "constant_mass=true, false"})
  void growthWithTheMovingSchemeGetsAdviceAndNoWarning(String pairs, boolean advised) {
    Table summary = Analysis.of(run("radius_km=8 until_time_yr=1e5 " + pairs)).summary();
    assertThat(String.valueOf(summary.cell(0, "advice")).contains("smooth")).isEqualTo(advised);
    assertThat(summary.cell(0, "warnings")).isNull();
  }

  @Test
  void theGrowthCurveJoinsAllStagesAndNeedsNoSnapshots() {
    Settings sparse = settings("radius_km=8 snapshots_per_decade=0 until_radius_km=30");
    Ensemble grown = run(sparse).evolve(sparse.with(Setting.UNTIL_RADIUS_KM, 100));
    Table growth = Analysis.of(grown).growth();
    assertThat(column(growth, "time_yr"))
        .hasSizeGreaterThan(50)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0)
        .endsWith(grown.timeYr());
    assertThat(column(growth, "r_max_km")).endsWith(grown.largestRadiusKm());
  }
}
