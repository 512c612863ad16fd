package org.planetesimal.internal.solver.process;

import java.util.Arrays;

/** The terms of dy/dt = S − D y for each batch, per year, where y is e² or i². */
public final class HeatingRates {
  public final double[] source;
  public final double[] decay;

  /**
   * The part of D that is friction, whose energy other batches gain. A process adds it here and not
   * to {@link #decay}, which includes it once all processes are done.
   */
  public final double[] exchange;

  /**
   * −∂S/∂y, where S is a small difference of terms that vary steeply with y. It is no part of the
   * rate. The step uses it to treat S implicitly, and would otherwise oscillate.
   */
  public final double[] stiffness;

  HeatingRates(int bins) {
    stiffness = new double[bins];
    source = new double[bins];
    decay = new double[bins];
    exchange = new double[bins];
  }

  /** Returns dy/dt. */
  public double net(int batch, double square) {
    return source[batch] - decay[batch] * square;
  }

  /**
   * Returns S + stiffness × y. With {@link #stiffDecay} that gives the equation linearised about
   * this y.
   */
  public double sourceAbout(int batch, double square) {
    return source[batch] + stiffness[batch] * square;
  }

  /** Returns the D that goes with {@link #sourceAbout}. */
  public double stiffDecay(int batch) {
    return decay[batch] + stiffness[batch];
  }

  void clear(int batches) {
    Arrays.fill(source, 0, batches, 0);
    Arrays.fill(decay, 0, batches, 0);
    Arrays.fill(stiffness, 0, batches, 0);
    Arrays.fill(exchange, 0, batches, 0);
  }

  void add(HeatingRates other, int batches) {
    for (int batch = 0; batch < batches; batch++) {
      source[batch] += other.source[batch];
      decay[batch] += other.decay[batch];
      stiffness[batch] += other.stiffness[batch];
      exchange[batch] += other.exchange[batch];
    }
  }

  /** Totals the decay. A negative source becomes a decay too, so that speeds stay positive. */
  void finish(double[] square, int batches) {
    for (int batch = 0; batch < batches; batch++) {
      decay[batch] += exchange[batch];
      stiffness[batch] = Math.max(0, stiffness[batch]);
      if (source[batch] < 0) {
        decay[batch] -= source[batch] / square[batch];
        source[batch] = 0;
      }
    }
  }
}
