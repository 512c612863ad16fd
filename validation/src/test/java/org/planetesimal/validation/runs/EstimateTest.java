package org.planetesimal.validation.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.validation.harness.Target;

class EstimateTest {
  @Test
  void givesMedianAndRange() {
    Estimate estimate = Estimate.of(5, 1, 100, 2, 3);

    assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
        .containsExactly(3, 1, 100);
    assertThat(Estimate.of(4, 1, 2, 9).value()).isEqualTo(3);
  }

  @Test
  void seedsThatNeverArriveCountAsLate() {
    assertThat(Estimate.of(1, 2, 3, Double.NaN, Double.NaN).value()).isEqualTo(3);

    Estimate never = Estimate.of(1, Double.NaN, Double.NaN);
    Target open = Target.atMost("", 1e300);
    assertThat(open.admits(never.value())).isFalse();
    assertThat(open.admits(Estimate.of(1, 2, 3).percentAbove(never).value())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 33, 101})
  void standardErrorIsThatOfGaussianMedian(int seeds) {
    Random random = new Random(1);
    double meanError =
        DoubleStream.generate(
                () ->
                    Estimate.of(DoubleStream.generate(random::nextGaussian).limit(seeds).toArray())
                        .standardError())
            .limit(500)
            .average()
            .orElseThrow();

    assertThat(meanError).isCloseTo(Math.sqrt(Math.PI / 2 / seeds), withinPercentage(15));
  }

  @Test
  void ratioCombinesBothErrors() {
    Estimate shift = new Estimate(110, 90, 130, 3.3, 9).percentAbove(new Estimate(100, 0, 0, 4, 9));

    assertThat(new double[] {shift.value(), shift.low(), shift.high(), shift.standardError()})
        .containsExactly(new double[] {10, -10, 30, 5.5}, within(1e-9));
  }
}
