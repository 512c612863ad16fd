package org.planetesimal.validation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.SnapshotRows;

/** One finished model, read through the same tables that users get. NaN means not reached. */
record Run(Table summary, Table history, SnapshotRows distribution) {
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

  static Run of(Ensemble ensemble) {
    Analysis analysis = Analysis.of(ensemble);
    return new Run(
        analysis.summary(), analysis.history(), new SnapshotRows(analysis.distribution()));
  }

  double result(String summaryColumn) {
    return summary.number(0, summaryColumn);
  }

  /** Returns t(r), for one of the default milestones. */
  double yearsTo(int radiusKm) {
    return result("time_to_" + radiusKm + "km_yr");
  }

  double myrTo(int radiusKm) {
    return yearsTo(radiusKm) / Models.MYR;
  }

  int lastRow() {
    return history.rows().size() - 1;
  }

  /** Returns the rows of the history that have these times, less those after the run's end. */
  List<Integer> rowsAt(double... timesYr) {
    return IntStream.range(0, timesYr.length)
        .map(k -> rowAt(timesYr[k]))
        .filter(row -> row >= 0)
        .boxed()
        .toList();
  }

  /** Returns the first row of the history that meets the test, or -1. */
  int firstRow(IntPredicate test) {
    return IntStream.rangeClosed(0, lastRow()).filter(test).findFirst().orElse(-1);
  }

  double at(double timeYr, String historyColumn) {
    int row = rowAt(timeYr);
    return row < 0 ? Double.NaN : history.number(row, historyColumn);
  }

  /** Returns the sum of a column over all annuli. */
  double total(double timeYr, String historyColumn) {
    return IntStream.rangeClosed(0, lastRow())
        .filter(row -> isAt(row, timeYr))
        .mapToDouble(row -> history.number(row, historyColumn))
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** Returns the share of the starting mass that is still in bodies. */
  double massLeft(double timeYr) {
    return at(timeYr, "total_mass_kg") / history.number(0, "total_mass_kg");
  }

  /** Returns the mass at the end in bodies whose radii lie in a range. */
  double massKg(double fromKm, double toKm) {
    Table batches = lastBatches();
    return rowsBetween(batches, fromKm, toKm)
        .mapToDouble(row -> batches.number(row, "batch_mass_kg"))
        .sum();
  }

  /** Returns the rows of the batches whose radii lie in a range. */
  static IntStream rowsBetween(Table batches, double fromKm, double toKm) {
    return IntStream.range(0, batches.rows().size())
        .filter(row -> batches.number(row, "radius_km") >= fromKm)
        .filter(row -> batches.number(row, "radius_km") <= toKm);
  }

  /** Fits the logarithm of a column against that of the radius. */
  static SimpleRegression powerLaw(Table batches, String column, double fromKm, double toKm) {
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
  Table batchesAt(double timeYr) {
    int row = rowAt(timeYr);
    return row < 0 ? NO_BATCHES : batches(row);
  }

  Table lastBatches() {
    return batches(lastRow());
  }

  Table batches(int historyRow) {
    return distribution.of((int) history.number(historyRow, "snapshot"));
  }

  /** Returns the share of the starting bodies that have not merged; δ < 2 keeps them apart. */
  double firstBodiesLeft(int historyRow) {
    return batches(historyRow).number(0, "number") / history.number(0, "total_number");
  }

  /** Interpolates between snapshots, in the logarithm of the share left. */
  double myrToLoseHalf() {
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
