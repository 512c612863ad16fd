package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.charts.Series.Point;

/** The scale of a time axis, and times in words. */
class TimeAxisTest {
  /** Has ten points to a decade, from 100 yr on. */
  private static Series curve(String name, double endYr, DoubleUnaryOperator value) {
    return Series.of(
        name,
        Stream.concat(
                Stream.of(0.0),
                IntStream.rangeClosed(20, (int) (10 * Math.log10(endYr)))
                    .mapToObj(k -> Math.pow(10, k / 10.0)))
            .map(years -> new Point(years, value.applyAsDouble(years)))
            .toList());
  }

  /** Grows a thousandfold, most of it between 30 and 70 Myr. */
  private static Series growth(double endYr) {
    return curve("growth", endYr, years -> Math.pow(10, 3 / (1 + Math.exp(5 - years / 1e7))));
  }

  @Test
  void aRunThatEndsWithItsRunawayIsLinear() {
    assertThat(TimeScale.of(List.of(growth(1e8)), true).logarithmic()).isFalse();
  }

  @Test
  void aLongRunIsLogarithmicFromTheDecadeInWhichItStirs() {
    TimeScale scale = TimeScale.of(List.of(growth(4.5e9)), true);
    assertThat(scale).isEqualTo(new TimeScale(true, 1e7));
    assertThat(scale.omission()).isEqualTo("Not shown: before 10 Myr.");
  }

  @Test
  void dustThatFadesFromTheStartLosesNothing() {
    Series dust = curve("dust", 1e9, years -> 1 / (1 + years / 100));
    assertThat(TimeScale.of(List.of(dust), true)).isEqualTo(new TimeScale(true, 0));
  }

  @Test
  void aShortRunInAnOverlayKeepsADecade() {
    assertThat(TimeScale.of(List.of(growth(1e8), curve("short", 1e5, years -> 1)), true))
        .isEqualTo(new TimeScale(true, 1e4));
  }

  @Test
  void aLateStartIsLinear() {
    Series late = Series.of("", List.of(new Point(1e9, 1), new Point(1.1e9, 9), new Point(3e9, 9)));
    assertThat(TimeScale.of(List.of(late), true).logarithmic()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0 5.05e6 2e7 85431234, '0 yr, 5.05 Myr, 20.0 Myr, 85.4 Myr'",
    "5e6 2e7 4e9, '5 Myr, 20 Myr, 4 Gyr'",
    "5e6 2.25e7, '5.0 Myr, 22.5 Myr'",
    "2e7 20012345, '20.00 Myr, 20.01 Myr'",
    "999999 0.01234, '1.00 Myr, 0.0123 yr'"
  })
  void timesInALegendHaveEvenDigits(String years, String labels) {
    List<Double> timesYr = Stream.of(years.split(" ")).map(Double::valueOf).toList();
    assertThat(String.join(", ", TimeLabels.of(timesYr))).isEqualTo(labels);
  }

  @Test
  void aLineIsCutAtBothLimitsEvenWithoutAPointBetweenThem() {
    List<Point> there = List.of(new Point(0, 0), new Point(4, 8), new Point(0, 16));
    assertThat(Clipping.alongX(there, 1, 2))
        .containsExactly(
            List.of(new Point(1, 2), new Point(2, 4)), List.of(new Point(2, 12), new Point(1, 14)));
  }
}
