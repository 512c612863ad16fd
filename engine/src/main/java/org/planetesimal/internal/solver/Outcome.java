package org.planetesimal.internal.solver;

/**
 * What a collision does to the larger body. Whatever mass that body does not end with is debris.
 */
public interface Outcome {
  Outcome MERGER = (bodies, i, j) -> 1;

  /**
   * Returns the change in the mass of a body of batch j, over the mass of the body of batch i ≤ j
   * that hits it: 1 in a merger, and below 0 where it is worn away. Must leave it some mass.
   */
  double keptShare(Bodies bodies, int i, int j);
}
