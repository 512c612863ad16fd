package org.planetesimal.input;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Bodies in a range of x = ln(mass), with dN/dx proportional to exp(−slope x).
 *
 * @param from the x of the lightest
 * @param to that of the heaviest
 */
record PowerLaw(double from, double to, double slope) {
  /** The formulas divide by the slope; one this small is as good as 0. */
  private static final double LEAST_SLOPE = 1e-6;

  /** The most that ln(dN/dx) may change over a range, so that nothing overflows. */
  private static final double MOST_CHANGE = 200;

  /** Hears of a part of the bodies. */
  @FunctionalInterface
  interface Parts {
    /** Takes their number, and ln of their mean mass. */
    void add(double number, double logMass);
  }

  PowerLaw {
    double steepness = Math.min(Math.abs(slope), MOST_CHANGE / (to - from));
    slope = Math.copySign(Math.max(steepness, LEAST_SLOPE), slope);
  }

  /** Returns the slope at which one law gives both ranges their numbers, the lighter first. */
  static double slopeBetween(
      PowerLaw light, double lightNumber, PowerLaw heavy, double heavyNumber) {
    UnivariateFunction excess =
        slope ->
            slope * (heavy.from - light.from)
                + StrictMath.log(integral(slope, light.width()) / integral(slope, heavy.width()))
                - StrictMath.log(lightNumber / heavyNumber);
    double steepest = MOST_CHANGE / (heavy.to - light.from);
    if (excess.value(-steepest) * excess.value(steepest) > 0) {
      return excess.value(0) < 0 ? steepest : -steepest;
    }
    return new BrentSolver(1e-12).solve(1000, excess, -steepest, steepest);
  }

  double width() {
    return to - from;
  }

  /**
   * Divides the bodies at every whole step above {@code origin}. A whole number is divided into
   * whole ones, by rounding the number above each cut, as a finer table would.
   */
  void divide(double bodies, double origin, double step, Parts parts) {
    boolean whole = bodies == Math.rint(bodies);
    double above = bodies;
    double lower = from;
    for (double cuts = Math.floor((from - origin) / step) + 1; above > 0; cuts++) {
      double upper = width() < step ? to : Math.min(to, origin + cuts * step);
      double exact = bodies * shareAbove(upper);
      double stillAbove = whole ? Math.rint(exact) : exact;
      if (stillAbove < above) {
        parts.add(above - stillAbove, logMeanMass(lower, upper));
        above = stillAbove;
      }
      lower = upper;
    }
  }

  private double shareAbove(double x) {
    return StrictMath.exp(-slope * (x - from)) * integral(slope, to - x) / integral(slope, width());
  }

  private double logMeanMass(double lower, double upper) {
    double width = upper - lower;
    return width > 0
        ? lower + StrictMath.log(integral(slope - 1, width) / integral(slope, width))
        : lower;
  }

  /** Integrates exp(−slope x) from 0 to the width. */
  private static double integral(double slope, double width) {
    return slope == 0 ? width : -StrictMath.expm1(-slope * width) / slope;
  }
}
