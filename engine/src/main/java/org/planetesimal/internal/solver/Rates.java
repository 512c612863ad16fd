package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What the processes add up to, per year, indexed like {@link Bodies}. */
public final class Rates {
  /** S and D in d(e²)/dt = S − D e², and the same for i². */
  public final double[] sourceE2;

  public final double[] decayE2;
  public final double[] sourceI2;
  public final double[] decayI2;

  /** The chance that a body leaves the annulus, by cause. */
  final Map<String, double[]> loss = new TreeMap<>();

  /** Batches i ≤ j merge at n_i n_j times the entry at {@link Pairs#rowStart}(j) + i. */
  public double[] merger = new double[0];

  /** Whether a merger loses the pair's relative motion, as conserving momentum demands. */
  public boolean mergersDissipate;

  /** The shortest time over which a process changes by itself, whatever the bodies do. */
  public double changeTimeYr;

  Rates(int slots) {
    sourceE2 = new double[slots];
    decayE2 = new double[slots];
    sourceI2 = new double[slots];
    decayI2 = new double[slots];
  }

  /** Returns the array of loss rates that the ledger books under {@code cause}. */
  public double[] loss(String cause) {
    return loss.computeIfAbsent(cause, unused -> new double[sourceE2.length]);
  }

  void clear(int batches) {
    Arrays.fill(sourceE2, 0, batches, 0);
    Arrays.fill(decayE2, 0, batches, 0);
    Arrays.fill(sourceI2, 0, batches, 0);
    Arrays.fill(decayI2, 0, batches, 0);
    for (double[] rates : loss.values()) {
      Arrays.fill(rates, 0, batches, 0);
    }
    mergersDissipate = false;
    changeTimeYr = Double.POSITIVE_INFINITY;
  }

  void addVelocityRates(Rates other, int batches) {
    for (int batch = 0; batch < batches; batch++) {
      sourceE2[batch] += other.sourceE2[batch];
      decayE2[batch] += other.decayE2[batch];
      sourceI2[batch] += other.sourceI2[batch];
      decayI2[batch] += other.decayI2[batch];
    }
  }

  /** Turns a negative source into a decay of the same size, so that speeds stay positive. */
  void foldNegativeSources(Bodies bodies) {
    fold(sourceE2, decayE2, bodies.e2, bodies.count);
    fold(sourceI2, decayI2, bodies.i2, bodies.count);
  }

  private static void fold(double[] source, double[] decay, double[] value, int batches) {
    for (int batch = 0; batch < batches; batch++) {
      if (source[batch] < 0) {
        decay[batch] -= source[batch] / value[batch];
        source[batch] = 0;
      }
    }
  }
}
