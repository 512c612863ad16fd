package org.planetesimal.internal.solver.disc;

import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.MassGrid;

/**
 * The mass grid's bins, numbered alike in every annulus. Each swarm numbers its own differently, as
 * it may have sub-bins.
 */
final class CommonGrid {
  final int bins;

  private final double logLowestKg;
  private final double perLogRatio;

  CommonGrid(MassGrid grid, double lightestKg, double heaviestKg) {
    int first = grid.indexOf(lightestKg) - 1;
    bins = grid.indexOf(heaviestKg) - first + 2;
    logLowestKg = FastLog.of(grid.upperEdgeKg(first - 1));
    perLogRatio = 1 / StrictMath.log(grid.ratio());
  }

  int binOf(double bodyKg) {
    int bin = (int) ((FastLog.of(bodyKg) - logLowestKg) * perLogRatio);
    return Math.max(0, Math.min(bins - 1, bin));
  }
}
