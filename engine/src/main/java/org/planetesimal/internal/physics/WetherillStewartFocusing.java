package org.planetesimal.internal.physics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.planetesimal.internal.maths.OctaveTable;
import org.planetesimal.internal.solver.process.Pairs;

/**
 * A14 and A16, after Wetherill and Stewart 1993: below 0.13 V_e, two-body focusing times 4 √(1 +
 * β²) E(k) / (π² β), with k² = 3 / (4 (1 + β²)).
 */
final class WetherillStewartFocusing implements Focusing {
  private static final double SLOW = 1 / (0.13 * 0.13);
  private static final GaussIntegrator QUARTER_TURN =
      new GaussIntegratorFactory().legendre(12, 0, Math.PI / 2);
  private static final OctaveTable ENHANCEMENT =
      OctaveTable.of(-30, 14, beta2 -> new double[] {enhancement(beta2)});

  @Override
  public void correct(Pairs pairs, double[] escape2, double[] factor) {
    for (int p = 0; p < pairs.count; p++) {
      if (escape2[p] >= SLOW) {
        factor[p] *= ENHANCEMENT.value(pairs.beta2[p]);
      }
    }
  }

  private static double enhancement(double beta2) {
    double k2 = 0.75 / (1 + beta2);
    double elliptic =
        QUARTER_TURN.integrate(angle -> Math.sqrt(1 - k2 * (1 - StrictMath.cos(2 * angle)) / 2));
    return 4 * Math.sqrt(1 + 1 / beta2) * elliptic / (Math.PI * Math.PI);
  }
}
