package org.planetesimal.internal.exact;

import java.util.Optional;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.SizeDistribution;

/**
 * A size distribution at one dimensionless time η. Masses x are in units of the initial mean mass,
 * and numbers and masses are shares of the initial totals.
 */
public interface ExactSolution {
  /** Returns the solution for this start and kernel, if there is one. */
  static Optional<ExactSolution> of(SizeDistribution start, CollisionLaw kernel, double eta) {
    return switch (start) {
      case SINGLE ->
          switch (kernel) {
            case CONSTANT -> Optional.of(EqualBodies.constant(eta));
            case SUM -> Optional.of(EqualBodies.sum(eta));
            case PRODUCT -> Optional.of(EqualBodies.product(eta));
            default -> Optional.empty();
          };
      case EXPONENTIAL ->
          switch (kernel) {
            case CONSTANT -> Optional.of(ExponentialStart.constant(eta));
            case SUM -> Optional.of(ExponentialStart.sum(eta));
            default -> Optional.empty();
          };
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
