package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;

/** The coagulation kernel A: how often a year two given bodies collide. */
interface CollisionRate {
  void fill(ScaledBatches batches, Pairs pairs, double[] perYr);
}
