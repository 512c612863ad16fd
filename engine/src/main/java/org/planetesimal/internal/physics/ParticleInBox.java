package org.planetesimal.internal.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/** A13: A = α V F (r_i + r_j)² / (4 H a Δa). Without a focusing rule, F = 1. */
final class ParticleInBox implements CollisionRate {
  /** The paper gives none. This is the top of Wetherill and Stewart's (1993) range. */
  private static final double ALPHA = 0.855;

  private final double scale;
  private final @Nullable Focusing focusing;
  private final boolean lowSpeed;
  private final double[] speed = new double[Pairs.CAPACITY];
  private final double[] hillSpeed = new double[Pairs.CAPACITY];
  private final double[] escape2 = new double[Pairs.CAPACITY];
  private final double[] factor = new double[Pairs.CAPACITY];

  ParticleInBox(Annulus annulus, @Nullable Focusing focusing, boolean lowSpeed) {
    scale = ALPHA * annulus.radiansPerYr() / (4 * annulus.relativeWidth());
    this.focusing = focusing;
    this.lowSpeed = lowSpeed;
    Arrays.fill(factor, 1);
  }

  @Override
  public void fill(ScaledBatches batches, Pairs pairs, double[] perYr) {
    speeds(pairs);
    if (focusing != null) {
      twoBodyFocusing(pairs);
      focusing.correct(pairs, escape2, factor);
      if (lowSpeed) {
        LowSpeedFocusing.blend(pairs, hillSpeed, escape2, factor);
      }
    }
    rates(pairs, perYr);
  }

  private void speeds(Pairs pairs) {
    for (int p = 0; p < pairs.count; p++) {
      speed[p] = Math.sqrt(pairs.speed2[p]);
      hillSpeed[p] = speed[p] * pairs.hill[p] * pairs.perHill2[p];
    }
  }

  private void twoBodyFocusing(Pairs pairs) {
    for (int p = 0; p < pairs.count; p++) {
      escape2[p] = 2 * pairs.mass[p] / (pairs.radius[p] * pairs.speed2[p]);
    }
    for (int p = 0; p < pairs.count; p++) {
      // A15: β_coll rises from 1 to 2.7 between one and two Hill speeds.
      factor[p] = 1 + escape2[p] * Math.min(2.7, Math.max(1, 1.7 * hillSpeed[p] - 0.7));
    }
  }

  private void rates(Pairs pairs, double[] perYr) {
    for (int p = 0; p < pairs.count; p++) {
      double area = pairs.radius[p] * pairs.radius[p] * factor[p];
      perYr[p] = scale * speed[p] * area * pairs.perHeight[p];
    }
  }
}
