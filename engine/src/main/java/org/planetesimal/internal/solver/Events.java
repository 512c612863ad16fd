package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.state.Swarm;

/**
 * Counts the mergers and losses of one step. Batches are taken lightest first, so each knows its
 * arrivals before it collides, and none can give more bodies than it has.
 */
final class Events {
  /** Mergers of each pair, numbered as in {@link Pairs}. */
  double[] mergers = new double[0];

  /** Bodies of each batch that left the annulus, by cause. */
  final Map<String, double[]> lost = new TreeMap<>();

  /** Bodies that arrive, by slot. */
  final double[] arriving;

  /** For each batch: bodies present or arriving, those of them that leave, and the mean number. */
  final double[] pool;

  final double[] leaving;
  final double[] meanNumber;

  /** Slots from here up stay empty. */
  int end;

  Events(int slots) {
    arriving = new double[slots];
    pool = new double[slots];
    leaving = new double[slots];
    meanNumber = new double[slots];
  }

  /** Returns the slot, from {@code lowest} up, for a merged body. */
  static int slotFor(double bodyKg, int lowest, double[] upperEdgeKg) {
    int slot = Math.min(lowest, upperEdgeKg.length - 1);
    while (bodyKg > upperEdgeKg[slot]) {
      slot++;
    }
    return slot;
  }

  /** Counts whole events, or expected ones where {@code rounding} is null. */
  void count(Swarm start, Tendencies now, double stepYr, @Nullable Rounding rounding) {
    Bodies bodies = now.bodies;
    if (mergers.length < Pairs.rowStart(bodies.count)) {
      mergers = new double[now.rates.merger.length];
    }
    Arrays.fill(arriving, 0, end, 0);
    end = start.end;
    for (int j = 0; j < bodies.count; j++) {
      int slot = bodies.slot[j];
      double decay = now.leavingPerYr[j] * stepYr;
      double staying = Decay.meanOfInitial(decay);
      meanNumber[j] =
          start.number[slot] * staying + arriving[slot] * Decay.meanOfArriving(decay, staying);
      pool[j] = start.number[slot] + arriving[slot];
      leaving[j] = 0;
      countSwallowed(j, now, meanNumber[j] * stepYr, rounding);
      countLifted(j, now, meanNumber[j] * stepYr, rounding, start.upperEdgeKg);
    }
    for (Map.Entry<String, double[]> cause : now.rates.loss.entrySet()) {
      double[] counts = lost.computeIfAbsent(cause.getKey(), unused -> new double[pool.length]);
      for (int j = 0; j < bodies.count; j++) {
        counts[j] = take(j, round(cause.getValue()[j] * meanNumber[j] * stepYr, rounding));
      }
    }
  }

  private void countSwallowed(
      int j, Tendencies now, double bodyYears, @Nullable Rounding rounding) {
    double[] rate = now.rates.merger;
    int row = Pairs.rowStart(j);
    int swallowed = now.firstLifting[j];
    for (int i = 0; i < swallowed; i++) {
      mergers[row + i] = take(i, round(rate[row + i] * meanNumber[i] * bodyYears, rounding));
    }
  }

  private void countLifted(
      int j, Tendencies now, double bodyYears, @Nullable Rounding rounding, double[] edgesKg) {
    Bodies bodies = now.bodies;
    int row = Pairs.rowStart(j);
    int target = bodies.slot[j] + 1;
    for (int i = now.firstLifting[j]; i <= j; i++) {
      double wanted = round(now.rates.merger[row + i] * meanNumber[i] * bodyYears, rounding);
      double left = Math.max(0, pool[j] - leaving[j]);
      double count = take(i, Math.min(wanted, i < j ? left : Math.floor(left / 2)));
      leaving[j] += count;
      mergers[row + i] = count;
      target = slotFor(bodies.massKg[i] + bodies.massKg[j], target, edgesKg);
      arriving[target] += count;
    }
    end = Math.max(end, target + 1);
  }

  private double take(int batch, double wanted) {
    double count = wanted;
    if (leaving[batch] + wanted > pool[batch]) {
      count = Math.max(0, pool[batch] - leaving[batch]);
    }
    leaving[batch] += count;
    return count;
  }

  private static double round(double expected, @Nullable Rounding rounding) {
    return rounding == null ? expected : rounding.round(expected);
  }
}
