package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import java.util.List;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * A process that lets collisions eject fragments.
 *
 * <p>A collision leaves one remnant. The rest is fragments, whose mass below x goes as x^⅓ up to
 * the largest.
 */
public interface FragmentationLaw extends PhysicalProcess {
  /** The power in that law. */
  double FRAGMENT_POWER = 1.0 / 3;

  /** Every collision is a merger. */
  FragmentationLaw MERGING = new FragmentationLaw() {};

  /** Finds the law among a stage's processes. */
  static FragmentationLaw among(List<PhysicalProcess> processes) {
    return processes.stream()
        .filter(FragmentationLaw.class::isInstance)
        .map(FragmentationLaw.class::cast)
        .findAny()
        .orElse(MERGING);
  }

  /**
   * Returns the grid's index of the lowest bin that fragments need. Whatever is lighter is dust.
   */
  default int lowestIndex() {
    return Integer.MAX_VALUE;
  }

  /** Writes {@link Rates#retainedShare} for each projectile i ≤ j, at {@code at} + i. */
  default void retainedShares(ScaledBatches batches, int j, double[] retained, int at) {
    Arrays.fill(retained, at, at + j + 1, 1);
  }

  /** Returns the largest fragment, when a pair of this summed mass ejects so much. */
  default double largestFragmentKg(double ejectedKg, double pairKg) {
    return 0;
  }

  /** Adds the impacts on batch j of bodies that are too small to be followed. */
  default void addGhostImpacts(ScaledBatches batches, int j, Rates rates, GhostImpacts impacts) {}
}
