package org.planetesimal.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.GrowthPoint;
import org.planetesimal.internal.state.StageResult;

/**
 * Milestones of a region: the first time at which any of its annuli reached each, else NaN.
 *
 * @param curves for each annulus, the growth curves of all stages as one, while it had bodies
 */
record Growth(Region region, List<List<GrowthPoint>> curves) {
  static final double PLUTO_KM = 1000;
  static final double CHARON_KM = 500;

  /** In the paper's constant-velocity model this is at 100 km, where it puts the onset (Fig. 3). */
  private static final double RUNAWAY_RISE = 1000;

  Growth(Region region) {
    this(region, region.annuli().stream().map(Growth::curve).toList());
  }

  static double contrast(GrowthPoint point) {
    return point.largestKg() / point.meanKg();
  }

  double timeToRadiusYr(double radiusKm) {
    double massKg = region.place().bodyMassKg(radiusKm);
    return earliestYr(curve -> timeToReachYr(curve, GrowthPoint::largestKg, massKg));
  }

  double runawayOnsetYr() {
    return earliestYr(
        curve -> timeToReachYr(curve, Growth::contrast, RUNAWAY_RISE * contrast(curve.get(0))));
  }

  /** Returns the points of whichever annulus had the largest body at the time. */
  List<GrowthPoint> leading() {
    Map<Double, Map<Integer, GrowthPoint>> byTime = new TreeMap<>();
    for (int k = 0; k < curves.size(); k++) {
      for (GrowthPoint point : curves.get(k)) {
        byTime.computeIfAbsent(point.timeYr(), unused -> new TreeMap<>()).put(k, point);
      }
    }
    double[] largestKg = new double[curves.size()];
    List<GrowthPoint> leading = new ArrayList<>();
    for (Map<Integer, GrowthPoint> points : byTime.values()) {
      points.forEach((k, point) -> largestKg[k] = point.largestKg());
      int leader = 0;
      for (int k = 1; k < largestKg.length; k++) {
        leader = largestKg[k] > largestKg[leader] ? k : leader;
      }
      GrowthPoint point = points.get(leader);
      if (point != null) {
        leading.add(point);
      }
      // An annulus whose bodies are gone has no further point, and must not stay in the lead.
      points.forEach(
          (k, each) -> largestKg[k] = each.equals(last(curves.get(k))) ? 0 : largestKg[k]);
    }
    return leading;
  }

  private static List<GrowthPoint> curve(Region annulus) {
    Snapshot start = annulus.at(annulus.run().moments.get(0));
    Batches batches = start.batches();
    List<GrowthPoint> all = new ArrayList<>();
    if (batches.size() > 0) {
      double meanKg = batches.totalMassKg() / batches.totalNumber();
      all.add(new GrowthPoint(start.timeYr(), batches.largestKg(), meanKg));
    }
    for (StageResult stage : annulus.run().stages) {
      for (GrowthPoint point : stage.annuli().get(annulus.from()).growth()) {
        if (point.largestKg() > 0 && (all.isEmpty() || point.timeYr() > last(all).timeYr())) {
          all.add(point);
        }
      }
    }
    return all;
  }

  private static GrowthPoint last(List<GrowthPoint> curve) {
    return curve.get(curve.size() - 1);
  }

  private double earliestYr(ToDoubleFunction<List<GrowthPoint>> timeYr) {
    return curves.stream()
        .filter(curve -> !curve.isEmpty())
        .mapToDouble(timeYr)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private static double timeToReachYr(
      List<GrowthPoint> curve, ToDoubleFunction<GrowthPoint> measure, double target) {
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
