package org.planetesimal.internal.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.planetesimal.internal.state.GrowthPoint;

/** Milestones of a run, read from its growth curve. Each time is NaN where it was not reached. */
record Growth(Run run, List<GrowthPoint> curve) {
  static final double PLUTO_KM = 1000;
  static final double CHARON_KM = 500;

  /** In the paper's constant-velocity model this is at 100 km, where it puts the onset (Fig. 3). */
  private static final double RUNAWAY_RISE = 1000;

  Growth(Run run) {
    this(run, run.growth());
  }

  static double contrast(GrowthPoint point) {
    return point.largestKg() / point.meanKg();
  }

  double timeToRadiusYr(double radiusKm) {
    return timeToReachYr(GrowthPoint::largestKg, run.origin().annulus().bodyMassKg(radiusKm));
  }

  double runawayOnsetYr() {
    return timeToReachYr(Growth::contrast, RUNAWAY_RISE * contrast(curve.get(0)));
  }

  private double timeToReachYr(ToDoubleFunction<GrowthPoint> measure, double target) {
    GrowthPoint before = curve.get(0);
    if (measure.applyAsDouble(before) >= target * (1 - 1e-12)) {
      return before.timeYr();
    }
    for (GrowthPoint point : curve) {
      double reached = measure.applyAsDouble(point);
      if (reached >= target) {
        double from = measure.applyAsDouble(before);
        double share = StrictMath.log(target / from) / StrictMath.log(reached / from);
        return before.timeYr() + share * (point.timeYr() - before.timeYr());
      }
      before = point;
    }
    return Double.NaN;
  }
}
