package org.planetesimal.internal.solver.process;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The sum of all processes, per year, indexed like the {@link ScaledBatches}. */
public final class Rates {
  public final HeatingRates e2;
  public final HeatingRates i2;

  /** The chance that a body leaves the annulus, by the cause under which the ledger books it. */
  public final Map<String, double[]> loss = new TreeMap<>();

  /** The mass that a body loses to projectiles too small to be followed. */
  public final double[] ghostErosionKgPerYr;

  /** Batches i ≤ j collide at n_i n_j times the entry at {@link Pairs#rowStart}(j) + i. */
  public double[] collision = new double[0];

  /** By pair, the {@link #retainedShare}; empty where every collision is a merger. */
  public double[] retained = new double[0];

  public MergerRule mergerRule = MergerRule.MASS_WEIGHTED;

  /** The shortest time over which a process changes by itself, as the gas does when it fades. */
  public double changeTimeYr;

  public Rates(int mostBatches) {
    e2 = new HeatingRates(mostBatches);
    i2 = new HeatingRates(mostBatches);
    ghostErosionKgPerYr = new double[mostBatches];
  }

  /** Returns the rates of one cause of loss, to be added to. */
  public double[] loss(String cause) {
    return loss.computeIfAbsent(cause, unused -> new double[e2.source.length]);
  }

  /** Returns the chance a year that a body leaves the annulus, by any cause. */
  public double lossPerYr(int batch) {
    double sum = 0;
    for (double[] rates : loss.values()) {
      sum += rates[batch];
    }
    return sum;
  }

  /**
   * Returns the target's gain in one collision over the projectile's mass: 1 in a merger, and below
   * 0 if it is eroded.
   */
  public double retainedShare(int i, int j) {
    return retained.length == 0 ? 1 : retained[Pairs.rowStart(j) + i];
  }

  /**
   * Returns the kernel A of two batches in either order. Within a batch it includes the factor (n −
   * 1) / n.
   */
  public double kernel(int one, int other) {
    double rate = collision[Pairs.rowStart(Math.max(one, other)) + Math.min(one, other)];
    return one == other ? 2 * rate : rate;
  }

  public void clear(int batches) {
    e2.clear(batches);
    i2.clear(batches);
    for (double[] rates : loss.values()) {
      Arrays.fill(rates, 0, batches, 0);
    }
    mergerRule = MergerRule.MASS_WEIGHTED;
    changeTimeYr = Double.POSITIVE_INFINITY;
  }
}
