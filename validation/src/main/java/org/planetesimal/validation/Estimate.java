package org.planetesimal.validation;

import java.util.Arrays;

/**
 * A figure judged over seeds.
 *
 * @param value the median, or a ratio of medians
 * @param low the least over the seeds
 * @param high the greatest over the seeds
 * @param standardError of the value
 * @param seeds how many, counted from 1
 */
record Estimate(double value, double low, double high, double standardError, int seeds) {
  private static final double Z_95 = 1.96;

  /** A sample that is NaN was never reached: it counts as the greatest, and is not dropped. */
  static Estimate of(double... samples) {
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

  /** Judges the greatest over the seeds in place of the median. */
  Estimate worst() {
    return new Estimate(high, low, high, Double.NaN, seeds);
  }

  /** Judges the least over the seeds. */
  Estimate least() {
    return new Estimate(low, low, high, Double.NaN, seeds);
  }

  Estimate withSeeds(int shown) {
    return new Estimate(value, low, high, standardError, shown);
  }

  /** Divides by another median. The range is that of this one's seeds; the errors are combined. */
  Estimate over(Estimate reference) {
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
  Estimate asPowerOf(double factor) {
    double perLog = 1 / Math.log(factor);
    return new Estimate(
        Math.log(value) * perLog,
        Math.log(low) * perLog,
        Math.log(high) * perLog,
        standardError / value * perLog,
        seeds);
  }

  /** Returns by how many per cent this exceeds another median. */
  Estimate percentAbove(Estimate reference) {
    Estimate ratio = over(reference);
    return new Estimate(
        100 * (ratio.value - 1),
        100 * (ratio.low - 1),
        100 * (ratio.high - 1),
        100 * ratio.standardError,
        seeds);
  }
}
