package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.planetesimal.Detection.Measure;
import org.planetesimal.charts.ComparisonPages;

class ComparisonTest {
  private static final Settings DEFAULTS = Settings.defaults();

  /** Albedo 1 puts the edges 6, 6.5 and 7 at 38.7, 30.8 and 24.4 km. */
  private static final Settings WHITE = DEFAULTS.with(Setting.ALBEDO, 1);

  private static final Ensemble TWO_SIZES = bodies(50, 100, 34.5, 300);

  @Test
  void fitsAsWorkedByHand() {
    // N = 10 ± 10 and 4 + 4 = 8 ± √32, against M = 100 and 300.
    Observations seen = seen(body(5, 0.1), body(6.2, 0.25), body(6.5, 0.25), body(9, 0.01));
    Comparison comparison = Comparison.of(TWO_SIZES, seen, WHITE);
    Table fit = comparison.fit();
    double weight = 100 + 90_000 / 32.0;
    assertThat(fit.number(0, "surviving_fraction")).isCloseTo(85 / weight, within(1e-12));
    assertThat(fit.number(0, "surviving_fraction_error"))
        .isCloseTo(1 / Math.sqrt(weight), within(1e-12));
    assertThat(fit.number(0, "chi_square")).isCloseTo(3 - 85 * 85 / weight, within(1e-12));
    assertThat(fit.cell(0, "degrees_of_freedom")).isEqualTo(1L);
    assertThat(fit.cell(0, "detections")).isEqualTo(3L);
    assertThat((String) fit.cell(0, "comparison_note"))
        .contains("compares shapes", "8.3 are left out: 1.", "Empty bins are left out: 4.");
    assertThat(column(comparison.bins(), "model_number")).containsExactly(100.0, 300.0);
    assertThat(comparison.bins().cell(0, "magnitude_from")).isNull();
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void aBatchOnAnEdgeIsSharedAsItsBinIs() {
    double edgeKm = Math.pow(10, 0.2 * (13.94 - 6));
    double quarterBin = Math.pow(1.1, 0.25 / 3);
    Comparison comparison =
        Comparison.of(bodies(edgeKm * quarterBin, 1000), Observations.builtIn(), WHITE);
    assertThat(comparison.bins().number(0, "model_number")).isCloseTo(750, within(1e-6));
    assertThat(comparison.bins().number(1, "model_number")).isCloseTo(250, within(1e-6));
  }

  @Test
  void aSmoothRunIsCountedAsItsDistributionIs() {
    Settings smooth =
        DEFAULTS.with(Setting.MASS_SCHEME, "smooth").with(Setting.UNTIL_RADIUS_KM, 300);
    Ensemble grown = Ensemble.start(smooth).evolve(smooth);
    double r5Km = Analysis.of(grown).summary().number(0, "r5_km");
    // The albedo that puts H_r = 8 at r5.
    double albedo = Math.pow(Math.pow(10, 0.2 * (13.94 - 8)) / r5Km, 2);
    Table fit =
        Comparison.of(grown, Observations.builtIn(), DEFAULTS.with(Setting.ALBEDO, albedo)).fit();
    assertThat(fit.number(0, "model_number_to_h8")).isCloseTo(1e5, withinPercentage(1e-6));
  }

  @Test
  void neitherShapeIsThatOfTheDefaultRun() {
    Ensemble grown = Ensemble.start(DEFAULTS).evolve(DEFAULTS);
    Table cold = Comparison.of(grown, Observations.builtIn(), DEFAULTS).fit();
    Table hot =
        Comparison.of(grown, Observations.builtIn(), DEFAULTS.with(Setting.POPULATION, "hot"))
            .fit();
    assertThat(List.of(cold.number(0, "albedo"), hot.number(0, "albedo")))
        .containsExactly(0.15, 0.08);
    assertThat(cold.cell(0, "degrees_of_freedom")).isEqualTo(5L);
    assertThat(cold.number(0, "chi_square")).isGreaterThan(15.1);
    assertThat(hot.number(0, "chi_square")).isGreaterThan(15.1);
    assertThat(cold.number(0, "expected_over_200km")).isGreaterThan(5);
    assertThat(hot.cell(0, "expected_over_200km")).isNull();
  }

  @Test
  void takesTheNearestSnapshotAndSaysIfItIsAnother() {
    Settings run =
        DEFAULTS.with(Setting.SNAPSHOT_TIMES_YR, "7e7").with(Setting.SNAPSHOTS_PER_DECADE, 0);
    Ensemble grown = Ensemble.start(run).evolve(run);
    Settings stopped = run.with(Setting.UNTIL_TIME_YR, 7e7);
    Table expected =
        Comparison.of(Ensemble.start(stopped).evolve(stopped), Observations.builtIn(), run).bins();
    Comparison near =
        Comparison.of(grown, Observations.builtIn(), run.with(Setting.COMPARE_TIME_YR, "65 Myr"));
    assertThat(near.fit().number(0, "compared_time_yr")).isEqualTo(7e7);
    assertThat(near.bins().number(5, "model_number"))
        .isCloseTo(expected.number(5, "model_number"), withinPercentage(2));
    assertThat(near.warnings()).singleElement().asString().contains("at 65 Myr", "at 70 Myr");
  }

  @Test
  void aRangeTakesItsShareOfEachAnnulus() {
    // Four annuli from 10 to 160 AU, each twice as wide as the one before, with equal masses.
    Settings disc =
        DEFAULTS
            .with(Setting.ANNULI, 4)
            .with(Setting.INNER_EDGE_AU, 10)
            .with(Setting.OUTER_EDGE_AU, 160)
            .with(Setting.SURFACE_DENSITY_SLOPE, 2)
            .with(Setting.RADIUS_KM, 60);
    Ensemble start = Ensemble.start(disc);
    double all = largerThanBins(start, disc);
    Settings range = disc.with(Setting.COMPARE_FROM_AU, 20).with(Setting.COMPARE_TO_AU, 50);
    assertThat(largerThanBins(start, range) / all).isCloseTo(0.25 + 0.25 / 4, within(1e-6));
    assertThat(largerThanBins(start, disc.with(Setting.COMPARE_TO_AU, 1000))).isEqualTo(all);
    assertThatThrownBy(() -> largerThanBins(start, disc.with(Setting.COMPARE_FROM_AU, 160)))
        .hasMessageContainingAll("compare_from_au is '160'", "10 to 160 AU");
    assertThatThrownBy(() -> largerThanBins(start, disc.with(Setting.COMPARE_TO_AU, 5)))
        .hasMessageContaining("compare_to_au is '5'");
    assertThatThrownBy(() -> Comparison.check(range.with(Setting.COMPARE_TO_AU, 20)))
        .hasMessageContaining("must be below compare_to_au");
  }

  @Test
  void aCatalogueIsALowerLimitAndIsNotFitted() {
    Observations listed = seen(body(1, null), body(6.2, null), body(6.3, null));
    Comparison comparison = Comparison.of(TWO_SIZES, listed, WHITE);
    for (String column : List.of("surviving_fraction", "chi_square", "degrees_of_freedom")) {
      assertThat(comparison.fit().cell(0, column)).isNull();
    }
    assertThat(comparison.fit().cell(0, "lower_limit")).isEqualTo(true);
    assertThat(column(comparison.bins(), "observed_number")).containsExactly(1.0, 2.0);
    assertThat(column(comparison.observed(), "observed_number")).containsExactly(1.0, 3.0);
    assertThat(String.join(" ", comparison.warnings()))
        .contains("only a lower limit", "0 bodies over a radius of 387 km, and the table lists 1.");
    assertThat(ComparisonPages.of(comparison))
        .contains("Known bodies: a lower limit", "albedo 1")
        .doesNotContain("χ² /");
  }

  @Test
  void saysWhenThereAreTooFewBodiesOrNoneLargeEnough() {
    Comparison small = Comparison.of(Ensemble.start(DEFAULTS), Observations.builtIn(), DEFAULTS);
    assertThat(small.fit().cell(0, "chi_square")).isNull();
    assertThat(small.warnings())
        .singleElement()
        .asString()
        .contains("No body is large enough", "34.7");
    assertThat(ComparisonPages.of(small)).contains("No body is large enough");
    assertThat(Comparison.of(bodies(50, 1, 34.5, 3), Observations.builtIn(), WHITE).warnings())
        .singleElement()
        .asString()
        .contains("over 1");
  }

  @Test
  void magnitudesInVAndRadiiGoToTheSameBins() {
    Observations seen =
        seen(
            new Detection(Measure.H_V, 6.7, 0.5, true, false),
            new Detection(Measure.RADIUS_KM, 34.5, 0.5, true, false),
            new Detection(Measure.H_R, 7.4 - 0.9, 0.5, true, false),
            new Detection(Measure.H_R, 6.2, 0.5, false, true));
    assertThat(column(Comparison.of(TWO_SIZES, seen, WHITE).bins(), "observed_number"))
        .containsExactly(6.0);
    Settings bluer = WHITE.with(Setting.COLOUR_OFFSET, 0).with(Setting.POPULATION, "all");
    assertThat(column(Comparison.of(TWO_SIZES, seen, bluer).bins(), "observed_number"))
        .containsExactly(6.0, 2.0);
  }

  @Test
  void refusesWhatCannotBeCompared() {
    Settings all = DEFAULTS.with(Setting.POPULATION, "all");
    assertThatThrownBy(() -> Comparison.check(Observations.builtIn(), all))
        .hasMessageContaining("cold or hot");
    assertThatThrownBy(
            () -> Comparison.check(seen(body(7, 0.5)), all.with(Setting.POPULATION, "hot")))
        .hasMessageContaining("none of the table's 1 bodies is hot");
    assertThatThrownBy(() -> Comparison.check(seen(body(9, 0.5)), all)).hasMessageContaining("8.3");
    assertThatThrownBy(() -> seen(body(7, 0.5), body(7, null))).hasMessageContaining("all or none");
  }

  private static double largerThanBins(Ensemble ensemble, Settings settings) {
    return Comparison.of(ensemble, Observations.builtIn(), settings)
        .fit()
        .number(0, "model_number_to_h8p3");
  }

  /** Takes radii and numbers in turn. */
  private static Ensemble bodies(double... pairs) {
    List<Batch> batches = new ArrayList<>();
    for (int k = 0; k < pairs.length; k += 2) {
      batches.add(new Batch(pairs[k], null, pairs[k + 1], null, null));
    }
    return Ensemble.start(DEFAULTS.with(Setting.MASS_RATIO, 1.1), batches);
  }

  private static Detection body(double magnitude, @Nullable Double bias) {
    return new Detection(Measure.H_R, magnitude, bias, true, false);
  }

  private static Observations seen(Detection... bodies) {
    return Observations.of(List.of(bodies));
  }

  private static List<Double> column(Table table, String name) {
    return IntStream.range(0, table.rows().size())
        .mapToObj(row -> table.number(row, name))
        .toList();
  }
}
