package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.Pairs;

/** Collision rates of the block in hand, worked out once for coagulation and damping. */
final class Collisions {
  private final CollisionRate kernel;
  private final double[] perYr = new double[Pairs.CAPACITY];
  private long serial = -1;

  Collisions(CollisionRate kernel) {
    this.kernel = kernel;
  }

  /** Returns each pair's collisions a year, over n_i n_j. */
  double[] perYr(Bodies bodies, Pairs pairs) {
    if (serial != pairs.serial) {
      serial = pairs.serial;
      kernel.fill(bodies, pairs, perYr);
      for (int p = 0; p < pairs.count; p++) {
        perYr[p] *= pairs.meeting[p];
      }
    }
    return perYr;
  }
}
