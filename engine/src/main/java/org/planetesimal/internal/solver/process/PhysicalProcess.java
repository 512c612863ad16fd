package org.planetesimal.internal.solver.process;

import java.util.Optional;

/** One piece of physics. An instance serves one thread, so it may keep work arrays. */
public interface PhysicalProcess {
  /** Marks bodies that do not meet one another, for the whole of the coming step. */
  default void markIsolated(ScaledBatches batches) {}

  /** Adds the rates that need no pairs. */
  default void addBatchRates(ScaledBatches batches, Rates rates) {}

  /** Adds the rates from one block of pairs. Allocates nothing. */
  default void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {}

  /**
   * Tells whether its pairs act by gravity alone, as often as {@link Pairs#meeting} says. Others
   * act by contact, as often as {@link Pairs#colliding} says, and reach half as far in a disc.
   */
  default boolean actsAtADistance() {
    return false;
  }

  /** Completes "At 3 Myr …", if the process does not hold for these bodies. */
  default Optional<String> warning(ScaledBatches batches) {
    return Optional.empty();
  }
}
