package org.planetesimal.internal.maths;

/** Exact solutions of dy/dt = S − D y over one step, in terms of x = D dt ≥ 0. */
public final class Decay {
  private static final double SERIES_LIMIT = 0.125;
  private static final double FULLY_DECAYED = 40;

  private Decay() {}

  /** Returns (1 − e^−x) / x: the mean over the step of what was there at its start. */
  public static double meanOfInitial(double x) {
    if (x < SERIES_LIMIT) {
      return 1 - x * series(x);
    }
    return x > FULLY_DECAYED ? 1 / x : (1 - StrictMath.exp(-x)) / x;
  }

  /** Returns (e^−x − 1 + x) / x²: the mean over the step of what arrives steadily during it. */
  public static double meanOfArriving(double x, double meanOfInitial) {
    return x < SERIES_LIMIT ? series(x) : (1 - meanOfInitial) / x;
  }

  /** Returns e^−x, given {@link #meanOfInitial}, to within 1e-16. */
  public static double left(double x, double meanOfInitial) {
    return x > FULLY_DECAYED ? 0 : Math.max(0, 1 - x * meanOfInitial);
  }

  private static double series(double x) {
    double tail = 1.0 / 720 - x * (1.0 / 5040 - x * (1.0 / 40320));
    return 0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * tail)));
  }
}
