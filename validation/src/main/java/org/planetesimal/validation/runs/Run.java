package org.planetesimal.validation.runs;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.run.SnapshotRows;

/** One finished model, read through the same tables that users get. NaN means not reached. */
public record Run(Table summary, Table history, SnapshotRows distribution) {
  private static final Table NO_BATCHES = new Table(Analysis.distributionColumns(), List.of());

  /**
   * To save memory, batches are kept only for seed 1 and where the model asks for its snapshots.
   */
  static Run of(Settings model) {
    Run run = of(Ensemble.start(model).evolve(model));
    return model.number(Setting.SEED) == 1
            || model.isGiven(Setting.SNAPSHOT_TIMES_YR)
            || model.isGiven(Setting.SNAPSHOTS_PER_DECADE)
        ? run
        : new Run(run.summary, run.history, new SnapshotRows(NO_BATCHES));
  }

  public static Run of(Ensemble ensemble) {
    Analysis analysis = Analysis.of(ensemble);
    return new Run(
        analysis.summary(), analysis.history(), new SnapshotRows(analysis.distribution()));
  }

  public double result(String summaryColumn) {
    return summary.number(0, summaryColumn);
  }

  /**
   * Returns when the largest body reached a radius, which must be one of the default milestones.
   */
  public double yearsTo(int radiusKm) {
    return result("time_to_" + radiusKm + "km_yr");
  }

  public double myrTo(int radiusKm) {
    return yearsTo(radiusKm) / Models.MYR;
  }

  public int lastRow() {
    return history.rows().size() - 1;
  }

  /** Returns the rows of the history that have these times, less those after the run's end. */
  public List<Integer> rowsAt(double... timesYr) {
    return IntStream.range(0, timesYr.length)
        .map(k -> rowAt(timesYr[k]))
        .filter(row -> row >= 0)
        .boxed()
        .toList();
  }

  /** Returns the first row of the history that meets the test, or -1. */
  public int firstRow(IntPredicate test) {
    return IntStream.rangeClosed(0, lastRow()).filter(test).findFirst().orElse(-1);
  }

  public double at(double timeYr, String historyColumn) {
    int row = rowAt(timeYr);
    return row < 0 ? Double.NaN : history.number(row, historyColumn);
  }

  /** Returns the sum of a column over all annuli. */
  public double total(double timeYr, String historyColumn) {
    return IntStream.rangeClosed(0, lastRow())
        .filter(row -> isAt(row, timeYr))
        .mapToDouble(row -> history.number(row, historyColumn))
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** Returns the share of the starting mass that is still in bodies. */
  public double massLeft(double timeYr) {
    return at(timeYr, "total_mass_kg") / history.number(0, "total_mass_kg");
  }

  /**
   * Returns the worst relative error, over the history, of the mass in bodies plus the mass lost.
   */
  public double massError() {
    double worst = 0;
    for (int row = 0; row <= lastRow(); row++) {
      double sumKg = history.number(row, "total_mass_kg") + history.number(row, "lost_mass_kg");
      worst = Math.max(worst, Math.abs(sumKg / history.number(0, "total_mass_kg") - 1));
    }
    return worst;
  }

  /**
   * Fits q in dN/dr ∝ r^−q at the end. Batches are evenly spaced in ln r, so their numbers go as r
   * dN/dr.
   */
  public double differentialSlope(double fromKm, double toKm) {
    return 1 - powerLaw(lastBatches(), "number", fromKm, toKm).getSlope();
  }

  /** Returns the mass at the end in bodies whose radii lie in a range. */
  public double massKg(double fromKm, double toKm) {
    Table batches = lastBatches();
    return rowsBetween(batches, fromKm, toKm)
        .mapToDouble(row -> batches.number(row, "batch_mass_kg"))
        .sum();
  }

  /** Returns the rows of the batches whose radii lie in a range. */
  public static IntStream rowsBetween(Table batches, double fromKm, double toKm) {
    return IntStream.range(0, batches.rows().size())
        .filter(row -> batches.number(row, "radius_km") >= fromKm)
        .filter(row -> batches.number(row, "radius_km") <= toKm);
  }

  /** Fits the logarithm of a column against that of the radius. */
  public static SimpleRegression powerLaw(
      Table batches, String column, double fromKm, double toKm) {
    SimpleRegression fit = new SimpleRegression();
    rowsBetween(batches, fromKm, toKm)
        .forEach(
            row ->
                fit.addData(
                    Math.log(batches.number(row, "radius_km")),
                    Math.log(batches.number(row, column))));
    return fit;
  }

  /** Returns the batches at a time that has a snapshot, smallest first; none if never reached. */
  public Table batchesAt(double timeYr) {
    int row = rowAt(timeYr);
    return row < 0 ? NO_BATCHES : batches(row);
  }

  public Table lastBatches() {
    return batches(lastRow());
  }

  public Table batches(int historyRow) {
    return distribution.of((int) history.number(historyRow, "snapshot"));
  }

  /**
   * Returns the share of the starting bodies that have not merged. While δ < 2 they are the
   * lightest batch, since two merged ones land in another bin.
   */
  public double firstBodiesLeft(int historyRow) {
    return batches(historyRow).number(0, "number") / history.number(0, "total_number");
  }

  /**
   * Returns when half of the starting bodies had merged, interpolated in the logarithm of the share
   * left.
   */
  public double myrToLoseHalf() {
    int after = firstRow(row -> firstBodiesLeft(row) <= 0.5);
    if (after < 1) {
      return Double.NaN;
    }
    double leftBefore = firstBodiesLeft(after - 1);
    double part = Math.log(leftBefore / 0.5) / Math.log(leftBefore / firstBodiesLeft(after));
    double beforeYr = history.number(after - 1, "time_yr");
    return (beforeYr + part * (history.number(after, "time_yr") - beforeYr)) / Models.MYR;
  }

  private int rowAt(double timeYr) {
    return firstRow(row -> isAt(row, timeYr));
  }

  private boolean isAt(int row, double timeYr) {
    return Math.abs(history.number(row, "time_yr") - timeYr) <= 1e-12 * timeYr;
  }
}
