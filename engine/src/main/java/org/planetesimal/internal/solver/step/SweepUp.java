package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Spread;
import org.planetesimal.internal.state.Swarm;

/**
 * What a step's light projectiles do to the masses in a batch, in the smooth scheme.
 *
 * <p>A gain with the mean g and the variance v is taken as a jump of (g² + v) / g, made by the
 * share g² / (g² + v) of the bodies at the end of the step. That has the right mean and variance,
 * whether each body meets a million projectiles or few meet one. The bodies that jump over an edge
 * change bins, so no batch moves as a lump.
 */
final class SweepUp {
  /**
   * Gains and losses may cancel, and a jump that had all their variance would then be huge. It is
   * limited to this share of a body's mass.
   */
  private static final double LONGEST_JUMP = 0.25;

  /** By bin: a body's mean gain, its variance, and its slope against the body's mass. */
  private final double[] gainKg;

  private final double[] scatterKg2;
  private final double[] widening;

  private final Spread spread = new Spread();
  private final BinSplit split;
  private final Swarm crossed;
  private final Tendencies now;
  private final CollisionCounts counts;

  SweepUp(Swarm like, Tendencies now, CollisionCounts counts) {
    this.now = now;
    this.counts = counts;
    gainKg = new double[like.bins()];
    scatterKg2 = new double[like.bins()];
    widening = new double[like.bins()];
    split = new BinSplit(like.upperEdgeKg);
    crossed = like.emptyLike();
  }

  void begin() {
    int bins = counts.end;
    Arrays.fill(gainKg, 0, bins, 0);
    Arrays.fill(scatterKg2, 0, bins, 0);
    Arrays.fill(widening, 0, bins, 0);
  }

  double gainKg(int bin) {
    return gainKg[bin];
  }

  /** Returns the variance that a bin has after the sweep-up, from what it had before. */
  double widened(int bin, double varianceKg2) {
    return varianceKg2 * (1 + widening[bin]) * (1 + widening[bin]) + scatterKg2[bin];
  }

  /** Sums up what batch j sweeps up, given the mass of each lighter batch's bodies. */
  void note(int j, double[] projectileKg) {
    ScaledBatches batches = now.batches;
    double number = counts.meanNumber[j];
    if (number <= 1) {
      return;
    }
    double[] rate = now.rates.collision;
    int row = Pairs.rowStart(j);
    int lighterRow = Pairs.rowStart(now.shapes.lighter(j));
    int heavierRow = Pairs.rowStart(now.shapes.heavier(j));
    double sumKg = 0;
    double sumKg2 = 0;
    double lighterGrowth = 0;
    double growth = 0;
    double heavierGrowth = 0;
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      double retained = now.rates.retainedShare(i, j);
      double changeKg = retained * projectileKg[i];
      sumKg += counts.sweptUp[row + i] * changeKg;
      sumKg2 += counts.sweptUp[row + i] * changeKg * changeKg;
      double retainedMass = retained * batches.batchMass[i];
      lighterGrowth += rate[lighterRow + i] * retainedMass;
      growth += rate[row + i] * retainedMass;
      heavierGrowth += rate[heavierRow + i] * retainedMass;
    }
    int bin = batches.bin[j];
    gainKg[bin] = sumKg / number - now.rates.ghostErosionKgPerYr[j] * counts.stepYr;
    scatterKg2[bin] = sumKg2 / number * (1 - 1 / number);
    double slope = gainKg[bin] * now.shapes.slopePerKg(j, lighterGrowth, growth, heavierGrowth);
    // Offsets grow as exp(slope), here to second order.
    widening[bin] = slope * (1 + slope / 2);
  }

  /** Makes the jumps, in a swarm whose masses include the gain and whose variances do not. */
  void finish(Swarm after, RandomRounding rounding, Repairs repairs) {
    crossed.clear();
    for (int bin = now.firstCountedBin; bin < after.end; bin++) {
      if (after.number[bin] > 1) {
        jump(after, bin, rounding, repairs);
      } else {
        after.varianceKg2[bin] = 0;
      }
    }
    after.addAll(crossed);
  }

  private void jump(Swarm after, int bin, RandomRounding rounding, Repairs repairs) {
    double bodies = after.number[bin];
    double meanKg = after.massKg[bin] / bodies;
    double gain2 = gainKg[bin] * gainKg[bin];
    double beforeKg = meanKg - gainKg[bin];
    double lowKg = after.lowerEdgeKg(bin);
    spread.fit(after.varianceKg2[bin], beforeKg - lowKg, after.upperEdgeKg[bin] - beforeKg);
    double jumping = gain2 / (gain2 + scatterKg2[bin]);
    double fewest =
        now.fragments.occur() ? Math.min(1, Math.abs(gainKg[bin]) / (LONGEST_JUMP * meanKg)) : 0;
    if (jumping < fewest) {
      repairs.note(Repair.SPREAD_CLIPPED, 0);
      jumping = fewest;
    }
    double centreKg = beforeKg + gainKg[bin] / jumping;
    double stretch = 1 + widening[bin] / jumping;

    // Sums of the offsets from the mean, and of their squares, over the bodies that are left.
    double left = bodies;
    double sumKg = 0;
    double sumKg2 = bodies * widened(bin, spread.shownKg2());
    int parts = gain2 > 0 ? split.find(spread, centreKg, stretch, bin) : 0;
    for (int part = parts - 1; part >= 0; part--) {
      double count =
          split.bin[part] == bin ? 0 : rounding.round(bodies * jumping * split.share[part]);
      double bodyKg = centreKg + stretch * split.offsetKg[part];
      // If all would go, or the rest would drop below the bin, none jumps; the batch moves with its
      // mean.
      boolean leavesEnough = after.massKg[bin] - count * bodyKg > (left - count) * lowKg;
      if (count > 0 && count < left && leavesEnough && bodyKg > 0) {
        double varianceKg2 = stretch * stretch * split.varianceKg2[part];
        crossed.add(count, count * bodyKg, varianceKg2, after.e2[bin], after.i2[bin]);
        after.massKg[bin] -= count * bodyKg;
        left -= count;
        sumKg -= count * (bodyKg - meanKg);
        sumKg2 -= count * (varianceKg2 + (bodyKg - meanKg) * (bodyKg - meanKg));
      } else if (count > 0) {
        repairs.note(Repair.SPREAD_CLIPPED, 0);
      }
    }
    after.number[bin] = left;
    after.varianceKg2[bin] = left > 1 ? Math.max(0, (sumKg2 - sumKg * sumKg / left) / left) : 0;
  }
}
