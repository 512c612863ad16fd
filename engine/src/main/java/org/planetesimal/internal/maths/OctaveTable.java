package org.planetesimal.internal.maths;

import java.util.function.DoubleFunction;

/**
 * Functions of one positive variable, tabulated at 32 points in each factor of two and joined by
 * straight lines: good to a few parts in 10,000. A double's leading bits are the row, so a look-up
 * takes no logarithm. Outside the table the value at its end is returned.
 *
 * <p>It is a record because the JIT treats a constant record's fields as constants.
 *
 * @param lines intercept and slope of each function, row by row; the first and last rows are flat
 */
@SuppressWarnings("ArrayRecordComponent") // never written after it is built
public record OctaveTable(int firstNode, int rows, int stride, double[] lines) {
  private static final int SHIFT = 52 - 5;

  /** Tabulates {@code functions} from 2^lowPower to 2^highPower. */
  public static OctaveTable of(int lowPower, int highPower, DoubleFunction<double[]> functions) {
    int firstNode = node(Math.scalb(1.0, lowPower)) - 1;
    int rows = node(Math.scalb(1.0, highPower)) - firstNode + 1;
    double[] left = functions.apply(at(firstNode + 1));
    int stride = 2 * left.length;
    // A length that is a power of two lets a mask stand in for the JIT's bounds check.
    double[] lines = new double[2 * Integer.highestOneBit(rows * stride)];
    for (int row = 0; row < rows; row++) {
      double from = at(firstNode + row);
      double to = at(firstNode + row + 1);
      double[] right = row == 0 || row == rows - 1 ? left : functions.apply(to);
      for (int column = 0; column < left.length; column++) {
        double slope = (right[column] - left[column]) / (to - from);
        lines[row * stride + 2 * column] = left[column] - slope * from;
        lines[row * stride + 2 * column + 1] = slope;
      }
      left = right;
    }
    return new OctaveTable(firstNode, rows, stride, lines);
  }

  /** Finds x once, for several calls of {@link #value(int, int, double)}. */
  public int locate(double x) {
    return Math.min(Math.max(node(x) - firstNode, 0), rows - 1) * stride;
  }

  public double value(int location, int column, double x) {
    int mask = lines.length - 1;
    return lines[(location + 2 * column) & mask] + lines[(location + 2 * column + 1) & mask] * x;
  }

  /** Returns a function's derivative, which is 0 outside the table. */
  public double slope(int location, int column) {
    return lines[(location + 2 * column + 1) & (lines.length - 1)];
  }

  /** Returns the first function. */
  public double value(double x) {
    return value(locate(x), 0, x);
  }

  private static double at(int node) {
    return Double.longBitsToDouble((long) node << SHIFT);
  }

  private static int node(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> SHIFT);
  }
}
