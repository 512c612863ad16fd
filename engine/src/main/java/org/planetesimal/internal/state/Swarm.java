package org.planetesimal.internal.state;

import java.util.Arrays;

/**
 * Batches that are being changed: one entry for each bin of a stretch of the grid, empty or not.
 */
public final class Swarm {
  public final double[] number;
  public final double[] massKg;

  /** Variance of the masses of a batch's bodies. */
  public final double[] varianceKg2;

  public final double[] e2;
  public final double[] i2;
  public final double[] upperEdgeKg;
  private final Bins bins;

  /** Bins from here up are empty. */
  public int end;

  /** Makes an empty swarm with room for bodies between two masses. */
  public Swarm(MassGrid grid, double lightestKg, double heaviestKg) {
    this(new Bins(grid, lightestKg, heaviestKg, 1));
  }

  private Swarm(Bins bins) {
    this.bins = bins;
    upperEdgeKg = bins.upperEdgeKg;
    number = new double[upperEdgeKg.length];
    massKg = new double[upperEdgeKg.length];
    varianceKg2 = new double[upperEdgeKg.length];
    e2 = new double[upperEdgeKg.length];
    i2 = new double[upperEdgeKg.length];
  }

  /** Unpacks batches, one to a bin of the grid, with room for them all to merge. */
  public static Swarm of(MassGrid grid, Batches batches) {
    return of(grid, batches, 1);
  }

  /**
   * Unpacks batches onto bins that are divided into so many sub-bins, from above the last batch too
   * wide for one.
   */
  public static Swarm of(MassGrid grid, Batches batches, int parts) {
    if (batches.size() == 0) {
      return new Swarm(grid, grid.referenceKg(), grid.referenceKg());
    }
    return fill(new Bins(grid, batches.bodyMassKg(0), batches.totalMassKg(), parts), batches);
  }

  /** Does the same from a lowest index up. That is bin 1; bin 0 takes whatever is lighter. */
  public static Swarm from(MassGrid grid, int lowestIndex, Batches batches, int parts) {
    double lightestKg = grid.centreKg(lowestIndex);
    Bins bins = new Bins(grid, lightestKg, Math.max(lightestKg, batches.totalMassKg()), parts);
    bins.undivideUpTo(lowestIndex - 1);
    return fill(bins, batches);
  }

  private static Swarm fill(Bins bins, Batches batches) {
    Swarm swarm = new Swarm(bins);
    swarm.load(batches);
    for (int bin = swarm.end - 1; bin >= 0 && swarm.bins.isSubBin(bin); bin--) {
      double halfKg = (swarm.upperEdgeKg[bin] - swarm.lowerEdgeKg(bin)) / 2;
      // No bodies within a sub-bin could have more variance than this.
      if (swarm.varianceKg2[bin] > halfKg * halfKg) {
        swarm.undivideUpTo(bin);
        break;
      }
    }
    return swarm;
  }

  /** Joins the batches that share a bin of the grid. */
  public static Batches byBin(MassGrid grid, Batches batches) {
    boolean shared = Arrays.stream(batches.index()).distinct().count() < batches.size();
    return shared ? of(grid, batches).toBatches() : batches;
  }

  /** Returns an empty swarm on the same bins. */
  public Swarm emptyLike() {
    return new Swarm(bins);
  }

  /**
   * Leaves at most so many of the largest bodies, and batches, in sub-bins. Swarms made by {@link
   * #emptyLike} share the bins, so what they hold loses its meaning.
   */
  public void limitSubBins(double mostBodies, int mostBatches) {
    int batches = 0;
    double bodies = 0;
    for (int bin = end - 1; bin >= 0 && bins.isSubBin(bin); bin--) {
      bodies += number[bin];
      batches += number[bin] > 0 ? 1 : 0;
      if (bodies > mostBodies || batches > mostBatches) {
        undivideUpTo(bin);
        return;
      }
    }
  }

  public int bins() {
    return upperEdgeKg.length;
  }

  /** Returns the grid's index of the last bin. */
  public int lastIndex() {
    return bins.lastIndex();
  }

  public double lowerEdgeKg(int bin) {
    return bin > 0 ? upperEdgeKg[bin - 1] : 0;
  }

  public void clear() {
    Arrays.fill(number, 0, end, 0);
    Arrays.fill(massKg, 0, end, 0);
    end = 0;
  }

  /** Returns how many of the lowest bins are undivided. */
  public int undividedBins() {
    return bins.undivided();
  }

  /** Empties the swarm, and gives it the bins that it had with so many {@link #undividedBins}. */
  public void clear(int undividedBins) {
    clear();
    bins.undivideUpTo(bins.index(0) + undividedBins - 1);
  }

  public void empty(int bin) {
    number[bin] = 0;
    massKg[bin] = 0;
  }

  /** Empties a bin, which may be the last, and returns the mass that it held. */
  public double remove(int bin) {
    double removedKg = massKg[bin];
    empty(bin);
    trim();
    return removedKg;
  }

  /** Fills a bin with bodies of one mass. */
  public void set(int bin, double bodies, double totalKg, double meanE2, double meanI2) {
    number[bin] = bodies;
    massKg[bin] = totalKg;
    varianceKg2[bin] = 0;
    e2[bin] = Math.max(meanE2, Batches.LEAST_SQUARE);
    i2[bin] = Math.max(meanI2, Batches.LEAST_SQUARE);
    end = Math.max(end, bin + 1);
  }

  /** Adds bodies of one mass. */
  public void add(double bodies, double totalKg, double meanE2, double meanI2) {
    add(bodies, totalKg, 0, meanE2, meanI2);
  }

  /** Adds bodies to the bin of their mean mass, keeping the spread and random energy of both. */
  public void add(double bodies, double totalKg, double spreadKg2, double meanE2, double meanI2) {
    int found = Arrays.binarySearch(upperEdgeKg, totalKg / bodies);
    addTo(found >= 0 ? found : -found - 1, bodies, totalKg, spreadKg2, meanE2, meanI2);
  }

  private void addTo(
      int bin, double bodies, double totalKg, double spreadKg2, double meanE2, double meanI2) {
    double share = totalKg / (massKg[bin] + totalKg);
    double joinedKg2 = spreadKg2;
    if (number[bin] > 0) {
      double old = number[bin] / (number[bin] + bodies);
      double fresh = bodies / (number[bin] + bodies);
      double gapKg = totalKg / bodies - massKg[bin] / number[bin];
      joinedKg2 = old * varianceKg2[bin] + fresh * (spreadKg2 + old * gapKg * gapKg);
    }
    set(
        bin,
        number[bin] + bodies,
        massKg[bin] + totalKg,
        e2[bin] * (1 - share) + meanE2 * share,
        i2[bin] * (1 - share) + meanI2 * share);
    varianceKg2[bin] = joinedKg2;
  }

  /** Adds each batch of another swarm to the bin of its mean mass. */
  public void addAll(Swarm other) {
    for (int bin = 0; bin < other.end; bin++) {
      if (other.number[bin] > 0) {
        add(
            other.number[bin],
            other.massKg[bin],
            other.varianceKg2[bin],
            other.e2[bin],
            other.i2[bin]);
      }
    }
  }

  /**
   * Moves each batch whose mean mass has crossed an edge. Heaviest first, so that none joins a
   * batch that has yet to move.
   */
  public void rebin() {
    for (int bin = end - 1; bin >= 0; bin--) {
      double bodies = number[bin];
      double totalKg = massKg[bin];
      double bodyKg = totalKg / bodies;
      if (bodyKg > upperEdgeKg[bin] || (bin > 0 && bodyKg <= upperEdgeKg[bin - 1])) {
        empty(bin);
        add(bodies, totalKg, varianceKg2[bin], e2[bin], i2[bin]);
      }
    }
    trim();
  }

  /** Brings the end down to the heaviest batch. */
  private void trim() {
    while (end > 0 && number[end - 1] == 0) {
      end--;
    }
  }

  /** Gives every body its batch's mean mass. */
  public void dropSpread() {
    Arrays.fill(varianceKg2, 0, end, 0);
  }

  public Batches toBatches() {
    int size = 0;
    for (int bin = 0; bin < end; bin++) {
      size += number[bin] > 0 ? 1 : 0;
    }
    Batches batches = Batches.ofSize(size);
    int batch = 0;
    for (int bin = 0; bin < end; bin++) {
      if (number[bin] > 0) {
        batches.index()[batch] = bins.index(bin);
        batches.number()[batch] = number[bin];
        batches.massKg()[batch] = massKg[bin];
        batches.varianceKg2()[batch] = varianceKg2[bin];
        batches.e2()[batch] = e2[bin];
        batches.i2()[batch++] = i2[bin];
      }
    }
    return batches;
  }

  private void undivideUpTo(int bin) {
    Batches batches = toBatches();
    bins.undivideUpTo(bins.index(bin));
    load(batches);
  }

  private void load(Batches batches) {
    clear();
    for (int batch = 0; batch < batches.size(); batch++) {
      int bin = bins.bin(batches.index()[batch]);
      while (bins.index(bin + 1) == bins.index(bin)
          && batches.bodyMassKg(batch) > upperEdgeKg[bin]) {
        bin++;
      }
      addTo(
          bin,
          batches.number()[batch],
          batches.massKg()[batch],
          batches.varianceKg2()[batch],
          batches.e2()[batch],
          batches.i2()[batch]);
    }
  }
}
