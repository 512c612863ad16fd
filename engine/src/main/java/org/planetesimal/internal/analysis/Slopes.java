package org.planetesimal.internal.analysis;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Slopes of log N(>r) against log r. Each is NaN where there are too few bodies for it, or where it
 * would span sizes that no body has.
 */
record Slopes(Snapshot snapshot) {
  /** With fewer bodies above a range, chance sets the count at its top. */
  static final int FEWEST_ABOVE_RANGE = 10;

  /** More than a grid of ratio 1.05 has batches in a decade of radius. */
  private static final int RADII_IN_RANGE = 200;

  /** The large bodies are those within this factor of the largest radius. */
  private static final double LARGE_WITHIN = 5;

  private static final int FEWEST_FITTED = 3;

  /** Batches that are further apart in mass than this, and than three bins, have a gap between. */
  private static final double GAP_MASS_RATIO = 3;

  /** The share of a chosen range of log r that may lie in gaps. */
  private static final double MOST_EMPTY = 0.1;

  /** The same for a fit at the batches. Chance leaves gaps among the few largest bodies. */
  private static final double MOST_EMPTY_AT_BATCHES = 0.5;

  /** Fits at evenly spaced radii, so that it does not jump as batches enter or leave the range. */
  double inRange(double fromKm, double toKm) {
    if (snapshot.bodiesFromKm(toKm) < FEWEST_ABOVE_RANGE || emptyShare(fromKm, toKm) > MOST_EMPTY) {
      return Double.NaN;
    }
    SimpleRegression fit = new SimpleRegression();
    for (int point = 0; point < RADII_IN_RANGE; point++) {
      double radiusKm = fromKm * StrictMath.pow(toKm / fromKm, (point + 0.5) / RADII_IN_RANGE);
      fit.addData(
          StrictMath.log(radiusKm), StrictMath.log(snapshot.bodies().steplessFromKm(radiusKm)));
    }
    return fit.getSlope();
  }

  /**
   * Fits below the large bodies, leaving out the flat start that holds 90% of all bodies but
   * debris.
   */
  double small() {
    return atBatches(
        0,
        snapshot.largestKm() / LARGE_WITHIN,
        snapshot.withoutDebris(snapshot.batches().number()) / 10);
  }

  double large() {
    return atBatches(
        snapshot.largestKm() / LARGE_WITHIN, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private double atBatches(double fromKm, double toKm, double mostBodies) {
    double[] cumulative = snapshot.cumulative();
    SimpleRegression fit = new SimpleRegression();
    double firstKm = Double.POSITIVE_INFINITY;
    double lastKm = 0;
    for (int batch = 0; batch < cumulative.length; batch++) {
      double radiusKm = snapshot.bins().radiusKm(batch);
      if (radiusKm >= fromKm && radiusKm < toKm && cumulative[batch] <= mostBodies) {
        fit.addData(StrictMath.log(radiusKm), StrictMath.log(cumulative[batch]));
        firstKm = Math.min(firstKm, radiusKm);
        lastKm = radiusKm;
      }
    }
    return fit.getN() < FEWEST_FITTED || emptyShare(firstKm, lastKm) > MOST_EMPTY_AT_BATCHES
        ? Double.NaN
        : fit.getSlope();
  }

  /** Returns the share of a range of log r that lies in gaps, or below the smallest bodies. */
  private double emptyShare(double fromKm, double toKm) {
    double gapRatio =
        Math.max(StrictMath.cbrt(GAP_MASS_RATIO), snapshot.moment.origin.grid().ratio());
    double empty = 0;
    double belowKm = 0;
    for (int batch = 0; batch < snapshot.batches().size(); batch++) {
      double radiusKm = snapshot.bins().radiusKm(batch);
      if (radiusKm > gapRatio * belowKm) {
        empty += Math.max(0, StrictMath.log(Math.min(radiusKm, toKm) / Math.max(belowKm, fromKm)));
      }
      belowKm = radiusKm;
    }
    return empty / StrictMath.log(toKm / fromKm);
  }
}
