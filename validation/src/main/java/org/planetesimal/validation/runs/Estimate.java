package org.planetesimal.validation.runs;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A measured value, with its scatter over the seeds.
 *
 * @param value the median, or a ratio of medians
 * @param low the least over the seeds
 * @param high the greatest over the seeds
 * @param standardError of the value
 * @param seeds how many, counted from 1
 */
public record Estimate(double value, double low, double high, double standardError, int seeds) {
  private static final double Z_95 = 1.96;

  /** A sample that is NaN was never reached: it counts as the greatest, and is not dropped. */
  public static Estimate of(double... samples) {
    double[] sorted =
        Arrays.stream(samples)
            .map(sample -> Double.isNaN(sample) ? Double.POSITIVE_INFINITY : sample)
            .sorted()
            .toArray();
    int n = sorted.length;
    // The median's distribution-free 95% interval lies z sqrt(n) / 2 ranks either side of it.
    int rank = (int) Math.max(0, Math.round((n - 1) / 2.0 - Z_95 * Math.sqrt(n) / 2));
    double halfWidthInErrors = (n - 1 - 2 * rank) / Math.sqrt(n);
    return new Estimate(
        (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
        sorted[0],
        sorted[n - 1],
        (sorted[n - 1 - rank] - sorted[rank]) / (2 * halfWidthInErrors),
        n);
  }

  /** Returns by how many per cent the ratio that is farthest from 1 exceeds it. */
  public static double worstPercent(DoubleStream ratios) {
    return ratios
        .map(ratio -> 100 * (ratio - 1))
        .reduce(
            0, (one, other) -> Math.abs(other) <= Math.abs(one) || Double.isNaN(one) ? one : other);
  }

  /** Takes the greatest over the seeds as the value, in place of the median. */
  public Estimate worst() {
    return new Estimate(high, low, high, Double.NaN, seeds);
  }

  /** Takes the least over the seeds as the value. */
  public Estimate least() {
    return new Estimate(low, low, high, Double.NaN, seeds);
  }

  /** Changes only the count that is shown, as for a ratio whose denominator had fewer seeds. */
  public Estimate withSeeds(int shown) {
    return new Estimate(value, low, high, standardError, shown);
  }

  /** Divides by another median. The range is that of this one's seeds; the errors are combined. */
  public Estimate over(Estimate reference) {
    double scale = Double.isFinite(reference.value) ? 1 / reference.value : Double.NaN;
    double ratio = value * scale;
    return new Estimate(
        ratio,
        low * scale,
        high * scale,
        Math.hypot(standardError, ratio * reference.standardError) * scale,
        seeds);
  }

  /** Returns p, where this ratio is factor^p. */
  public Estimate asPowerOf(double factor) {
    double perLog = 1 / Math.log(factor);
    return new Estimate(
        Math.log(value) * perLog,
        Math.log(low) * perLog,
        Math.log(high) * perLog,
        standardError / value * perLog,
        seeds);
  }

  /** Returns by how many per cent this exceeds another median. */
  public Estimate percentAbove(Estimate reference) {
    Estimate ratio = over(reference);
    return new Estimate(
        100 * (ratio.value - 1),
        100 * (ratio.low - 1),
        100 * (ratio.high - 1),
        100 * ratio.standardError,
        seeds);
  }
}
