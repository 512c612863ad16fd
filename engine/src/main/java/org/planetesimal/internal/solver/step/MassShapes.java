package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Spread;
import org.planetesimal.internal.state.Swarm;

/**
 * How the masses lie within each batch, and how a rate varies across them
 * (docs/model/smooth-scheme.md, "Method").
 */
final class MassShapes {
  /** Real rates go as powers of mass between these. */
  private static final double LEAST_POWER = -1;

  private static final double MOST_POWER = 2;

  /** By batch. Until it is fitted, all bodies have the mean mass. */
  final Spread[] spread;

  private final ScaledBatches batches;

  MassShapes(ScaledBatches batches) {
    this.batches = batches;
    spread = new Spread[batches.number.length];
    Arrays.setAll(spread, unused -> new Spread());
  }

  /**
   * Gives each batch from one up the spread about its mean that its bin had at the start of the
   * step.
   */
  void fit(Swarm start, int firstBatch) {
    for (int batch = 0; batch < batches.count; batch++) {
      int bin = batches.bin[batch];
      if (batch >= firstBatch && start.number[bin] > 0) {
        double meanKg = start.massKg[bin] / start.number[bin];
        spread[batch].fit(
            start.varianceKg2[bin],
            meanKg - start.lowerEdgeKg(bin),
            start.upperEdgeKg[bin] - meanKg);
      } else {
        spread[batch].fit(0, 0, 0);
      }
    }
  }

  /** Returns the next batch down, or this one if there is none. */
  int lighter(int batch) {
    return Math.max(0, batch - 1);
  }

  int heavier(int batch) {
    return Math.min(batches.count - 1, batch + 1);
  }

  /**
   * Returns ∂ ln y / ∂m within a batch, from y in it and in the batches on either side. Those may
   * be far away, or isolated, and would then give any slope, so it is bounded.
   */
  double slopePerKg(int batch, double lighterY, double y, double heavierY) {
    double[] bodyKg = batches.bodyMassKg;
    double slope = (heavierY - lighterY) / (y * (bodyKg[heavier(batch)] - bodyKg[lighter(batch)]));
    double power = slope * bodyKg[batch];
    if (power >= LEAST_POWER && power <= MOST_POWER) {
      return slope;
    }
    return Double.isNaN(power) ? 0 : (power > 0 ? MOST_POWER : LEAST_POWER) / bodyKg[batch];
  }
}
