package org.planetesimal.internal.solver;

import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/** An annulus as the others see it, from one round to the next. */
final class Outline {
  final Annulus annulus;
  final Bodies bodies;

  /** By batch, its slot of the {@link CommonGrid}. */
  final int[] gridSlot;

  /** The largest e² + i², and the largest body's {@link Bodies#hill}. */
  double hottest;

  double topHill;
  double massKg;

  /** By mass. */
  double meanE2;

  private final CommonGrid grid;

  Outline(Annulus annulus, CommonGrid grid, int mostBatches) {
    this.annulus = annulus;
    this.grid = grid;
    bodies = new Bodies(annulus, mostBatches);
    gridSlot = new int[mostBatches];
  }

  void load(Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    hottest = 0;
    topHill = 0;
    massKg = 0;
    double energy = 0;
    for (int batch = 0; batch < bodies.count; batch++) {
      gridSlot[batch] = grid.slotOf(bodies.massKg[batch]);
      hottest = Math.max(hottest, bodies.e2[batch] + bodies.i2[batch]);
      topHill = bodies.hill[batch];
      massKg += bodies.number[batch] * bodies.massKg[batch];
      energy += bodies.number[batch] * bodies.massKg[batch] * bodies.e2[batch];
    }
    meanE2 = energy / massKg;
  }

  double axisM() {
    return annulus.semiMajorAxisM();
  }
}
