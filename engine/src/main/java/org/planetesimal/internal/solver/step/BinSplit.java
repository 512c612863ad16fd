package org.planetesimal.internal.solver.step;

import org.planetesimal.internal.state.Spread;

/** Finds the bins, up or down, in which a batch's bodies land once their masses have changed. */
final class BinSplit {
  /** For each part of the batch, lightest first: its bin, and its share of the bodies. */
  final int[] bin;

  final double[] share;

  /** Mean and variance of the part's offsets, as they were in the batch. */
  final double[] offsetKg;

  final double[] varianceKg2;

  private final double[] upperEdgeKg;
  private final Spread.Slice slice = new Spread.Slice();
  private int parts;

  BinSplit(double[] upperEdgeKg) {
    this.upperEdgeKg = upperEdgeKg;
    bin = new int[upperEdgeKg.length];
    share = new double[upperEdgeKg.length];
    offsetKg = new double[upperEdgeKg.length];
    varianceKg2 = new double[upperEdgeKg.length];
  }

  /** Returns the number of parts, if a body ends with the mass centreKg + stretch × its offset. */
  int find(Spread bodies, double centreKg, double stretch, int nearBin) {
    int lowest = binOf(centreKg + stretch * bodies.lowestKg(), nearBin);
    double highestKg = centreKg + stretch * bodies.highestKg();
    parts = 0;
    if (highestKg <= upperEdgeKg[lowest]) {
      add(lowest, 1, bodies.meanKg(), bodies.varianceKg2());
      return parts;
    }
    double perStretch = 1 / stretch;
    bodies.begin(slice);
    for (int at = lowest; at == lowest || upperEdgeKg[at - 1] < highestKg; at++) {
      if (bodies.cut((upperEdgeKg[at] - centreKg) * perStretch, slice)) {
        add(at, slice.share, slice.meanKg, slice.varianceKg2);
      }
    }
    return parts;
  }

  private void add(int at, double part, double meanKg, double spreadKg2) {
    bin[parts] = at;
    share[parts] = part;
    offsetKg[parts] = meanKg;
    varianceKg2[parts++] = spreadKg2;
  }

  private int binOf(double bodyKg, int nearBin) {
    int at = nearBin;
    while (bodyKg > upperEdgeKg[at]) {
      at++;
    }
    while (at > 0 && bodyKg <= upperEdgeKg[at - 1]) {
      at--;
    }
    return at;
  }
}
