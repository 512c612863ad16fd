package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Counts the collisions and losses of one step. Batches are taken lightest first, so each knows its
 * arrivals before it collides, and none can give more bodies than it has. Of the {@link Cascade}'s
 * collisions, only those with bodies above it are counted.
 */
final class Events {
  /** Collisions of each pair with a light partner, numbered as in {@link Pairs}. */
  double[] swept = new double[0];

  /** Collisions that take each of the {@link Routes}. */
  double[] routed = new double[0];

  /** Bodies of each batch that left the annulus, by cause. */
  final Map<String, double[]> lost = new TreeMap<>();

  /** Bodies that arrive from lighter batches, by slot. */
  final double[] arriving;

  /** For each batch: bodies present or arriving, those of them that leave, and the mean number. */
  final double[] pool;

  final double[] leaving;
  final double[] meanNumber;

  /** The sum of the leaving bodies' offsets from their batch's mean mass. */
  final double[] leavingOffsetKg;

  /** By slot: the bodies that are expected to come down into it, which are not counted here. */
  final double[] returning;

  /** Slots from here up stay empty. */
  int end;

  double stepYr;

  private final Repairs repairs;

  Events(int slots, Repairs repairs) {
    this.repairs = repairs;
    arriving = new double[slots];
    returning = new double[slots];
    pool = new double[slots];
    leaving = new double[slots];
    leavingOffsetKg = new double[slots];
    meanNumber = new double[slots];
  }

  /** Counts whole events, or expected ones where {@code rounding} is null. */
  void count(Swarm start, Tendencies now, double stepYr, @Nullable Rounding rounding) {
    this.stepYr = stepYr;
    Bodies bodies = now.bodies;
    if (swept.length < Pairs.rowStart(bodies.count)) {
      swept = new double[now.rates.collision.length];
    }
    if (routed.length < now.routes.first[bodies.count]) {
      routed = new double[now.routes.perYr.length];
    }
    Arrays.fill(arriving, 0, end, 0);
    end = start.end;
    for (int j = 0; j < now.firstCounted; j++) {
      meanNumber[j] = bodies.number[j];
      pool[j] = start.number[bodies.slot[j]];
      leaving[j] = 0;
      leavingOffsetKg[j] = 0;
    }
    for (int j = now.firstCounted; j < bodies.count; j++) {
      int slot = bodies.slot[j];
      double decay = now.leavingPerYr[j] * stepYr;
      double staying = Decay.meanOfInitial(decay);
      double coming = arriving[slot] + returning[slot];
      meanNumber[j] = start.number[slot] * staying + coming * Decay.meanOfArriving(decay, staying);
      pool[j] = start.number[slot] + arriving[slot];
      leaving[j] = 0;
      leavingOffsetKg[j] = 0;
      countSwept(j, now, meanNumber[j] * stepYr, rounding);
      countRouted(j, now, meanNumber[j] * stepYr, rounding);
    }
    for (Map.Entry<String, double[]> cause : now.rates.loss.entrySet()) {
      double[] counts = lost(cause.getKey());
      for (int j = now.firstCounted; j < bodies.count; j++) {
        counts[j] = take(j, bodies, round(cause.getValue()[j] * meanNumber[j] * stepYr, rounding));
      }
    }
  }

  /** Returns the counts of one cause of loss, by batch. */
  double[] lost(String cause) {
    return lost.computeIfAbsent(cause, unused -> new double[pool.length]);
  }

  private void countSwept(int j, Tendencies now, double bodyYears, @Nullable Rounding rounding) {
    double[] rate = now.rates.collision;
    int row = Pairs.rowStart(j);
    int light = now.firstHeavy[j];
    for (int i = 0; i < light; i++) {
      swept[row + i] =
          take(i, now.bodies, round(rate[row + i] * meanNumber[i] * bodyYears, rounding));
    }
  }

  private void countRouted(int j, Tendencies now, double bodyYears, @Nullable Rounding rounding) {
    Routes routes = now.routes;
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      int i = routes.partner[route];
      double wanted = round(routes.perYr[route] * meanNumber[i] * bodyYears, rounding);
      double left = pool[j] > leaving[j] ? pool[j] - leaving[j] : 0;
      double most = i < j ? left : Math.floor(left / 2);
      if (wanted > most) {
        repairs.note(Repair.BODIES_LACKING, (wanted - most) * now.bodies.massKg[i]);
      }
      double count = take(i, now.bodies, wanted < most ? wanted : most);
      routed[route] = count;
      leavingOffsetKg[i] += count * routes.smallOffsetKg[route];
      if (!routes.stays(route, j)) {
        leaving[j] += count;
        leavingOffsetKg[j] += count * routes.largeOffsetKg[route];
      }
      int target = routes.slot[route];
      if (target > now.bodies.slot[j]) {
        arriving[target] += count;
        end = Math.max(end, target + 1);
      }
    }
  }

  private double take(int batch, Bodies bodies, double wanted) {
    double count = wanted;
    if (leaving[batch] + wanted > pool[batch]) {
      count = Math.max(0, pool[batch] - leaving[batch]);
      repairs.note(Repair.BODIES_LACKING, (wanted - count) * bodies.massKg[batch]);
    }
    leaving[batch] += count;
    return count;
  }

  private static double round(double expected, @Nullable Rounding rounding) {
    return rounding == null ? expected : rounding.round(expected);
  }
}
