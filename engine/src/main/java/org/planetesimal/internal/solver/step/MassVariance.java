package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.state.Swarm;

/**
 * Follows the variance of each batch's masses as bodies arrive, leave and make transitions. It
 * leaves out the scatter from light projectiles, which the {@link SweepUp} adds at the end of the
 * step.
 */
final class MassVariance {
  final SweepUp sweepUp;

  private final Tendencies now;
  private final CollisionCounts counts;

  /** By bin: Σ m² of the bodies that arrive. */
  private final double[] arrivingKg2;

  MassVariance(Swarm like, Tendencies now, CollisionCounts counts) {
    this.now = now;
    this.counts = counts;
    sweepUp = new SweepUp(like, now, counts);
    arrivingKg2 = new double[like.bins()];
  }

  void begin() {
    sweepUp.begin();
    Arrays.fill(arrivingKg2, 0, counts.end, 0);
  }

  void arrive(int bin, double bodies, double bodyKg, double varianceKg2) {
    arrivingKg2[bin] += bodies * (bodyKg * bodyKg + varianceKg2);
  }

  /** Returns the variance of a bin that holds only arrivals. */
  double ofArrivals(int bin, double totalKg) {
    double meanKg = totalKg / counts.arriving[bin];
    return Math.max(0, arrivingKg2[bin] / counts.arriving[bin] - meanKg * meanKg);
  }

  /**
   * Returns batch j's variance at the end of the step, as ⟨x²⟩ − ⟨x⟩² of its bodies' offsets x.
   *
   * @param leavingBodyKg by batch, the mass at mid-step from which offsets are counted
   */
  double advance(int j, Swarm start, double arrivingKg, double[] leavingBodyKg) {
    int bin = now.batches.bin[j];
    sweepUp.note(j, leavingBodyKg);

    // Σx and Σx² over the bodies that were there, and those that arrive
    double centreKg = leavingBodyKg[j];
    double first = start.number[bin];
    double firstKg = first > 0 ? start.massKg[bin] / first + sweepUp.gainKg(bin) / 2 - centreKg : 0;
    double arrivedKg = arrivingKg - counts.arriving[bin] * centreKg;
    double sumKg = first * firstKg + arrivedKg;
    double sumKg2 =
        first * (start.varianceKg2[bin] + firstKg * firstKg)
            + (arrivingKg2[bin] - centreKg * (arrivingKg + arrivedKg));

    // Bodies leave with the batch's own variance, but for the targets of transitions.
    double spreadKg2 = now.shapes.spread[j].varianceKg2();
    double leavingKg2 = counts.leaving[j] * spreadKg2;
    Transitions transitions = now.transitions;
    for (int t = transitions.first[j]; t < transitions.first[j + 1]; t++) {
      double count = counts.transited[t];
      double offsetKg = transitions.targetOffsetKg[t];
      double beforeKg2 = transitions.beforeKg2[t] + offsetKg * offsetKg;
      if (transitions.stays(t, j)) {
        int i = transitions.projectile[t];
        double changeKg =
            now.rates.retainedShare(i, j) * (leavingBodyKg[i] + transitions.projectileOffsetKg[t]);
        double afterKg = offsetKg + changeKg;
        sumKg += count * changeKg;
        sumKg2 += count * (transitions.afterKg2[t] + afterKg * afterKg - beforeKg2);
      } else {
        leavingKg2 += count * (beforeKg2 - spreadKg2);
      }
    }

    // The sweep-up will widen all bodies alike, but arrivals are here for only half of the step.
    double halfSweptKg2 = (sweepUp.widened(bin, spreadKg2) - spreadKg2) / 2;
    sumKg -= counts.leavingOffsetKg[j];
    sumKg2 -= counts.arriving[bin] * halfSweptKg2 + leavingKg2;
    double bodies = counts.available[j] - counts.leaving[j];
    double meanKg = sumKg / bodies;
    return Math.max(0, sumKg2 / bodies - meanKg * meanKg);
  }
}
