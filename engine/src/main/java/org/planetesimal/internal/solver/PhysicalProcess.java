package org.planetesimal.internal.solver;

/** One piece of physics. An instance serves one thread, so it may keep work arrays. */
public interface PhysicalProcess {
  /** Marks bodies that do not meet one another, for the whole of the coming step. */
  default void markIsolated(Bodies bodies) {}

  /** Adds the rates that need no pairs. */
  default void addBatchRates(Bodies bodies, Rates rates) {}

  /** Adds the rates from one block of pairs. Allocates nothing. */
  default void addPairRates(Bodies bodies, Pairs pairs, Rates rates) {}
}
