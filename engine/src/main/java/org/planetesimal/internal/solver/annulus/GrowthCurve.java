package org.planetesimal.internal.solver.annulus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.step.SwarmTotals;
import org.planetesimal.internal.state.GrowthPoint;

/** The largest and the mean body against time, for one annulus or a whole disc. */
public final class GrowthCurve {
  /** The curve has a point for each such factor in the largest mass. */
  private static final double SPACING = 1.02;

  private final List<GrowthPoint> points = new ArrayList<>();
  private final boolean shrinks;
  private GrowthPoint previous;

  /** Begins a curve, which follows the largest body down as well if it {@code shrinks}. */
  public GrowthCurve(double timeYr, SwarmTotals start, boolean shrinks) {
    this.shrinks = shrinks;
    previous = new GrowthPoint(timeYr, start.largestKg(), start.meanKg());
    points.add(previous);
  }

  public void note(double timeYr, SwarmTotals totals) {
    GrowthPoint now = new GrowthPoint(timeYr, totals.largestKg(), totals.meanKg());
    double keptKg = last().largestKg();
    if (now.largestKg() > SPACING * keptKg || (shrinks && SPACING * now.largestKg() < keptKg)) {
      keep(previous);
      keep(now);
    }
    previous = now;
  }

  /** Returns the curve, up to the time last noted. */
  public List<GrowthPoint> finish() {
    keep(previous);
    return points;
  }

  public Fields save() {
    double[] all = new double[3 * (points.size() + 1)];
    for (int at = 0; at <= points.size(); at++) {
      GrowthPoint point = at < points.size() ? points.get(at) : previous;
      all[3 * at] = point.timeYr();
      all[3 * at + 1] = point.largestKg();
      all[3 * at + 2] = point.meanKg();
    }
    return new Fields().putDoubles("points", all);
  }

  public void restore(Fields fields) throws IOException {
    double[] all = fields.doubles("points");
    points.clear();
    for (int at = 0; at + 2 < all.length; at += 3) {
      points.add(new GrowthPoint(all[at], all[at + 1], all[at + 2]));
    }
    Fields.require(points.size() >= 2, "points");
    previous = points.remove(points.size() - 1);
  }

  private void keep(GrowthPoint point) {
    if (point.timeYr() > last().timeYr() && point.largestKg() > 0) {
      points.add(point);
    }
  }

  private GrowthPoint last() {
    return points.get(points.size() - 1);
  }
}
