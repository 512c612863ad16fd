package org.planetesimal.internal.exact;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Solutions from equal bodies (Kenyon and Luu 1998, A42 to A44): n_k bodies of k first masses. */
record EqualBodies(DoubleUnaryOperator numberAt) implements ExactSolution {
  /** Beyond this k the sum over k is taken as an integral. */
  private static final int LAST_SUMMED = 200;

  /** n_k = f² (1 − f)^(k−1), f = 1 / (1 + η/2). */
  static EqualBodies constant(double eta) {
    double f = 1 / (1 + eta / 2);
    return new EqualBodies(
        k -> k == 1 ? f * f : f * f * StrictMath.exp((k - 1) * StrictMath.log1p(-f)));
  }

  /** n_k = f (k (1 − f))^(k−1) exp(−k (1 − f)) / k!, f = e^−η. */
  static EqualBodies sum(double eta) {
    double f = StrictMath.exp(-eta);
    return new EqualBodies(k -> f * borel(k, -f));
  }

  /** n_k = (k η)^(k−1) exp(−k η) / (k k!). Past η = 1 this is the swarm beside the runaway. */
  static EqualBodies product(double eta) {
    return new EqualBodies(k -> borel(k, eta - 1) / k);
  }

  static double runawayShare(double eta) {
    if (eta <= 1) {
      return 0;
    }
    return new BrentSolver(1e-14)
        .solve(200, share -> 1 + StrictMath.expm1(-eta * share) / share, 1e-300, 1);
  }

  @Override
  public double density(double x) {
    return x < 1 ? 0 : numberAt.applyAsDouble(x);
  }

  @Override
  public double moment(int power, double low, double high) {
    double sum = 0;
    double k = Math.floor(low) + 1;
    for (; k <= Math.min(high, LAST_SUMMED); k++) {
      sum += StrictMath.pow(k, power) * numberAt.applyAsDouble(k);
    }
    return k > high
        ? sum
        : sum + Quadrature.moment(numberAt, power, k - 0.5, Math.floor(high) + 0.5);
  }

  /** Returns (k μ)^(k−1) e^(−k μ) / k! for μ = 1 + excess, in a form that holds for huge k. */
  private static double borel(double k, double excess) {
    if (excess <= -1) {
      return k == 1 ? 1 : 0;
    }
    double exponent = k * (StrictMath.log1p(excess) - excess);
    return StrictMath.exp(exponent) / ((1 + excess) * k * scaledFactorial(k));
  }

  /** Returns k! (e/k)^k, by Stirling's series unless k is a small integer. */
  private static double scaledFactorial(double k) {
    if (k <= 20 && k == Math.rint(k)) {
      return (double) CombinatoricsUtils.factorial((int) k) * StrictMath.pow(Math.E / k, k);
    }
    return Math.sqrt(2 * Math.PI * k) * StrictMath.exp(1 / (12 * k) - 1 / (360 * k * k * k));
  }
}
