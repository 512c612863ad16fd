package org.planetesimal.internal.solver.cascade;

import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.MassGrid;

/**
 * The bins on which fragments fall: undivided, and counted from the one that holds the dust. Below
 * its sub-bins, a swarm numbers its bins in the same way.
 */
final class FragmentGrid {
  static final int DUST = 0;

  final double[] centreKg;
  final double[] upperEdgeKg;

  /** A merger lands at most this many bins up. */
  final int mergerBins;

  private final double perLogRatio;
  private final double logDustEdge;

  /** Of the fragments below an edge, this share of the mass is below the next edge down too. */
  private final double passingShare;

  FragmentGrid(MassGrid grid, int lowestIndex, int bins) {
    perLogRatio = 1 / StrictMath.log(grid.ratio());
    mergerBins = 3 + (int) (StrictMath.log(2) * perLogRatio);
    centreKg = new double[bins + mergerBins];
    upperEdgeKg = new double[bins + mergerBins];
    for (int bin = 0; bin < centreKg.length; bin++) {
      centreKg[bin] = grid.centreKg(lowestIndex - 1 + bin);
      upperEdgeKg[bin] = grid.upperEdgeKg(lowestIndex - 1 + bin);
    }
    logDustEdge = FastLog.of(upperEdgeKg[DUST]);
    passingShare = StrictMath.pow(grid.ratio(), -FragmentationLaw.FRAGMENT_POWER);
  }

  int count() {
    return centreKg.length;
  }

  /** Returns a mass as a real number that is k at the upper edge of bin k, and 0 for dust. */
  double position(double bodyKg) {
    return bodyKg > upperEdgeKg[DUST] ? (FastLog.of(bodyKg) - logDustEdge) * perLogRatio : 0;
  }

  /** Shares ejecta between the two edges about their largest fragment, ready to be spread. */
  static void eject(double[] byEdge, double position, double amount) {
    int edge = (int) position;
    double upper = amount * (position - edge);
    byEdge[edge] += amount - upper;
    byEdge[edge + 1] += upper;
  }

  /**
   * Turns ejecta by edge into fragments by bin, in place. All collisions have one law of fragments,
   * so one pass serves them all (Rafikov, Silsbee and Booth 2020).
   */
  void spread(double[] ejecta, int end) {
    double falling = 0;
    for (int bin = end - 1; bin > DUST; bin--) {
      double here = falling + ejecta[bin];
      falling = here * passingShare;
      ejecta[bin] = here - falling;
    }
    ejecta[DUST] += falling;
  }
}
