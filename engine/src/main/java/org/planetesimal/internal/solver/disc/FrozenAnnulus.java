package org.planetesimal.internal.solver.disc;

import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/** An annulus as the others see it during a round. */
final class FrozenAnnulus {
  final Annulus annulus;
  final ScaledBatches batches;

  /** By batch, its bin of the {@link CommonGrid}. */
  final int[] gridBin;

  /** The largest e² + i², and the largest body's {@link ScaledBatches#hill}. */
  double greatestSquares;

  double topHill;
  double massKg;

  /** The mean by mass. */
  double meanE2;

  private final CommonGrid grid;

  FrozenAnnulus(Annulus annulus, CommonGrid grid, int mostBatches) {
    this.annulus = annulus;
    this.grid = grid;
    batches = new ScaledBatches(annulus, mostBatches);
    gridBin = new int[mostBatches];
  }

  void load(Swarm swarm, double timeYr) {
    batches.load(swarm, timeYr);
    greatestSquares = 0;
    topHill = 0;
    massKg = 0;
    double energy = 0;
    for (int batch = 0; batch < batches.count; batch++) {
      gridBin[batch] = grid.binOf(batches.bodyMassKg[batch]);
      greatestSquares = Math.max(greatestSquares, batches.e2[batch] + batches.i2[batch]);
      topHill = batches.hill[batch];
      massKg += batches.number[batch] * batches.bodyMassKg[batch];
      energy += batches.number[batch] * batches.bodyMassKg[batch] * batches.e2[batch];
    }
    meanE2 = energy / massKg;
  }

  double widthM() {
    return annulus.widthM();
  }

  double axisM() {
    return annulus.semiMajorAxisM();
  }
}
