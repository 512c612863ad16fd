package org.planetesimal.internal.solver.step;

import java.util.function.Function;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * All that fragmentation adds to a step. The defaults are those of a run in which every collision
 * is a merger.
 *
 * <p>An instance belongs to one set of batches and rates, which its indices refer to. The lightest
 * batches may form a cascade, which it advances by itself; the step counts only the collisions of
 * targets above those.
 */
public interface Fragments {
  Fragments NONE = new Fragments() {};

  /** The ledger's name for mass that has dropped off the grid. */
  String DUST = "dust";

  /** So many bodies can be taken as a fluid, without the scatter of single collisions. */
  double MANY_BODIES = 1e4;

  interface Factory {
    Factory NONE = (batches, rates, repairs) -> Fragments.NONE;

    Fragments create(ScaledBatches batches, Rates rates, Repairs repairs);
  }

  /**
   * The arrays of a step, which fill as it goes from the lightest bin up.
   *
   * @param late remnants and fragments that fall into the counted bins, and join them afterwards
   * @param leavingBodyKg by batch, the mass of each body that leaves it
   * @param firstHeavy by target, the batch from which projectiles are no longer swept up
   * @param sweptUp by pair, the number of projectiles that are swept up
   * @param taken by batch, the bodies that counted targets take
   * @param lost gives, for a cause, the array by batch in which bodies that leave the annulus are
   *     entered
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Step(
      Swarm start,
      Swarm after,
      Swarm late,
      double[] leavingBodyKg,
      int[] firstHeavy,
      double[] sweptUp,
      double[] taken,
      Function<String, double[]> lost,
      double years) {}

  default boolean occur() {
    return false;
  }

  /** Fills in the rates' retained shares and erosion, once the collision rates are known. */
  default void findOutcomes() {}

  /** Chooses the cascade among so many of the lowest bins, and returns the first bin above it. */
  default int chooseCascade(int mostBins) {
    return 0;
  }

  /** Works out the flows of the cascade: so many batches, below this bin. */
  default void findFlows(int cascadeBatches, int firstCountedBin) {}

  /**
   * Returns the lightest projectile that does target j too much harm to be swept up; j if none
   * does.
   */
  default int lightestDestructive(int j) {
    return j;
  }

  /** Returns the remnant's mass over the target's if the target is shattered, and NaN if not. */
  default double shatteredShare(int i, int j) {
    return Double.NaN;
  }

  default void beginStep() {}

  /** Notes heavy projectiles that leave the target in hand in its bin, for {@link #erode}. */
  default void noteImpacts(int i, double count, double projectileKg) {}

  /**
   * Ejects the mass that batch j loses to noted impacts, swept-up projectiles and ghosts, and
   * returns it.
   *
   * @param bodyYears its mean number of bodies times the step
   * @param projectilesKg the mass that those collisions brought
   */
  default double erode(Step step, int j, double bodyYears, double projectilesKg, double batchKg) {
    return 0;
  }

  /**
   * Carries out collisions that take their targets out of the bin, and returns the mass of the
   * remnants.
   */
  default double collide(int i, int j, double projectilesKg, double targetsKg) {
    return projectilesKg + targetsKg;
  }

  /**
   * Takes the cascade through the step, with all that was ejected, and returns the dust that it
   * made.
   */
  default double advanceCascade(Step step) {
    return 0;
  }

  /** Returns how much the cascade changes between two swarms, on the scale of the accuracy. */
  default double cascadeChange(Swarm start, Swarm end, double annulusKg) {
    return 0;
  }

  /** Removes the bodies that have fallen off the grid, and returns their mass. */
  default double removeDust(Swarm swarm) {
    return 0;
  }
}
