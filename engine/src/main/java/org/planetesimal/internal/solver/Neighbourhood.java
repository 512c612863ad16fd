package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The rest of the disc, as a process in one annulus. It weights the annulus's own pairs by their
 * overlap, and adds what a {@link Survey} found at the start of the round. Unlike other processes
 * it serves all threads of an annulus, since pairs only read it.
 */
final class Neighbourhood implements PhysicalProcess {
  final GuestHeating e2;
  final GuestHeating i2;

  /** The fastest relative change that {@link Strikes} make, a year. */
  double pacePerYr;

  private final Scene scene;
  private final int own;
  private final double axisM;
  private final double widthM;

  /**
   * By group of targets and slot of the grid: the collisions with the guests that a batch stands in
   * for, over those that the batch would have in an annulus by itself.
   */
  private final List<double[]> guestShares = new ArrayList<>();

  /** The mass at which each group meets the next. */
  private final double[] groupEndKg;

  private int groups;

  /** By batch of the bodies in hand. */
  private int[] groupOf = new int[0];

  private int[] gridSlot = new int[0];

  Neighbourhood(Scene scene, int own) {
    this.scene = scene;
    this.own = own;
    axisM = scene.outlines[own].axisM();
    widthM = scene.outlines[own].annulus.widthM();
    e2 = new GuestHeating(scene.mostBatches);
    i2 = new GuestHeating(scene.mostBatches);
    groupEndKg = new double[scene.mostBatches];
  }

  /** Returns an annulus's processes with this one first, which also takes isolation over. */
  Supplier<List<PhysicalProcess>> among(Supplier<List<PhysicalProcess>> processes) {
    return () -> {
      List<PhysicalProcess> all = new ArrayList<>(processes.get());
      all.removeIf(Territory.class::isInstance);
      all.add(0, this);
      return all;
    };
  }

  /** Forgets the last round, and takes these groups of these batches. */
  void begin(Groups grouped, Bodies batches) {
    groups = grouped.bodies.count;
    pacePerYr = 0;
    e2.begin(groups);
    i2.begin(groups);
    for (int group = 0; group < groups; group++) {
      int next = grouped.first[group + 1];
      groupEndKg[group] =
          next < batches.count
              ? Math.sqrt(batches.massKg[next - 1] * batches.massKg[next])
              : Double.POSITIVE_INFINITY;
      if (group == guestShares.size()) {
        guestShares.add(new double[scene.grid.slots]);
      }
      Arrays.fill(guestShares.get(group), 0);
    }
  }

  /** Returns a group's row of {@link #guestShares}, to be added to. */
  double[] guestShares(int group) {
    return guestShares.get(group);
  }

  @Override
  public void markIsolated(Bodies bodies) {
    scene.markIsolated(own, bodies);
  }

  @Override
  public void addBatchRates(Bodies bodies, Rates rates) {
    if (groupOf.length < bodies.count) {
      groupOf = new int[2 * bodies.count];
      gridSlot = new int[2 * bodies.count];
    }
    int group = 0;
    for (int batch = 0; batch < bodies.count; batch++) {
      while (bodies.massKg[batch] > groupEndKg[group]) {
        group++;
      }
      groupOf[batch] = group;
      gridSlot[batch] = scene.grid.slotOf(bodies.massKg[batch]);
      e2.addTo(rates.e2, batch, group, bodies.mass[batch]);
      i2.addTo(rates.i2, batch, group, bodies.mass[batch]);
    }
    rates.changeTimeYr = Math.min(rates.changeTimeYr, 1 / pacePerYr);
  }

  @Override
  public void addPairRates(Bodies bodies, Pairs pairs, Rates rates) {
    double[] colliding = pairs.collideApart();
    Overlap overlap = scene.overlap;
    for (int segment = 0; segment < pairs.segments; segment++) {
      double[] guests = guestShares.get(groupOf[pairs.row[segment]]);
      int shift = pairs.firstPartner[segment] - pairs.start[segment];
      for (int p = pairs.start[segment]; p < pairs.start[segment + 1]; p++) {
        double reachM = axisM * Overlap.reach(pairs.e2[p] + pairs.i2[p], pairs.hill[p]);
        double near = widthM * overlap.perM(own, own, reachM);
        colliding[p] = pairs.meeting[p] * (near + guests[gridSlot[p + shift]]);
        pairs.meeting[p] *= widthM * overlap.perM(own, own, Overlap.STIRRING_REACH * reachM);
      }
    }
  }
}
