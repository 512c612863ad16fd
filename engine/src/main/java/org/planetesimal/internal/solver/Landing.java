package org.planetesimal.internal.solver;

import org.planetesimal.internal.state.Spread;

/** Finds the slots, up or down, in which a batch's bodies land once their masses have changed. */
final class Landing {
  /** For each part, lightest first: its slot, and its share of the bodies. */
  final int[] slot;

  final double[] share;

  /** Mean and variance of the part's offsets, as they were in the batch. */
  final double[] offsetKg;

  final double[] varianceKg2;

  private final double[] upperEdgeKg;
  private final Spread.Slice slice = new Spread.Slice();
  private int parts;

  Landing(double[] upperEdgeKg) {
    this.upperEdgeKg = upperEdgeKg;
    slot = new int[upperEdgeKg.length];
    share = new double[upperEdgeKg.length];
    offsetKg = new double[upperEdgeKg.length];
    varianceKg2 = new double[upperEdgeKg.length];
  }

  /** Returns the number of parts, if a body ends with the mass centreKg + stretch × its offset. */
  int find(Spread bodies, double centreKg, double stretch, int nearSlot) {
    int lowest = slotOf(centreKg + stretch * bodies.lowestKg(), nearSlot);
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
    slot[parts] = at;
    share[parts] = part;
    offsetKg[parts] = meanKg;
    varianceKg2[parts++] = spreadKg2;
  }

  private int slotOf(double bodyKg, int nearSlot) {
    int at = nearSlot;
    while (bodyKg > upperEdgeKg[at]) {
      at++;
    }
    while (at > 0 && bodyKg <= upperEdgeKg[at - 1]) {
      at--;
    }
    return at;
  }
}
