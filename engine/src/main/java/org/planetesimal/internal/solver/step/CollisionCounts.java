package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Counts the collisions and losses of one step. Targets are taken lightest first, so each batch
 * knows its arrivals before it collides, and none can give more bodies than it has.
 */
final class CollisionCounts {
  /** Collisions with light projectiles, by pair. */
  double[] sweptUp = new double[0];

  /** Collisions with heavy ones, by transition. */
  double[] transited = new double[0];

  /** By cause and batch: the bodies that leave the annulus. */
  final Map<String, double[]> lost = new TreeMap<>();

  /** By bin: the bodies that arrive from lighter batches. */
  final double[] arriving;

  /**
   * By batch: the bodies that are there or arrive, those of them that leave, and the mean number
   * over the step.
   */
  final double[] available;

  final double[] leaving;
  final double[] meanNumber;

  /** By batch: the sum of the leaving bodies' offsets from its mean mass. */
  final double[] leavingOffsetKg;

  /** Bins from here up stay empty. */
  int end;

  double stepYr;

  /**
   * By bin: the fragments and remnants that are predicted to fall into it. They collide, but cannot
   * be taken.
   */
  private final double[] infall;

  private final Repairs repairs;

  CollisionCounts(int bins, Repairs repairs) {
    this.repairs = repairs;
    arriving = new double[bins];
    infall = new double[bins];
    available = new double[bins];
    leaving = new double[bins];
    leavingOffsetKg = new double[bins];
    meanNumber = new double[bins];
  }

  void expectInfall(int bin, double bodies) {
    infall[bin] = bodies;
  }

  /** Finds the expected counts, which are fractions, with no infall. */
  void predict(Swarm start, Tendencies now, double years) {
    Arrays.fill(infall, 0, end, 0);
    count(start, now, years, null);
  }

  /** Counts whole collisions, or expected ones where {@code rounding} is null. */
  void count(Swarm start, Tendencies now, double years, @Nullable RandomRounding rounding) {
    stepYr = years;
    ScaledBatches batches = now.batches;
    if (sweptUp.length < Pairs.rowStart(batches.count)) {
      sweptUp = new double[now.rates.collision.length];
    }
    if (transited.length < now.transitions.first[batches.count]) {
      transited = new double[now.transitions.perYr.length];
    }
    Arrays.fill(arriving, 0, end, 0);
    Arrays.fill(leaving, 0, batches.count, 0);
    Arrays.fill(leavingOffsetKg, 0, batches.count, 0);
    end = start.end;
    for (int j = 0; j < now.firstCounted; j++) {
      meanNumber[j] = batches.number[j];
      available[j] = start.number[batches.bin[j]];
    }
    for (int j = now.firstCounted; j < batches.count; j++) {
      int bin = batches.bin[j];
      // The mean of dn/dt = arrivals − n × leavingPerYr over the step
      double decay = now.leavingPerYr[j] * stepYr;
      double phi1 = Decay.phi1(decay);
      meanNumber[j] =
          start.number[bin] * phi1 + (arriving[bin] + infall[bin]) * Decay.phi2(decay, phi1);
      available[j] = start.number[bin] + arriving[bin];
      countSweptUp(j, now, meanNumber[j] * stepYr, rounding);
      countTransitions(j, now, meanNumber[j] * stepYr, rounding);
    }
    for (Map.Entry<String, double[]> cause : now.rates.loss.entrySet()) {
      double[] bodies = lost(cause.getKey());
      for (int j = now.firstCounted; j < batches.count; j++) {
        bodies[j] = take(j, batches, round(cause.getValue()[j] * meanNumber[j] * stepYr, rounding));
      }
    }
  }

  /** Returns the counts of one cause of loss, by batch. */
  double[] lost(String cause) {
    return lost.computeIfAbsent(cause, unused -> new double[available.length]);
  }

  private void countSweptUp(
      int j, Tendencies now, double bodyYears, @Nullable RandomRounding rounding) {
    double[] rate = now.rates.collision;
    int row = Pairs.rowStart(j);
    int light = now.firstHeavy[j];
    for (int i = 0; i < light; i++) {
      sweptUp[row + i] =
          take(i, now.batches, round(rate[row + i] * meanNumber[i] * bodyYears, rounding));
    }
  }

  private void countTransitions(
      int j, Tendencies now, double bodyYears, @Nullable RandomRounding rounding) {
    Transitions transitions = now.transitions;
    for (int t = transitions.first[j]; t < transitions.first[j + 1]; t++) {
      int i = transitions.projectile[t];
      double wanted = round(transitions.perYr[t] * meanNumber[i] * bodyYears, rounding);
      double left = available[j] > leaving[j] ? available[j] - leaving[j] : 0;
      double most = i < j ? left : Math.floor(left / 2);
      if (wanted > most) {
        repairs.note(Repair.BODIES_LACKING, (wanted - most) * now.batches.bodyMassKg[i]);
      }
      double count = take(i, now.batches, wanted < most ? wanted : most);
      transited[t] = count;
      leavingOffsetKg[i] += count * transitions.projectileOffsetKg[t];
      if (!transitions.stays(t, j)) {
        leaving[j] += count;
        leavingOffsetKg[j] += count * transitions.targetOffsetKg[t];
      }
      int toBin = transitions.toBin[t];
      if (toBin > now.batches.bin[j]) {
        arriving[toBin] += count;
        end = Math.max(end, toBin + 1);
      }
    }
  }

  /** Takes bodies out of a batch, and returns how many it had to give. */
  private double take(int batch, ScaledBatches batches, double wanted) {
    double count = wanted;
    if (leaving[batch] + wanted > available[batch]) {
      count = Math.max(0, available[batch] - leaving[batch]);
      repairs.note(Repair.BODIES_LACKING, (wanted - count) * batches.bodyMassKg[batch]);
    }
    leaving[batch] += count;
    return count;
  }

  private static double round(double expected, @Nullable RandomRounding rounding) {
    return rounding == null ? expected : rounding.round(expected);
  }
}
