package org.planetesimal.internal.physics;

import org.planetesimal.internal.maths.OctaveTable;
import org.planetesimal.internal.solver.process.Pairs;

/** A18, after Spaute et al. 1991: two-body focusing that levels off at low speed. */
final class SpauteFocusing implements Focusing {
  private static final double SLOW = 1 / (0.032 * 0.032);
  private static final double SLOWEST = 1 / (0.01 * 0.01);
  private static final double CEILING = 10706.916;
  private static final OctaveTable BETWEEN =
      OctaveTable.of(9, 14, escape2 -> new double[] {42.4042 * StrictMath.pow(escape2, 0.6)});

  @Override
  public void correct(Pairs pairs, double[] escape2, double[] factor) {
    for (int p = 0; p < pairs.count; p++) {
      if (escape2[p] >= SLOW) {
        factor[p] = escape2[p] >= SLOWEST ? CEILING : BETWEEN.value(escape2[p]);
      }
    }
  }
}
