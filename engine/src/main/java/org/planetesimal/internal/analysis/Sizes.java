package org.planetesimal.internal.analysis;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;

/** Measures of one size distribution. Each is NaN where there are too few bodies for it. */
record Sizes(Annulus annulus, Batches batches) {
  private static final double R5_BODIES = 1e5;

  /** The large bodies are those within this factor of the largest radius. */
  private static final double LARGE_WITHIN = 5;

  private static final int FEWEST_FITTED = 3;

  double radiusKm(int batch) {
    return annulus.bodyRadiusKm(batches.bodyMassKg(batch));
  }

  double largestKm() {
    return batches.size() == 0 ? Double.NaN : radiusKm(batches.size() - 1);
  }

  /** Returns, for each batch, the bodies in it and above it. */
  double[] cumulative() {
    double[] cumulative = batches.number().clone();
    for (int batch = cumulative.length - 2; batch >= 0; batch--) {
      cumulative[batch] += cumulative[batch + 1];
    }
    return cumulative;
  }

  long countFromKm(double radiusKm) {
    double count = 0;
    for (int batch = 0; batch < batches.size(); batch++) {
      count +=
          batches.bodyMassKg(batch) >= annulus.bodyMassKg(radiusKm) ? batches.number()[batch] : 0;
    }
    return (long) count;
  }

  /** Finds N(>r) = 1e5 on log axes, taking half of each batch to lie above its mean radius. */
  double r5Km() {
    double[] cumulative = cumulative();
    double higher = 0;
    for (int batch = batches.size() - 1; batch >= 0; batch--) {
      double above = cumulative[batch] - batches.number()[batch] / 2;
      if (above >= R5_BODIES) {
        if (higher == 0) {
          return radiusKm(batch);
        }
        double share = StrictMath.log(above / R5_BODIES) / StrictMath.log(above / higher);
        return radiusKm(batch) * StrictMath.pow(radiusKm(batch + 1) / radiusKm(batch), share);
      }
      higher = above;
    }
    return batches.totalNumber() >= R5_BODIES ? radiusKm(0) : Double.NaN;
  }

  /** Fits N(>r) below the large bodies, leaving out the flat start that holds 90% of all bodies. */
  double smallSlope() {
    return slope(0, largestKm() / LARGE_WITHIN, batches.totalNumber() / 10);
  }

  double largeSlope() {
    return slope(largestKm() / LARGE_WITHIN, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private double slope(double fromKm, double toKm, double mostBodies) {
    double[] cumulative = cumulative();
    SimpleRegression fit = new SimpleRegression();
    for (int batch = 0; batch < batches.size(); batch++) {
      double radiusKm = radiusKm(batch);
      if (radiusKm >= fromKm && radiusKm < toKm && cumulative[batch] <= mostBodies) {
        fit.addData(StrictMath.log(radiusKm), StrictMath.log(cumulative[batch]));
      }
    }
    return fit.getN() < FEWEST_FITTED ? Double.NaN : fit.getSlope();
  }
}
