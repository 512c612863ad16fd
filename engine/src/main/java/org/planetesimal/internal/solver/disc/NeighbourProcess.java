package org.planetesimal.internal.solver.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.planetesimal.internal.solver.process.FeedingZones;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * The rest of the disc, as a process in one annulus. It weights the annulus's own pairs by their
 * {@link Overlap}, and adds what the {@link NeighbourRates} found at the start of the round. Unlike
 * other processes it serves all threads of an annulus, since pairs only read it.
 */
final class NeighbourProcess implements PhysicalProcess {
  private final FrozenDisc disc;
  private final int own;
  private final double axisM;
  private final double widthM;
  private final NeighbourHeating e2;
  private final NeighbourHeating i2;

  /**
   * By group of targets and projectile's bin: the collisions that the projectile has as a proxy,
   * over those that it would have in an annulus by itself.
   */
  private final List<double[]> proxyShares = new ArrayList<>();

  /** The mass at which each group meets the next. */
  private final double[] groupEndKg;

  /** The fastest relative change that the {@link NeighbourImpacts} make. */
  private double impactsPerYr;

  /** By batch, as they are now. */
  private int[] groupOf = new int[0];

  private int[] gridBin = new int[0];

  NeighbourProcess(FrozenDisc disc, int own) {
    this.disc = disc;
    this.own = own;
    axisM = disc.annuli[own].axisM();
    widthM = disc.annuli[own].widthM();
    e2 = new NeighbourHeating(disc.mostBatches);
    i2 = new NeighbourHeating(disc.mostBatches);
    groupEndKg = new double[disc.mostBatches];
  }

  /** Returns an annulus's processes with this one first, which also takes isolation over. */
  Supplier<List<PhysicalProcess>> among(Supplier<List<PhysicalProcess>> processes) {
    return () -> {
      List<PhysicalProcess> all = new ArrayList<>(processes.get());
      all.removeIf(FeedingZones.class::isInstance);
      all.add(0, this);
      return all;
    };
  }

  /** Forgets the last round, and takes these groups of these batches. */
  void begin(BatchGroups groups, ScaledBatches batches) {
    int count = groups.asBatches.count;
    impactsPerYr = 0;
    e2.clear(count);
    i2.clear(count);
    for (int group = 0; group < count; group++) {
      int next = groups.first[group + 1];
      groupEndKg[group] =
          next < batches.count
              ? Math.sqrt(batches.bodyMassKg[next - 1] * batches.bodyMassKg[next])
              : Double.POSITIVE_INFINITY;
      if (group == proxyShares.size()) {
        proxyShares.add(new double[disc.grid.bins]);
      }
      Arrays.fill(proxyShares.get(group), 0);
    }
  }

  /** Adds the heating of the pairs' target, which holds this share of a group's mass. */
  void addHeating(int group, double share, CrossPairs pairs) {
    double bodyMass = pairs.batches.bodyMass[pairs.target];
    e2.add(group, share, pairs.rates.e2, pairs.target, bodyMass);
    i2.add(group, share, pairs.rates.i2, pairs.target, bodyMass);
  }

  void addProxyShare(int targetGroup, int bin, double share) {
    proxyShares.get(targetGroup)[bin] += share;
  }

  /** Shortens the steps, and so the next round, to suit impacts that change the bodies so fast. */
  void limitSteps(double changePerYr) {
    impactsPerYr = Math.max(impactsPerYr, changePerYr);
  }

  void liftStepLimit() {
    impactsPerYr = 0;
  }

  @Override
  public void markIsolated(ScaledBatches batches) {
    disc.markIsolated(own, batches);
  }

  @Override
  public void addBatchRates(ScaledBatches batches, Rates rates) {
    if (groupOf.length < batches.count) {
      groupOf = new int[2 * batches.count];
      gridBin = new int[2 * batches.count];
    }
    int group = 0;
    for (int batch = 0; batch < batches.count; batch++) {
      while (batches.bodyMassKg[batch] > groupEndKg[group]) {
        group++;
      }
      groupOf[batch] = group;
      gridBin[batch] = disc.grid.binOf(batches.bodyMassKg[batch]);
      e2.addTo(rates.e2, batch, group, batches.bodyMass[batch]);
      i2.addTo(rates.i2, batch, group, batches.bodyMass[batch]);
    }
    rates.changeTimeYr = Math.min(rates.changeTimeYr, 1 / impactsPerYr);
  }

  /** The rates have 1/Δa, which becomes the overlap O_kk of the annulus with itself. */
  @Override
  public void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {
    double[] colliding = pairs.collideApart();
    Overlap overlap = disc.overlap;
    for (int segment = 0; segment < pairs.segments; segment++) {
      double[] asProxy = proxyShares.get(groupOf[pairs.row[segment]]);
      int shift = pairs.firstPartner[segment] - pairs.start[segment];
      for (int p = pairs.start[segment]; p < pairs.start[segment + 1]; p++) {
        double reachM = axisM * Overlap.reach(pairs.e2[p] + pairs.i2[p], pairs.hill[p]);
        double asItself = widthM * overlap.perM(own, own, reachM);
        colliding[p] = pairs.meeting[p] * (asItself + asProxy[gridBin[p + shift]]);
        pairs.meeting[p] *= widthM * overlap.perM(own, own, Overlap.STIRRING_REACH * reachM);
      }
    }
  }
}
