package org.planetesimal.internal.maths;

import java.util.function.DoubleFunction;

/**
 * Functions of one positive variable, tabulated at 32 points in each factor of two and joined by
 * straight lines: good to a few parts in 10,000. A double's leading bits are the row, so a look-up
 * takes no logarithm. Outside the table the value at its end is returned.
 */
public final class OctaveTable {
  private static final int SHIFT = 52 - 5;

  private final int firstNode;
  private final int rows;
  private final int stride;

  /** Intercept and slope of each function, row by row; the first and last rows are flat. */
  private final double[] lines;

  /** Tabulates {@code functions} from 2^lowPower to 2^highPower. */
  public OctaveTable(int lowPower, int highPower, DoubleFunction<double[]> functions) {
    firstNode = node(Math.scalb(1.0, lowPower)) - 1;
    rows = node(Math.scalb(1.0, highPower)) - firstNode + 1;
    double[] left = functions.apply(at(1));
    stride = 2 * left.length;
    lines = new double[rows * stride];
    for (int row = 0; row < rows; row++) {
      double[] right = row == 0 || row == rows - 1 ? left : functions.apply(at(row + 1));
      for (int column = 0; column < left.length; column++) {
        double slope = (right[column] - left[column]) / (at(row + 1) - at(row));
        lines[row * stride + 2 * column] = left[column] - slope * at(row);
        lines[row * stride + 2 * column + 1] = slope;
      }
      left = right;
    }
  }

  /** Finds x once, for several calls of {@link #value(int, int, double)}. */
  public int locate(double x) {
    return Math.min(Math.max(node(x) - firstNode, 0), rows - 1) * stride;
  }

  public double value(int location, int column, double x) {
    return lines[location + 2 * column] + lines[location + 2 * column + 1] * x;
  }

  /** Returns the first function. */
  public double value(double x) {
    return value(locate(x), 0, x);
  }

  private double at(int row) {
    return Double.longBitsToDouble((long) (firstNode + row) << SHIFT);
  }

  private static int node(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> SHIFT);
  }
}
