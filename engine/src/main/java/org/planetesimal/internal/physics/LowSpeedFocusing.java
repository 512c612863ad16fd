package org.planetesimal.internal.physics;

import org.planetesimal.internal.maths.OctaveTable;
import org.planetesimal.internal.solver.process.Pairs;

/**
 * A17, after Greenberg et al. 1991: near the Hill speed, orbital shear brings bodies together.
 * Blends it into another focusing factor between 3.3 and 1.3 Hill speeds (A19, A20).
 */
final class LowSpeedFocusing {
  private static final double BLEND_START = 3.3;

  /** The Tisserand speed V_T over the Hill speed. */
  private static final double TISSERAND = 1.1 * 2.5;

  /** (V_T / χ) (R_H / R_T) as a function of χ, with R_T = m^(2/5). */
  private static final OctaveTable REACH =
      OctaveTable.of(-56, 1, hill -> new double[] {reach(hill)});

  private LowSpeedFocusing() {}

  /** Blends in place. {@code hillSpeed} is V_H, and {@code escape2} is V_e²/V². */
  static void blend(Pairs pairs, double[] hillSpeed, double[] escape2, double[] factor) {
    for (int p = 0; p < pairs.count; p++) {
      double speed = hillSpeed[p];
      if (speed < BLEND_START) {
        double focusing = 1 + escape2[p] * speed * speed * (1 / (TISSERAND * TISSERAND));
        if (isFlat(pairs, p)) {
          focusing = 0.5 * Math.sqrt(focusing * pairs.height2[p]) / pairs.radius[p];
        }
        double slow = focusing * REACH.value(pairs.hill[p]) / speed;
        double weight = 0.5 * (BLEND_START - speed);
        factor[p] = weight >= 1 ? slow : factor[p] + weight * (slow - factor[p]);
      }
    }
  }

  private static double reach(double hill) {
    return TISSERAND * hill / StrictMath.pow(3 * hill * hill * hill, 0.4);
  }

  /** Whether v_H is below 0.7 sin(0.9 √(r / R_H)); compares squares, with a series for sin². */
  private static boolean isFlat(Pairs pairs, int p) {
    double angle2 = 0.81 * pairs.radius[p] * pairs.hill[p] * pairs.perHill2[p];
    double sine2 =
        angle2 > 2.4
            ? 1
            : angle2 * (1 - angle2 * (1.0 / 3 - angle2 * (2.0 / 45 - angle2 * (1.0 / 315))));
    return 0.5 * pairs.i2[p] * pairs.perHill2[p] < 0.49 * sine2;
  }
}
