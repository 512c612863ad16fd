package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityIntegralsTest {
  /** Straight lines 1/32 apart miss x^-1.5, the steepest of these functions, by 0.046%. */
  private static final double INTERPOLATION_PERCENT = 0.046;

  private static final GaussIntegrator UNIT = new GaussIntegratorFactory().legendre(100, 0, 1);

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.1, 0.27, 0.5, 0.6, 1, 2.2, 9})
  void theTableMatchesQuadratureOfTheDefinitions(double beta) {
    double je = GaussianMeans.je(beta);
    double jz = GaussianMeans.jz(beta);
    assertThat(table(VelocityIntegrals.STIRRING_E, beta)).isCloseTo(je, within(2e-4));
    assertThat(table(VelocityIntegrals.STIRRING_I, beta)).isCloseTo(jz, within(2e-4));
    assertThat(table(VelocityIntegrals.FRICTION_E, beta))
        .isCloseTo(GaussianMeans.ke(beta) - je, withinPercentage(INTERPOLATION_PERCENT));
    assertThat(table(VelocityIntegrals.FRICTION_I, beta) * beta * beta)
        .isCloseTo(GaussianMeans.kz(beta) - jz, withinPercentage(INTERPOLATION_PERCENT));
    double vertical = table(VelocityIntegrals.VERTICAL_SHARE, beta);
    assertThat(3 - vertical).isCloseTo(GaussianMeans.ie(beta), withinPercentage(0.01));
    assertThat((1 + vertical) * beta * beta)
        .isCloseTo(GaussianMeans.iz(beta), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.7, 2})
  void ohtsukisEllipticIntegralsAreTheSameFunctions(double beta) {
    double scale = Math.pow(Math.PI / 2, 1.5);
    assertThat(scale * table(VelocityIntegrals.STIRRING_E, beta))
        .isCloseTo(ohtsuki(beta, 5, -12, 0), within(4e-4));
    assertThat(scale * table(VelocityIntegrals.STIRRING_I, beta))
        .isCloseTo(ohtsuki(beta, 1, 0, -12), within(4e-4));
    assertThat(scale * table(VelocityIntegrals.FRICTION_E, beta) / 8)
        .isCloseTo(ohtsuki(beta, 0, 1, 0), withinPercentage(INTERPOLATION_PERCENT));
    assertThat(scale * table(VelocityIntegrals.FRICTION_I, beta) * beta * beta / 8)
        .isCloseTo(ohtsuki(beta, 0, 0, 1), withinPercentage(INTERPOLATION_PERCENT));
  }

  /** ∫ (a K + (b (1 − λ²) + c λ²) E / (1 + 3λ²)) dλ / (β + (1/β − β) λ²). */
  private static double ohtsuki(double beta, double a, double b, double c) {
    return UNIT.integrate(
        lambda -> {
          double l2 = lambda * lambda;
          double k2 = 0.75 * (1 - l2);
          double sum =
              a * elliptic(k2, -0.5) + (b * (1 - l2) + c * l2) * elliptic(k2, 0.5) / (1 + 3 * l2);
          return sum / (beta + (1 / beta - beta) * l2);
        });
  }

  /** Returns K for the power −½ and E for ½. */
  static double elliptic(double k2, double power) {
    return Math.PI
        / 2
        * UNIT.integrate(x -> Math.pow(1 - k2 * Math.pow(Math.sin(x * Math.PI / 2), 2), power));
  }

  private static double table(int column, double beta) {
    double beta2 = beta * beta;
    return VelocityIntegrals.TABLE.value(VelocityIntegrals.TABLE.locate(beta2), column, beta2);
  }
}
