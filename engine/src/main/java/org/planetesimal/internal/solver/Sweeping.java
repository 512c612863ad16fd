package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Spread;
import org.planetesimal.internal.state.Swarm;

/**
 * What a step's light partners do to the masses in a batch, in the smooth scheme.
 *
 * <p>It is taken as one jump, made by one share of the bodies at the end of the step. Those two
 * numbers give the gain its right mean and variance, whether each body meets a million partners or
 * few meet one. The bodies that jump over an edge change slots, so no batch moves as a lump.
 */
final class Sweeping {
  /**
   * Gains and losses may cancel, and a jump that had all their variance would then be huge. It is
   * kept to this share of a body's mass.
   */
  private static final double LONGEST_JUMP = 0.25;

  /** By slot: a body's mean gain, its variance, and its slope against the body's mass. */
  private final double[] gainKg;

  private final double[] scatterKg2;
  private final double[] widening;

  private final Spread spread = new Spread();
  private final Landing landing;
  private final Swarm crossed;
  private final boolean wears;

  Sweeping(Swarm like, boolean wears) {
    this.wears = wears;
    gainKg = new double[like.slots()];
    scatterKg2 = new double[like.slots()];
    widening = new double[like.slots()];
    landing = new Landing(like.upperEdgeKg);
    crossed = like.emptyLike();
  }

  void begin(int slots) {
    Arrays.fill(gainKg, 0, slots, 0);
    Arrays.fill(scatterKg2, 0, slots, 0);
    Arrays.fill(widening, 0, slots, 0);
  }

  double gainKg(int slot) {
    return gainKg[slot];
  }

  /** Returns the variance that a slot has after the sweeping, from what it had before. */
  double widened(int slot, double varianceKg2) {
    return varianceKg2 * (1 + widening[slot]) * (1 + widening[slot]) + scatterKg2[slot];
  }

  /** Sums up what batch j sweeps, given the mass of each lighter batch's bodies. */
  void note(int j, Tendencies now, Events events, double[] eachKg) {
    Bodies bodies = now.bodies;
    double number = events.meanNumber[j];
    if (number <= 1) {
      return;
    }
    double[] rate = now.rates.collision;
    int row = Pairs.rowStart(j);
    int lighterRow = Pairs.rowStart(bodies.lighter(j));
    int heavierRow = Pairs.rowStart(bodies.heavier(j));
    double sumKg = 0;
    double sumKg2 = 0;
    double lighterGrowth = 0;
    double growth = 0;
    double heavierGrowth = 0;
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      double kept = now.rates.keptShare(i, j);
      double changeKg = kept * eachKg[i];
      sumKg += events.swept[row + i] * changeKg;
      sumKg2 += events.swept[row + i] * changeKg * changeKg;
      double food = kept * bodies.totalMass[i];
      lighterGrowth += rate[lighterRow + i] * food;
      growth += rate[row + i] * food;
      heavierGrowth += rate[heavierRow + i] * food;
    }
    int slot = bodies.slot[j];
    gainKg[slot] = sumKg / number - now.ghosts.wearKgPerYr[j] * events.stepYr;
    scatterKg2[slot] = sumKg2 / number * (1 - 1 / number);
    double slope = gainKg[slot] * bodies.steepnessPerKg(j, lighterGrowth, growth, heavierGrowth);
    widening[slot] = slope * (1 + slope / 2);
  }

  /** Makes the jumps, in a swarm whose masses include the gain and whose variances do not. */
  void finish(Swarm after, int firstSlot, Rounding rounding, Repairs repairs) {
    crossed.clear();
    for (int slot = firstSlot; slot < after.end; slot++) {
      if (after.number[slot] > 1) {
        jump(after, slot, rounding, repairs);
      } else {
        after.varianceKg2[slot] = 0;
      }
    }
    after.addAll(crossed);
  }

  private void jump(Swarm after, int slot, Rounding rounding, Repairs repairs) {
    double bodies = after.number[slot];
    double meanKg = after.massKg[slot] / bodies;
    double gain2 = gainKg[slot] * gainKg[slot];
    double beforeKg = meanKg - gainKg[slot];
    double lowKg = after.lowerEdgeKg(slot);
    spread.fit(after.varianceKg2[slot], beforeKg - lowKg, after.upperEdgeKg[slot] - beforeKg);
    double jumping = gain2 / (gain2 + scatterKg2[slot]);
    double fewest = wears ? Math.min(1, Math.abs(gainKg[slot]) / (LONGEST_JUMP * meanKg)) : 0;
    if (jumping < fewest) {
      repairs.note(Repair.SPREAD_CLIPPED, 0);
      jumping = fewest;
    }
    double centreKg = beforeKg + gainKg[slot] / jumping;
    double stretch = 1 + widening[slot] / jumping;

    // Sums of the offsets from the mean, and of their squares, over the bodies that are left.
    double left = bodies;
    double sumKg = 0;
    double sumKg2 = bodies * widened(slot, spread.shownKg2());
    int parts = gain2 > 0 ? landing.find(spread, centreKg, stretch, slot) : 0;
    for (int part = parts - 1; part >= 0; part--) {
      double count =
          landing.slot[part] == slot ? 0 : rounding.round(bodies * jumping * landing.share[part]);
      double bodyKg = centreKg + stretch * landing.offsetKg[part];
      // If all would go, or the rest would drop below the slot, the mean alone decides.
      boolean affordable = after.massKg[slot] - count * bodyKg > (left - count) * lowKg;
      if (count > 0 && count < left && affordable && bodyKg > 0) {
        double varianceKg2 = stretch * stretch * landing.varianceKg2[part];
        crossed.add(count, count * bodyKg, varianceKg2, after.e2[slot], after.i2[slot]);
        after.massKg[slot] -= count * bodyKg;
        left -= count;
        sumKg -= count * (bodyKg - meanKg);
        sumKg2 -= count * (varianceKg2 + (bodyKg - meanKg) * (bodyKg - meanKg));
      } else if (count > 0) {
        repairs.note(Repair.SPREAD_CLIPPED, 0);
      }
    }
    after.number[slot] = left;
    after.varianceKg2[slot] = left > 1 ? Math.max(0, (sumKg2 - sumKg * sumKg / left) / left) : 0;
  }
}
