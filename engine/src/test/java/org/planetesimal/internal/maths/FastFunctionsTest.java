package org.planetesimal.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each fast function against the plain one. */
class FastFunctionsTest {
  private final Random random = new Random(1);

  @Test
  void logarithm() {
    for (int draw = 0; draw < 2000; draw++) {
      double x = Math.exp(60 * random.nextGaussian());
      assertThat(FastLog.of(x)).isCloseTo(Math.log(x), within(1e-10));
      assertThat(FastLog.ofOnePlusOver(x)).isCloseTo(Math.log1p(x) / x, withinPercentage(1e-6));
    }
  }

  @Test
  void decayOverAStep() {
    for (double x = 1e-3; x < 1e3; x *= 1.1) {
      double initial = Decay.phi1(x);
      assertThat(initial).isCloseTo(-Math.expm1(-x) / x, withinPercentage(1e-8));
      assertThat(Decay.phi2(x, initial))
          .isCloseTo((Math.expm1(-x) + x) / (x * x), withinPercentage(1e-7));
      assertThat(Decay.remaining(x, initial)).isCloseTo(Math.exp(-x), within(1e-12));
    }
  }

  @Test
  void aStiffDecayLeavesNoRoundingErrorBehind() {
    assertThat(Decay.remaining(1e6 + 1, Decay.phi1(1e6 + 1))).isZero();
  }

  @Test
  void aTableInterpolatesInsideAndIsFlatOutside() {
    OctaveTable table = OctaveTable.of(-4, 4, x -> new double[] {Math.sqrt(x)});
    for (double x = 1.0 / 16; x < 16; x *= 1.003) {
      assertThat(table.value(x)).isCloseTo(Math.sqrt(x), withinPercentage(0.004));
    }
    assertThat(table.value(0)).isEqualTo(0.25);
    assertThat(table.value(1e300)).isEqualTo(4);
  }
}
