package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.state.Spread;
import org.planetesimal.internal.state.Swarm;

/**
 * The smooth scheme's part of a step: it follows the variance of each batch's masses, and sends on
 * the bodies that sweeping has carried over an edge.
 *
 * <p>Heavy partners are reckoned with first, in a frame that moves with the sweeping. The sweeping
 * itself is then one jump, made by one share of the bodies. These two numbers give the right mean
 * and variance of the gain, whether each body meets a million partners in the step or few meet one.
 */
final class Spreading {
  static final double FEW = 2;

  /**
   * By slot: a body's mean gain by sweeping, its variance, and its slope against the body's mass.
   */
  private final double[] sweptKg;

  private final double[] scatterKg2;
  private final double[] widening;

  /** By slot: Σ m² of the bodies that arrive. */
  private final double[] arrivingKg2;

  private final Spread spread = new Spread();
  private final Landing landing;
  private final Swarm crossed;

  Spreading(Swarm like) {
    sweptKg = new double[like.slots()];
    scatterKg2 = new double[like.slots()];
    widening = new double[like.slots()];
    arrivingKg2 = new double[like.slots()];
    landing = new Landing(like.upperEdgeKg);
    crossed = like.emptyLike();
  }

  void begin(int slots) {
    Arrays.fill(sweptKg, 0, slots, 0);
    Arrays.fill(scatterKg2, 0, slots, 0);
    Arrays.fill(widening, 0, slots, 0);
    Arrays.fill(arrivingKg2, 0, slots, 0);
  }

  void arrive(int slot, double bodies, double totalKg, double varianceKg2) {
    arrivingKg2[slot] += totalKg * totalKg / bodies + bodies * varianceKg2;
  }

  /** Returns the variance of the arrivals alone. */
  double ofArrivals(int slot, double bodies, double totalKg) {
    double meanKg = totalKg / bodies;
    return Math.max(0, arrivingKg2[slot] / bodies - meanKg * meanKg);
  }

  /** Returns how far the slot's bodies were carried by the sweeping, on average. */
  double sweptKg(int slot) {
    return sweptKg[slot];
  }

  /** Returns the variance that a slot has after the sweeping, from what it had before. */
  double afterSweeping(int slot, double varianceKg2) {
    return varianceKg2 * (1 + widening[slot]) * (1 + widening[slot]) + scatterKg2[slot];
  }

  /**
   * Returns batch j's variance at the end of the step, but for the sweeping, which it notes.
   *
   * @param leavingKg by batch, the mass from which the routes' offsets are counted
   */
  double settle(
      int j, Swarm start, Tendencies now, Events events, double arrivingKg, double[] leavingKg) {
    int slot = now.bodies.slot[j];
    noteSweeping(j, now, events, leavingKg);

    // Sums of offsets, and of their squares, over all that are or come here.
    double centreKg = leavingKg[j];
    double first = start.number[slot];
    double startKg = first > 0 ? start.massKg[slot] / first + sweptKg[slot] / 2 - centreKg : 0;
    double arrivedKg = arrivingKg - events.arriving[slot] * centreKg;
    double sumKg = first * startKg + arrivedKg;
    double sumKg2 =
        first * (start.varianceKg2[slot] + startKg * startKg)
            + (arrivingKg2[slot] - centreKg * (arrivingKg + arrivedKg));

    double midwayKg2 = now.bodies.spread[j].varianceKg2();
    double leftKg = 0;
    double leftKg2 = events.leaving[j] * midwayKg2;
    Routes routes = now.routes;
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      double count = events.routed[route];
      double offsetKg = routes.largeOffsetKg[route];
      double beforeKg2 = routes.beforeKg2[route] + offsetKg * offsetKg;
      if (routes.stays(route, j)) {
        int i = routes.partner[route];
        double changeKg =
            now.rates.outcome.keptShare(now.bodies, i, j)
                * (leavingKg[i] + routes.smallOffsetKg[route]);
        double afterKg = offsetKg + changeKg;
        sumKg += count * changeKg;
        sumKg2 += count * (routes.afterKg2[route] + afterKg * afterKg - beforeKg2);
      } else {
        leftKg2 += count * (beforeKg2 - midwayKg2);
      }
    }
    leftKg = events.leavingOffsetKg[j];

    double bodies = events.pool[j];
    // Where most leave, what is left of the sums is noise; the rest are then taken to be like all.
    if (events.leaving[j] < bodies / 2) {
      double halfSweptKg2 = (afterSweeping(slot, midwayKg2) - midwayKg2) / 2;
      sumKg -= leftKg;
      sumKg2 += (events.leaving[j] - events.arriving[slot]) * halfSweptKg2 - leftKg2;
      bodies -= events.leaving[j];
    }
    double meanKg = sumKg / bodies;
    return Math.max(0, sumKg2 / bodies - meanKg * meanKg);
  }

  private void noteSweeping(int j, Tendencies now, Events events, double[] leavingKg) {
    Bodies bodies = now.bodies;
    double number = events.meanNumber[j];
    if (number <= 1) {
      return;
    }
    double[] rate = now.rates.collision;
    int row = Pairs.rowStart(j);
    int lighter = bodies.lighter(j);
    int heavierRow = Pairs.rowStart(bodies.heavier(j));
    int lighterRow = Pairs.rowStart(lighter);
    double gainKg = 0;
    double gainKg2 = 0;
    double below = 0;
    double here = 0;
    double above = 0;
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      double kept = now.rates.outcome.keptShare(bodies, i, j);
      double eachKg = kept * leavingKg[i];
      double allKg = events.swept[row + i] * eachKg;
      gainKg += allKg;
      gainKg2 += allKg * eachKg;
      double food = kept * bodies.totalMass[i];
      below += rate[lighterRow + i] * food;
      here += rate[row + i] * food;
      above += rate[heavierRow + i] * food;
    }
    int slot = bodies.slot[j];
    sweptKg[slot] = gainKg / number;
    scatterKg2[slot] = gainKg2 / number * (1 - 1 / number);
    double slope = sweptKg[slot] * bodies.steepnessPerKg(j, below, here, above);
    widening[slot] = slope * (1 + slope / 2);
  }

  /** Carries out the sweeping of the step last applied, and moves what crosses an edge. */
  void spill(Swarm after, Rounding rounding) {
    crossed.clear();
    for (int slot = 0; slot < after.end; slot++) {
      if (after.number[slot] >= FEW) {
        spill(after, slot, rounding);
      } else {
        after.varianceKg2[slot] = 0;
      }
    }
    after.addAll(crossed);
  }

  private void spill(Swarm after, int slot, Rounding rounding) {
    double bodies = after.number[slot];
    double meanKg = after.massKg[slot] / bodies;
    double gainKg = sweptKg[slot];
    double beforeKg = meanKg - gainKg;
    double lowKg = after.lowerEdgeKg(slot);
    spread.fit(after.varianceKg2[slot], beforeKg - lowKg, after.upperEdgeKg[slot] - beforeKg);
    double sumKg2 = bodies * afterSweeping(slot, spread.varianceKg2());
    double sumKg = 0;
    double left = bodies;
    if (gainKg != 0) {
      double jumping = gainKg * gainKg / (gainKg * gainKg + scatterKg2[slot]);
      double centreKg = beforeKg + gainKg / jumping;
      double stretch = Math.max(0.5, Math.min(2, 1 + widening[slot] / jumping));
      int parts = landing.find(spread, centreKg, stretch, slot);
      for (int part = parts - 1; part >= 0; part--) {
        if (landing.slot[part] == slot) {
          continue;
        }
        double count = rounding.round(bodies * jumping * landing.share[part]);
        double offsetKg = centreKg + stretch * landing.offsetKg[part] - meanKg;
        // If all would go, or the rest could not pay for them, the batch moves by its mean alone.
        if (count > 0
            && count < left
            && sumKg - count * offsetKg
                > (left - count) * (Math.min(lowKg, meanKg / 2 + lowKg / 2) - meanKg)) {
          double varianceKg2 = stretch * stretch * landing.varianceKg2[part];
          crossed.add(
              count, count * (meanKg + offsetKg), varianceKg2, after.e2[slot], after.i2[slot]);
          after.massKg[slot] -= count * (meanKg + offsetKg);
          left -= count;
          sumKg -= count * offsetKg;
          sumKg2 -= count * (varianceKg2 + offsetKg * offsetKg);
        }
      }
    }
    after.number[slot] = left;
    after.varianceKg2[slot] = left < 2 ? 0 : Math.max(0, (sumKg2 - sumKg * sumKg / left) / left);
  }
}
