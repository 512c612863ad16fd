package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What the processes add up to, per year, indexed like {@link Bodies}. */
public final class Rates {
  public final Heating e2;
  public final Heating i2;

  /** The chance that a body leaves the annulus, by cause. */
  final Map<String, double[]> loss = new TreeMap<>();

  /** Batches i ≤ j collide at n_i n_j times the entry at {@link Pairs#rowStart}(j) + i. */
  public double[] collision = new double[0];

  public Outcome outcome = Outcome.MERGER;

  /** Whether a merger loses the pair's relative motion, as conserving momentum demands. */
  public boolean mergersDissipate;

  /** The shortest time over which a process changes by itself, whatever the bodies do. */
  public double changeTimeYr;

  Rates(int slots) {
    e2 = new Heating(slots);
    i2 = new Heating(slots);
  }

  /** Returns the array of loss rates that the ledger books under {@code cause}. */
  public double[] loss(String cause) {
    return loss.computeIfAbsent(cause, unused -> new double[e2.source.length]);
  }

  /** Returns the kernel A of two batches in either order; near enough, within a batch. */
  double kernel(int one, int other) {
    double rate = collision[Pairs.rowStart(Math.max(one, other)) + Math.min(one, other)];
    return one == other ? 2 * rate : rate;
  }

  void clear(int batches) {
    e2.clear(batches);
    i2.clear(batches);
    for (double[] rates : loss.values()) {
      Arrays.fill(rates, 0, batches, 0);
    }
    mergersDissipate = false;
    changeTimeYr = Double.POSITIVE_INFINITY;
  }
}
