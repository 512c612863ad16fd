package org.planetesimal.internal.charts.run;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;

/** Chooses the curves of a figure, which has no slider. */
public final class FigureCurves {
  private FigureCurves() {}

  /**
   * One run gets the curves that its page shows when it opens. Several runs get a colour each, and
   * are named by their labels.
   *
   * @param runs each of one annulus, or of a whole disc summed
   * @param timeYr picks the snapshot of a chart against radius
   */
  public static Chart of(RunChart kind, Map<String, Analysis> runs, OptionalDouble timeYr) {
    Chart chart = kind.empty();
    runs.forEach(
        (label, analysis) -> {
          RunTables run = RunTables.of(analysis);
          if (kind.needsDust() && !run.dust()) {
            chart.add(Series.of(label, List.of()));
          } else if (kind instanceof TimeChart overTime) {
            for (Series curve : overTime.of(run).series()) {
              chart.add(runs.size() == 1 ? curve : named(label, curve));
            }
          } else if (runs.size() == 1 && kind != SnapshotChart.EROSION && timeYr.isEmpty()) {
            addTimes(chart.ordered(), (SnapshotChart) kind, run, analysis.summary());
          } else {
            int row = run.rowNearest(timeYr.orElse(Double.POSITIVE_INFINITY));
            addTime(chart, (SnapshotChart) kind, run, row, runs.size() == 1 ? null : label);
          }
        });
    return chart;
  }

  private static void addTimes(Chart chart, SnapshotChart kind, RunTables run, Table summary) {
    TreeSet<Integer> rows =
        new TreeSet<>(
            SliderSnapshots.choose(
                    run.history(),
                    SliderSnapshots.chosenTimesYr(summary),
                    SliderSnapshots.MOST_SHOWN)
                .kept());
    rows.add(run.lastRow());
    rows.forEach(row -> addTime(chart, kind, run, row, null));
  }

  /** Adds the curves of one snapshot. The label is null if the figure has only one run. */
  private static void addTime(
      Chart chart, SnapshotChart kind, RunTables run, int row, @Nullable String label) {
    String name = label == null ? run.label(row) : label + " (" + run.label(row) + ")";
    for (Series curve : kind.curves(name, run.batches().apply(row), Series.MOST_POINTS)) {
      if (kind != SnapshotChart.EROSION) {
        chart.add(curve);
      } else if (label == null) {
        String change = curve.name() + " at " + name;
        chart.add(new Series(change, curve.detail(), curve.style(), curve.points()));
      } else if (curve.style() != Style.DOTS) {
        chart.add(named(name, curve));
      }
    }
  }

  /** Gives the curve its run's colour; its style then tells what it shows. */
  private static Series named(String label, Series curve) {
    return new Series(label, curve.name(), curve.style(), curve.points());
  }
}
