package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.step.SwarmTotals;

/**
 * Tells when another snapshot is due: after each 1 / snapshots_per_decade of a decade of change in
 * the largest radius, the mean speed or the mass. For a disc that is the mean over its annuli.
 */
final class SnapshotRule {
  /** Where bodies break, their mass counts so much more than a radius or a speed. */
  private static final double MASS_WEIGHT = 4;

  /**
   * A disc also takes snapshots by the log of the time, once some annulus has changed by this share
   * of an interval.
   */
  private static final double CLOCK_FROM = 0.5;

  private final List<AnnulusRun> runs;
  private final boolean hasFragments;
  private final double startYr;
  private final double untilYr;

  /** By annulus, at the last snapshot. */
  private final double[] largestKg;

  private final double[] speed2;
  private final double[] massKg;
  private double markedYr;

  SnapshotRule(List<AnnulusRun> runs, double startYr, double untilYr) {
    this.runs = runs;
    this.startYr = startYr;
    this.untilYr = untilYr;
    hasFragments = runs.get(0).hasFragments();
    largestKg = new double[runs.size()];
    speed2 = new double[runs.size()];
    massKg = new double[runs.size()];
    mark(startYr);
  }

  /** Notes that a snapshot was taken now. */
  void mark(double timeYr) {
    markedYr = timeYr;
    for (int k = 0; k < runs.size(); k++) {
      SwarmTotals totals = runs.get(k).totals();
      largestKg[k] = totals.largestKg();
      speed2[k] = totals.meanSpeed2();
      massKg[k] = totals.massKg();
    }
  }

  boolean isDue(double timeYr, double perDecade) {
    if (perDecade == 0) {
      return false;
    }
    double sum = 0;
    double most = 0;
    for (int k = 0; k < runs.size(); k++) {
      double intervals = decades(k) * perDecade;
      sum += intervals;
      most = Math.max(most, intervals);
    }
    // The dust rises and falls, and a wave of growth moves on, while the totals change little.
    boolean byClock = runs.size() > 1 ? most > CLOCK_FROM : hasFragments;
    return sum > runs.size()
        || timeYr - markedYr > (untilYr - startYr) / perDecade
        || (byClock && StrictMath.log10((timeYr - startYr) / (markedYr - startYr)) * perDecade > 1);
  }

  private double decades(int k) {
    SwarmTotals totals = runs.get(k).totals();
    if (massKg[k] == 0 || totals.massKg() == 0) {
      return massKg[k] == totals.massKg() ? 0 : 1;
    }
    double growth = StrictMath.log10(totals.largestKg() / largestKg[k]) / 3;
    double heating = Math.abs(StrictMath.log10(totals.meanSpeed2() / speed2[k])) / 2;
    double loss = hasFragments ? Math.abs(StrictMath.log10(totals.massKg() / massKg[k])) : 0;
    return Math.max(Math.max(growth, heating), MASS_WEIGHT * loss);
  }

  Fields save() {
    return new Fields()
        .putDoubles("time_yr", markedYr)
        .putDoubles("largest_kg", largestKg)
        .putDoubles("speed2", speed2)
        .putDoubles("mass_kg", massKg);
  }

  void restore(Fields fields) throws IOException {
    markedYr = fields.number("time_yr");
    fields.fill("largest_kg", largestKg);
    fields.fill("speed2", speed2);
    fields.fill("mass_kg", massKg);
  }
}
