package org.planetesimal.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.SizeDistribution;

/** The moments of each solution obey ordinary differential equations with simple solutions. */
class ExactSolutionTest {
  @ParameterizedTest
  @CsvSource({
    // M0 = 1 / (1 + η/2), M2 = M2(0) + η
    "SINGLE, CONSTANT, 2000, 0.000999000999, 2001",
    "EXPONENTIAL, CONSTANT, 2000, 0.000999000999, 2002",
    // M0 = e^-η, M2 = M2(0) e^2η
    "SINGLE, SUM, 3, 0.049787068, 403.42879",
    "EXPONENTIAL, SUM, 3, 0.049787068, 806.85759",
    // M0 = 1 - η/2, M2 = 1 / (1 - η)
    "SINGLE, PRODUCT, 0.95, 0.525, 20",
    "SINGLE, SUM, 0, 1, 1",
    "EXPONENTIAL, SUM, 0, 1, 2"
  })
  void moments(
      SizeDistribution sizes, CollisionLaw kernel, double eta, double number, double second) {
    ExactSolution exact = ExactSolution.of(sizes, kernel, eta).orElseThrow();
    assertThat(exact.moment(0, 0, 1e12)).isCloseTo(number, withinPercentage(1e-3));
    assertThat(exact.moment(1, 0, 1e12)).isCloseTo(1, withinPercentage(1e-3));
    assertThat(exact.moment(2, 0, 1e12)).isCloseTo(second, withinPercentage(1e-3));
  }

  @Test
  void theRunawayHoldsWhatTheSwarmLacks() {
    double swarm =
        ExactSolution.of(SizeDistribution.SINGLE, CollisionLaw.PRODUCT, 1.5)
            .orElseThrow()
            .moment(1, 0, 1e12);
    assertThat(ExactSolution.runawayShare(1.5)).isCloseTo(1 - swarm, withinPercentage(1e-4));
    assertThat(ExactSolution.runawayShare(0.9)).isZero();
  }
}
