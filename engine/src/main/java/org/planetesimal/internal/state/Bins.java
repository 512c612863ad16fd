package org.planetesimal.internal.state;

import java.util.Arrays;

/**
 * The stretch of the grid that swarms are laid out on. Its bins from some point up may be divided
 * into equal sub-bins, each of which counts as a bin here.
 */
final class Bins {
  /** Rewritten in place when that point moves. */
  final double[] upperEdgeKg;

  private final int firstIndex;
  private final int parts;
  private final double[] subEdgeKg;
  private int undivided;

  /** Makes room for bodies between two masses, with every bin of the grid divided. */
  Bins(MassGrid grid, double lightestKg, double heaviestKg, int parts) {
    this.parts = parts;
    firstIndex = grid.indexOf(lightestKg) - 1;
    subEdgeKg = new double[(grid.indexOf(heaviestKg) - firstIndex + 3) * parts];
    for (int part = 0; part < subEdgeKg.length; part++) {
      double below = (parts - 1 - part % parts) / (double) parts;
      subEdgeKg[part] =
          grid.upperEdgeKg(firstIndex + part / parts) * StrictMath.pow(grid.ratio(), -below);
    }
    // The last bin takes whatever a prediction overshoots.
    subEdgeKg[subEdgeKg.length - 1] = Double.POSITIVE_INFINITY;
    upperEdgeKg = subEdgeKg.clone();
  }

  /** Returns the grid's index of a bin. */
  int index(int bin) {
    return firstIndex + (bin < undivided ? bin : undivided + (bin - undivided) / parts);
  }

  int lastIndex() {
    return firstIndex + subEdgeKg.length / parts - 1;
  }

  /** Returns the lowest bin with this index. */
  int bin(int index) {
    int offset = index - firstIndex;
    return offset < undivided ? offset : undivided + (offset - undivided) * parts;
  }

  /** Returns how many of the lowest bins are undivided. */
  int undivided() {
    return parts > 1 ? undivided : upperEdgeKg.length;
  }

  boolean isSubBin(int bin) {
    return parts > 1 && bin >= undivided;
  }

  /** Undoes the division up to and including this index. */
  void undivideUpTo(int index) {
    undivided = index - firstIndex + 1;
    for (int bin = 0; bin < undivided; bin++) {
      upperEdgeKg[bin] = subEdgeKg[(bin + 1) * parts - 1];
    }
    int divided = subEdgeKg.length - undivided * parts;
    System.arraycopy(subEdgeKg, undivided * parts, upperEdgeKg, undivided, divided);
    Arrays.fill(upperEdgeKg, undivided + divided, upperEdgeKg.length, Double.POSITIVE_INFINITY);
  }
}
