package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.FeedingZones;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * Marks the largest bodies as isolated, counting downward while their feeding zones, the paper's
 * ranges R_g = 2√3 χ + 2e fit side by side in the annulus (section A.1). Here χ is that of two
 * equal bodies.
 */
record Isolation(double relativeWidth) implements FeedingZones {
  private static final double HILL_RADII = 2 * Math.sqrt(3) * StrictMath.cbrt(2);

  static Isolation of(Setup setup) {
    return new Isolation(setup.annulus().relativeWidth());
  }

  @Override
  public double zoneWidth(ScaledBatches batches, int batch) {
    return HILL_RADII * batches.hill[batch] + 2 * Math.sqrt(batches.e2[batch]);
  }

  @Override
  public void markIsolated(ScaledBatches batches) {
    FeedingZones.isolate(batches, relativeWidth, batch -> zoneWidth(batches, batch));
  }
}
