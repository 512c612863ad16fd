package org.planetesimal.internal.exact;

import java.util.Optional;

/**
 * A size distribution at one dimensionless time η. Masses x are in units of the initial mean mass,
 * and numbers and masses are shares of the initial totals.
 */
public interface ExactSolution {
  /** Returns the solution for these values of size_distribution and collision_rate, if any. */
  static Optional<ExactSolution> of(String sizeDistribution, String kernel, double eta) {
    return switch (sizeDistribution + " " + kernel) {
      case "single constant" -> Optional.of(EqualBodies.constant(eta));
      case "single sum" -> Optional.of(EqualBodies.sum(eta));
      case "single product" -> Optional.of(EqualBodies.product(eta));
      case "exponential constant" -> Optional.of(ExponentialStart.constant(eta));
      case "exponential sum" -> Optional.of(ExponentialStart.sum(eta));
      default -> Optional.empty();
    };
  }

  /** Returns the product kernel's runaway body as a share of the mass: S = 1 − exp(−η S). */
  static double runawayShare(double eta) {
    return EqualBodies.runawayShare(eta);
  }

  /** Returns the number of bodies per unit mass. */
  double density(double x);

  /** Returns Σ x^power over low &lt; x ≤ high: the number for power 0, the mass for power 1. */
  double moment(int power, double low, double high);
}
