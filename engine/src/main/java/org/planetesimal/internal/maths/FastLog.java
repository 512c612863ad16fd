package org.planetesimal.internal.maths;

/** The natural logarithm, good to 1e-10, from the exponent bits, a table and three terms. */
public final class FastLog {
  private static final int INDEX_BITS = 7;
  private static final int NODES = 1 << INDEX_BITS;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = 1023L << 52;
  private static final double LN_2 = StrictMath.log(2);
  private static final double[] RECIPROCAL = new double[NODES];
  private static final double[] LOG = new double[NODES];

  static {
    for (int node = 0; node < NODES; node++) {
      double centre = 1 + (node + 0.5) / NODES;
      RECIPROCAL[node] = 1 / centre;
      LOG[node] = StrictMath.log(centre);
    }
  }

  private FastLog() {}

  /** Returns ln x, for positive finite x. */
  public static double of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int node = (int) (bits >>> (52 - INDEX_BITS)) & (NODES - 1);
    double rest = Double.longBitsToDouble((bits & MANTISSA) | ONE) * RECIPROCAL[node] - 1;
    int exponent = (int) (bits >>> 52) - 1023;
    return exponent * LN_2 + LOG[node] + rest * (1 + rest * (-0.5 + rest * (1.0 / 3)));
  }

  /** Returns ln(1 + x) / x, which stays accurate as x goes to 0. */
  public static double ofOnePlusOver(double x) {
    return Math.abs(x) < 0.01 ? 1 + x * (-0.5 + x * (1.0 / 3 - 0.25 * x)) : of(1 + x) / x;
  }
}
