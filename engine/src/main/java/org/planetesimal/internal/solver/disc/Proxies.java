package org.planetesimal.internal.solver.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Tendencies;

/**
 * Lets an annulus's own batch collide as a proxy for its neighbours' bodies of the same bin
 * (docs/model/disc.md, "Shortcuts"). Those collisions are then part of its own step, cascade and
 * all. The bodies that it spends so are entered in the {@link ProxyDebts}, and the neighbours
 * replace them.
 */
final class Proxies {
  /** With fewer bodies in a bin, it matters which annulus loses one. */
  private static final double FEWEST = 50;

  /** A batch is a proxy for at most so many times its own bodies, from one neighbour. */
  private static final double MOST_PER_PROXY = 2;

  /**
   * Outcomes go by the proxy's speed, so its e² + i² must be within this factor of the neighbour's.
   */
  private static final double MOST_SQUARE_RATIO = 9;

  /** By batch of the neighbour in hand: whether it has a proxy. */
  final boolean[] covered;

  private final FrozenDisc disc;
  private final int own;
  private final BatchGroups groups;
  private final CrossPairs pairs;
  private final NeighbourProcess process;

  /**
   * By bin of the grid: the bodies that may be proxies, their e² + i², and their lightest group.
   */
  private final double[] number;

  private final double[] squares;
  private final int[] groupOf;

  /** By pair of groups, the kernel in an annulus by itself. */
  private double[] ownKernel = new double[0];

  /** By group, for the neighbour in hand: its mass that has proxies, and that times e² and i². */
  private final double[] neighbourMass;

  private final double[] neighbourE;
  private final double[] neighbourI;

  /**
   * By group: how often one of its bodies hits a heavier one here, from the neighbour and from this
   * annulus.
   */
  private final double[] neighbourHits;

  private final double[] ownHits;

  /** By bin: all hits on this annulus's bodies, and each neighbour's part of them. */
  private final double[] allHits;

  private final List<double[]> hitsByNeighbour = new ArrayList<>();
  private final List<Integer> neighbours = new ArrayList<>();

  /** By bin, for the neighbour in hand: its bodies for each proxy. */
  private final double[] perProxy;

  /** By group, for the target in hand: the neighbour's kernel over the own. */
  private final double[] kernelRatio;

  Proxies(
      FrozenDisc disc, int own, BatchGroups groups, CrossPairs pairs, NeighbourProcess process) {
    this.disc = disc;
    this.own = own;
    this.groups = groups;
    this.pairs = pairs;
    this.process = process;
    int bins = disc.grid.bins;
    covered = new boolean[disc.mostBatches];
    number = new double[bins];
    squares = new double[bins];
    groupOf = new int[bins];
    allHits = new double[bins];
    perProxy = new double[bins];
    neighbourMass = new double[disc.mostBatches];
    neighbourE = new double[disc.mostBatches];
    neighbourI = new double[disc.mostBatches];
    neighbourHits = new double[disc.mostBatches];
    ownHits = new double[disc.mostBatches];
    kernelRatio = new double[disc.mostBatches];
  }

  /** Starts a round, once the groups have been loaded. */
  void begin() {
    FrozenAnnulus frozen = disc.annuli[own];
    ScaledBatches batches = frozen.batches;
    neighbours.clear();
    Arrays.fill(number, 0);
    for (int group = groups.asBatches.count - 1; group >= 0; group--) {
      for (int batch = groups.first[group]; batch < groups.first[group + 1]; batch++) {
        int bin = frozen.gridBin[batch];
        // Isolation depends on which annulus a body is in. NaN rules out the whole bin.
        number[bin] += batches.isolatedShare[batch] > 0 ? Double.NaN : batches.number[batch];
        squares[bin] = batches.e2[batch] + batches.i2[batch];
        groupOf[bin] = group;
      }
    }
    findOwnKernel();
    for (int bin = 0; bin < number.length; bin++) {
      allHits[bin] = number[bin] >= FEWEST ? ownHits[groupOf[bin]] : 0;
    }
  }

  private void findOwnKernel() {
    ScaledBatches grouped = groups.asBatches;
    if (ownKernel.length < Pairs.rowStart(grouped.count)) {
      ownKernel = new double[Pairs.rowStart(2 * grouped.count)];
    }
    Arrays.fill(ownHits, 0, grouped.count, 0);
    loadGroupsFrom(own);
    FrozenAnnulus frozen = disc.annuli[own];
    for (int j = 0; j < grouped.count; j++) {
      pairs.setTarget(grouped, j);
      pairs.collideAsOwn(j + 1);
      System.arraycopy(pairs.rates.collision, 0, ownKernel, Pairs.rowStart(j), j + 1);
      for (int i = 0; i <= j; i++) {
        double sum = grouped.e2[i] + grouped.i2[i] + grouped.e2[j] + grouped.i2[j];
        double reachM = frozen.axisM() * Overlap.reach(sum, grouped.hill[j]);
        double overlap = frozen.widthM() * disc.overlap.perM(own, own, reachM);
        ownHits[i] += overlap * pairs.rates.collision[i] * targets(i, j);
      }
    }
  }

  /** Finds proxies for a neighbour's batches, and adds their collisions to the annulus's. */
  void cover(int neighbour) {
    if (!choose(neighbour)) {
      return;
    }
    ScaledBatches grouped = groups.asBatches;
    loadGroupsFrom(neighbour);
    for (int group = 0; group < grouped.count; group++) {
      neighbourHits[group] = 0;
      if (neighbourMass[group] > 0) {
        pairs.setSquares(
            group,
            neighbourE[group] / neighbourMass[group],
            neighbourI[group] / neighbourMass[group]);
      }
    }
    for (int j = 0; j < grouped.count; j++) {
      pairs.setTarget(grouped, j);
      if (pairs.collide(j + 1, j + 1)) {
        addRow(j);
      }
    }
    if (neighbours.size() == hitsByNeighbour.size()) {
      hitsByNeighbour.add(new double[number.length]);
    }
    double[] hits = hitsByNeighbour.get(neighbours.size());
    neighbours.add(neighbour);
    for (int bin = 0; bin < hits.length; bin++) {
      hits[bin] = perProxy[bin] > 0 ? perProxy[bin] * neighbourHits[groupOf[bin]] : 0;
      allHits[bin] += hits[bin];
    }
  }

  /** Decides which of a neighbour's batches have proxies, and tells whether any has. */
  private boolean choose(int neighbour) {
    FrozenAnnulus other = disc.annuli[neighbour];
    ScaledBatches batches = other.batches;
    double widthM = disc.annuli[own].widthM();
    // O_kl rises with the reach, peaks at about the annuli's distance apart, and falls again.
    double peakM = disc.overlap.gapM(own, neighbour) + widthM + other.widthM();
    double weight =
        widthM * disc.overlap.perM(own, neighbour, Math.min(peakM, disc.reachM(own, neighbour)));
    Arrays.fill(perProxy, 0);
    Arrays.fill(neighbourMass, 0, groups.asBatches.count, 0);
    Arrays.fill(neighbourE, 0, groups.asBatches.count, 0);
    Arrays.fill(neighbourI, 0, groups.asBatches.count, 0);
    boolean any = false;
    for (int batch = 0; batch < batches.count; batch++) {
      int bin = other.gridBin[batch];
      covered[batch] = hasProxy(bin, batches, batch, weight);
      if (covered[batch]) {
        any = true;
        perProxy[bin] += batches.number[batch] / number[bin];
        neighbourMass[groupOf[bin]] += batches.batchMass[batch];
        neighbourE[groupOf[bin]] += batches.batchMass[batch] * batches.e2[batch];
        neighbourI[groupOf[bin]] += batches.batchMass[batch] * batches.i2[batch];
      }
    }
    return any;
  }

  private boolean hasProxy(int bin, ScaledBatches neighbour, int batch, double weight) {
    double ratio = (neighbour.e2[batch] + neighbour.i2[batch]) / squares[bin];
    return number[bin] >= FEWEST
        && neighbour.number[batch] >= FEWEST
        && neighbour.isolatedShare[batch] == 0
        && weight * neighbour.number[batch] <= MOST_PER_PROXY * number[bin]
        && ratio < MOST_SQUARE_RATIO
        && ratio * MOST_SQUARE_RATIO > 1;
  }

  /**
   * Takes the own groups as projectiles from an annulus, so that a ratio of kernels has the same
   * masses.
   */
  private void loadGroupsFrom(int annulus) {
    pairs.begin(annulus);
    for (int group = 0; group < groups.asBatches.count; group++) {
      pairs.clearIsolation(pairs.addProjectile(groups.asBatches, group, own));
    }
  }

  /** Adds the neighbour's collisions with the targets of group j. */
  private void addRow(int j) {
    double[] kernel = pairs.rates.collision;
    int row = Pairs.rowStart(j);
    for (int i = 0; i <= j; i++) {
      neighbourHits[i] += kernel[i] * targets(i, j);
      kernelRatio[i] = kernel[i] > 0 ? kernel[i] / ownKernel[row + i] : 0;
    }

    for (int bin = 0; bin < number.length; bin++) {
      if (perProxy[bin] > 0 && groupOf[bin] <= j) {
        process.addProxyShare(j, bin, perProxy[bin] * kernelRatio[groupOf[bin]]);
      }
    }
  }

  /** Returns the bodies of group j that are heavier than a typical one of group i. */
  private double targets(int i, int j) {
    return groups.asBatches.number[j] * (i < j ? 1 : 0.5);
  }

  /** Books the bodies that proxies will have lost for each neighbour, in a step from now. */
  void book(Tendencies now, double stepYr, ProxyDebts debts) {
    ScaledBatches batches = now.batches;
    for (int i = 0; i < batches.count && !neighbours.isEmpty(); i++) {
      int bin = disc.grid.binOf(batches.bodyMassKg[i]);
      if (allHits[bin] > 0) {
        double perYr = 0;
        for (int j = i; j < batches.count; j++) {
          perYr += now.rates.collision[Pairs.rowStart(j) + i] * batches.number[j];
        }
        double spentPerHit = batches.number[i] * perYr * stepYr / allHits[bin];
        for (int at = 0; at < neighbours.size(); at++) {
          debts.add(own, neighbours.get(at), bin, spentPerHit * hitsByNeighbour.get(at)[bin]);
        }
      }
    }
  }
}
