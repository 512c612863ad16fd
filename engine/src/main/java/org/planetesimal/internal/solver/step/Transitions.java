package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Spread;

/**
 * The collisions with heavy projectiles, by the bin in which the target ends up.
 *
 * <p>A pair of batches has one transition for each such bin. An offset is the mean mass of the
 * bodies that make a transition, less that of their batch. Where all bodies of a batch are alike,
 * the offsets are 0 and a pair has one transition.
 */
final class Transitions {
  /**
   * The most by which a projectile's spread widens its target's. A very narrow batch has a long,
   * thin tail, which would be stretched to negative masses.
   */
  private static final double MOST_WIDENING = 2;

  /**
   * A projectile that ejects mass is at least this share of its batch's mean, or the ejecta could
   * be negative.
   */
  private static final double LIGHTEST_SHARE = 0.7;

  /** The transitions of target j are those from first[j] up to first[j + 1]. */
  final int[] first;

  int[] projectile = new int[0];
  int[] toBin = new int[0];

  /** Collisions a year, over n_i n_j. */
  double[] perYr = new double[0];

  double[] projectileOffsetKg = new double[0];
  double[] targetOffsetKg = new double[0];

  /** The variance of the targets' masses before the collision, and after it. */
  double[] beforeKg2 = new double[0];

  double[] afterKg2 = new double[0];

  /** How often one of the two bounds above was applied. */
  int clipped;

  private final ScaledBatches batches;
  private final Rates rates;
  private final MassShapes shapes;
  private final Fragments fragments;
  private final BinSplit split;
  private final Spread colliding = new Spread();
  private int count;

  Transitions(
      ScaledBatches batches,
      Rates rates,
      MassShapes shapes,
      Fragments fragments,
      double[] upperEdgeKg) {
    this.batches = batches;
    this.rates = rates;
    this.shapes = shapes;
    this.fragments = fragments;
    split = new BinSplit(upperEdgeKg);
    first = new int[upperEdgeKg.length + 1];
  }

  /**
   * Tells whether a transition of target j leaves it in its batch. Two bodies of one batch never
   * stay.
   */
  boolean stays(int t, int j) {
    return toBin[t] == batches.bin[j] && projectile[t] < j;
  }

  /** Forgets all transitions. Targets must then be added in order, from this one up. */
  void begin(int firstTarget) {
    first[firstTarget] = 0;
    count = 0;
    clipped = 0;
  }

  void addTarget(int j, int firstProjectile) {
    for (int i = firstProjectile; i <= j; i++) {
      addPair(i, j);
    }
    first[j + 1] = count;
  }

  /**
   * A target with the offset x ends with the mass centre + stretch × x. The variances of target and
   * projectile add, so stretch² = 1 + retained² σ_i² / σ_j². The projectile's offset is taken to go
   * with the target's, as that stretch demands.
   */
  private void addPair(int i, int j) {
    double ratePerYr = rates.collision[Pairs.rowStart(j) + i];
    double retained = rates.retainedShare(i, j);
    Spread targets = shapes.spread[j];
    double projectileKg2 = shapes.spread[i].varianceKg2();
    double targetKg2 = targets.varianceKg2();
    double meanOffsetKg = 0;
    double stretch = 1;
    if (targetKg2 > 0 && ratePerYr > 0) {
      // Heavier bodies of a batch collide more often, which shifts the mean by σ² ∂ ln A / ∂m.
      colliding.weigh(targets, kernelSlopePerKg(j, i));
      targets = colliding;
      meanOffsetKg = projectileKg2 * kernelSlopePerKg(i, j);
      stretch = Math.sqrt(1 + retained * retained * projectileKg2 / targetKg2);
      clipped += stretch > MOST_WIDENING ? 1 : 0;
      stretch = stretch < MOST_WIDENING ? stretch : MOST_WIDENING;
    }
    double centreKg =
        batches.bodyMassKg[j]
            + retained * (batches.bodyMassKg[i] + meanOffsetKg)
            - (stretch - 1) * targets.meanKg();
    double shattered = retained < 0 ? fragments.shatteredShare(i, j) : Double.NaN;
    if (shattered > 0) {
      stretch = shattered;
      centreKg = shattered * batches.bodyMassKg[j];
    }
    int parts = split.find(targets, centreKg, stretch, batches.bin[j]);
    makeRoom(count + parts);
    double perTargetOffset = stretch > 1 ? (stretch - 1) / retained : 0;
    double leastKg =
        retained < 1 ? (LIGHTEST_SHARE - 1) * batches.bodyMassKg[i] : Double.NEGATIVE_INFINITY;
    for (int part = 0; part < parts; part++) {
      projectile[count] = i;
      toBin[count] = split.bin[part];
      perYr[count] = ratePerYr * split.share[part];
      double offsetKg = meanOffsetKg + perTargetOffset * (split.offsetKg[part] - targets.meanKg());
      clipped += offsetKg < leastKg ? 1 : 0;
      projectileOffsetKg[count] = offsetKg < leastKg ? leastKg : offsetKg;
      targetOffsetKg[count] = split.offsetKg[part];
      beforeKg2[count] = split.varianceKg2[part];
      afterKg2[count++] = stretch * stretch * split.varianceKg2[part];
    }
  }

  /** Returns ∂ ln A / ∂m for one batch of a pair. */
  private double kernelSlopePerKg(int batch, int other) {
    return shapes.slopePerKg(
        batch,
        rates.kernel(shapes.lighter(batch), other),
        rates.kernel(batch, other),
        rates.kernel(shapes.heavier(batch), other));
  }

  private void makeRoom(int wanted) {
    if (wanted > projectile.length) {
      int room = wanted + wanted / 2;
      projectile = Arrays.copyOf(projectile, room);
      toBin = Arrays.copyOf(toBin, room);
      perYr = Arrays.copyOf(perYr, room);
      projectileOffsetKg = Arrays.copyOf(projectileOffsetKg, room);
      targetOffsetKg = Arrays.copyOf(targetOffsetKg, room);
      beforeKg2 = Arrays.copyOf(beforeKg2, room);
      afterKg2 = Arrays.copyOf(afterKg2, room);
    }
  }
}
