package org.planetesimal.internal.maths;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The distribution of x in [0, 1] with a density that goes as exp(−z x). */
public final class TruncatedExponential {
  /** Below this the closed forms lose digits, and their series are good to 1e-5. */
  private static final double SERIES_LIMIT = 2;

  /** z against 1 − variance / mean², which falls from ⅔ at z = 0 toward 0. */
  private static final OctaveTable BY_SHAPE =
      OctaveTable.of(-12, 0, gap -> new double[] {solveShape(Math.min(gap, 0.75))});

  private TruncatedExponential() {}

  /** Returns the density at x = 1, z / (e^z − 1), from which the moments follow. */
  public static double farDensity(double z) {
    return Math.abs(z) < SERIES_LIMIT ? 1 - z * meanSeries(z) : z / (StrictMath.exp(z) - 1);
  }

  public static double mean(double z, double farDensity) {
    return Math.abs(z) < SERIES_LIMIT ? meanSeries(z) : (1 - farDensity) / z;
  }

  public static double variance(double z, double farDensity) {
    double z2 = z * z;
    if (Math.abs(z) < SERIES_LIMIT) {
      double z4 = z2 * z2;
      double tail = (1.0 / 6048 - z2 * (1.0 / 172800)) + z4 * (1.0 / 5322240);
      return (1.0 / 12 - z2 * (1.0 / 240)) + z4 * tail;
    }
    return (1 - farDensity * (farDensity + z)) / z2;
  }

  /** Returns the z that gives a mean between 0 and ½, to about 1e-5. */
  public static double withMean(double mean) {
    // The inverse Langevin function, by a rational first guess and a Newton step.
    double y = 1 - 2 * mean;
    double z = 2 * y * (3 - y * y * (1.2 + y * y * (0.2 - 0.4 * y * y))) / (2 * mean * (1 + y));
    double far = farDensity(z);
    return z + (mean(z, far) - mean) / variance(z, far);
  }

  /** Returns the z at which variance / mean² has a value from ⅓ to 1; at most about 13. */
  public static double withRelativeVariance(double ratio) {
    return Math.max(0, BY_SHAPE.value(Math.max(1 - ratio, Double.MIN_NORMAL)));
  }

  private static double solveShape(double gap) {
    return new BrentSolver(1e-7)
        .solve(
            100,
            z -> {
              double far = farDensity(z);
              return 1 - variance(z, far) / (mean(z, far) * mean(z, far)) - gap;
            },
            -2,
            16);
  }

  private static double meanSeries(double z) {
    double z2 = z * z;
    double z4 = z2 * z2;
    double tail = (1.0 / 30240 - z2 * (1.0 / 1209600)) + z4 * (1.0 / 47900160);
    return 0.5 - z * ((1.0 / 12 - z2 * (1.0 / 720)) + z4 * tail);
  }
}
