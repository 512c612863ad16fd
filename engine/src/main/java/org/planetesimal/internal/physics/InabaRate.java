package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/**
 * Inaba et al. 2001, Icarus 149, 235: A = h² Ω P / (2π Δa), with the probability P joined from its
 * limits at low, medium and high speed.
 */
record InabaRate(double scale) implements CollisionRate {
  InabaRate(Annulus annulus) {
    this(annulus.radiansPerYr() / (2 * Math.PI * annulus.relativeWidth()));
  }

  @Override
  public void fill(ScaledBatches batches, Pairs pairs, double[] perYr) {
    for (int p = 0; p < pairs.count; p++) {
      double hill = pairs.hill[p];
      double size = pairs.radius[p] * hill * pairs.perHill2[p];
      double beta = Math.sqrt(pairs.beta2[p]);
      // P_high = p² (F + 6 G / (p ẽ²)) / 2π
      double f = integralF(beta);
      double perHillE2 = hill * hill * pairs.perE2[p];
      double high = size * (size * f + 6 * integralG(beta) * perHillE2) * (0.5 / Math.PI);
      double geometric = size * size * f * (0.5 / Math.PI);
      double medium = size * (17.3 * size + 232) * hill * pairs.perHeight[p] * (0.25 / Math.PI);
      double low2 = 11.3 * 11.3 * size;
      double joined = high * Math.sqrt(low2 / (low2 + high * high));
      // P_med falls as 1/ĩ without limit, and would win again above some 200 escape speeds.
      perYr[p] = scale * hill * hill * Math.min(Math.max(medium, geometric), joined);
    }
  }

  /** Rational fits to the integrals F(β) and G(β). */
  private static double integralF(double beta) {
    return (1 + beta * (0.95925 + 0.77251 * beta)) / (beta * (0.13142 + 0.12295 * beta));
  }

  private static double integralG(double beta) {
    return (1 + 0.3996 * beta) / (beta * (0.0369 + beta * (0.048333 + 0.006874 * beta)));
  }
}
