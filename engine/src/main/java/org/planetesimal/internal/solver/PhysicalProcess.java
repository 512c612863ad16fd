package org.planetesimal.internal.solver;

/** One piece of physics. An instance serves one thread, so it may keep work arrays. */
public interface PhysicalProcess {
  /** Adds the rates that need no pairs, and may mark bodies isolated. Comes before any pairs. */
  default void addBatchRates(Bodies bodies, Rates rates) {}

  /** Adds the rates from one block of pairs. Allocates nothing. */
  default void addPairRates(Bodies bodies, Pairs pairs, Rates rates) {}
}
