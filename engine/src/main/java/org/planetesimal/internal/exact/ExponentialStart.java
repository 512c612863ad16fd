package org.planetesimal.internal.exact;

import java.util.function.DoubleUnaryOperator;

/** Solutions from n(x) = e^−x. */
record ExponentialStart(DoubleUnaryOperator numberAt) implements ExactSolution {
  /** Lighter bodies add nothing that a double shows. */
  private static final double LIGHTEST = 1e-16;

  /** n = f² exp(−f x), f = 1 / (1 + η/2). */
  static ExponentialStart constant(double eta) {
    double f = 1 / (1 + eta / 2);
    return new ExponentialStart(x -> f * f * StrictMath.exp(-f * x));
  }

  /** n = (1 − T) exp(−x (1 + T)) I₁(2x√T) / (x√T), T = 1 − e^−η. */
  static ExponentialStart sum(double eta) {
    double f = StrictMath.exp(-eta);
    double root = Math.sqrt(-StrictMath.expm1(-eta));
    double gap = f / (1 + root);
    return new ExponentialStart(
        x -> f * StrictMath.exp(-x * gap * gap) * scaledBessel(2 * x * root));
  }

  @Override
  public double density(double x) {
    return numberAt.applyAsDouble(x);
  }

  @Override
  public double moment(int power, double low, double high) {
    return Quadrature.moment(numberAt, power, Math.max(low, LIGHTEST), high);
  }

  /** Returns 2 e^−z I₁(z) / z, by its power series or its asymptotic one. */
  private static double scaledBessel(double z) {
    double sum = 1;
    double term = 1;
    if (z < 30) {
      for (int k = 1; term > 1e-17 * sum; k++) {
        term *= z * z / (4.0 * k * (k + 1));
        sum += term;
      }
      return sum * StrictMath.exp(-z);
    }
    for (int k = 1; k <= 10; k++) {
      term *= ((2.0 * k - 1) * (2.0 * k - 1) - 4) / (8 * k * z);
      sum += term;
    }
    return 2 * sum / (z * Math.sqrt(2 * Math.PI * z));
  }
}
