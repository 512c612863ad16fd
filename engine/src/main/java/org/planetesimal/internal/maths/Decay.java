package org.planetesimal.internal.maths;

/**
 * The functions φ₁(−x) and φ₂(−x) of exponential integrators, for x ≥ 0. Over a step dt, with x = D
 * dt, they solve dy/dt = S − D y exactly:
 *
 * <pre>
 * end of y  = y₀ e^−x + S dt φ₁
 * mean of y = y₀ φ₁   + S dt φ₂
 * </pre>
 */
public final class Decay {
  private static final double SERIES_LIMIT = 0.125;
  private static final double FULLY_DECAYED = 40;

  private Decay() {}

  /** Returns (1 − e^−x) / x. */
  public static double phi1(double x) {
    if (x < SERIES_LIMIT) {
      return 1 - x * series(x);
    }
    return x > FULLY_DECAYED ? 1 / x : (1 - StrictMath.exp(-x)) / x;
  }

  /** Returns (e^−x − 1 + x) / x². */
  public static double phi2(double x, double phi1) {
    return x < SERIES_LIMIT ? series(x) : (1 - phi1) / x;
  }

  /** Returns e^−x, to within 1e-16. */
  public static double remaining(double x, double phi1) {
    return x > FULLY_DECAYED ? 0 : Math.max(0, 1 - x * phi1);
  }

  private static double series(double x) {
    double tail = 1.0 / 720 - x * (1.0 / 5040 - x * (1.0 / 40320));
    return 0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * tail)));
  }
}
