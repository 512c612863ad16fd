package org.planetesimal.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadTest {
  @Test
  void slicesAddUpToTheFittedBatchWithinItsBin() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      double belowKg = random.nextDouble();
      double wantedKg2 = Math.pow(10, -4 * random.nextDouble()) / 8;
      Spread spread = new Spread().fit(wantedKg2, belowKg, 1 - belowKg);
      assertThat(spread.lowestKg()).isGreaterThan(-belowKg - 1e-4);
      assertThat(spread.highestKg()).isLessThan(1 - belowKg + 1e-4);
      assertThat(spread.varianceKg2()).isCloseTo(spread.shownKg2(), withinPercentage(0.1));

      Spread.Slice slice = new Spread.Slice();
      spread.begin(slice);
      double[] sums = new double[3];
      for (int edge = 0; edge <= 8; edge++) {
        if (spread.cut(edge / 7.0 - belowKg, slice)) {
          sums[0] += slice.share;
          sums[1] += slice.share * slice.meanKg;
          sums[2] += slice.share * (slice.varianceKg2 + slice.meanKg * slice.meanKg);
        }
      }
      assertThat(sums).containsExactly(new double[] {1, 0, spread.varianceKg2()}, within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40, -3, -0.5, 0.01, 1.9, 2.1, 40})
  void aFullBinFollowsTheExponentialWithItsMean(double s) {
    double mean = -1 / Math.expm1(-s) - 1 / s;
    Spread spread = new Spread().fit(1, mean, 1 - mean);
    for (double x : new double[] {0.1, 0.5, 0.9}) {
      double exact = (Math.exp(s) - Math.exp(s * x)) / Math.expm1(s);
      assertThat(spread.shareFrom(x - mean)).isCloseTo(exact, withinPercentage(0.1));
    }
  }

  @Test
  void aNarrowBatchLiesEvenlyAndKeepsItsVariance() {
    Spread spread = new Spread().fit(0.01 / 3, 0.3, 0.7);
    assertThat(spread.highestKg()).isCloseTo(0.1, within(1e-12));
    assertThat(spread.shareFrom(0.05)).isCloseTo(0.25, within(1e-12));
    assertThat(new Spread().fit(0.01 / 3, 0.92, 0.08).shownKg2()).isEqualTo(0.01 / 3);
  }

  @Test
  void aBatchPressedAgainstAnEdgeHasAFiniteTail() {
    Spread spread = new Spread().fit(1e-4, 1e-6, 1);
    assertThat(spread.shareFrom(1e-6)).isCloseTo(Math.exp(-2), withinPercentage(0.1));
  }

  @Test
  void weightingShiftsTheMeanByTheVarianceTimesTheSlope() {
    Spread all = new Spread().fit(1, 0.6, 0.4);
    Spread weighted = new Spread();
    weighted.weigh(all, 0.01);
    assertThat(weighted.meanKg()).isCloseTo(0.01 * all.varianceKg2(), withinPercentage(0.5));
  }
}
