package org.planetesimal.internal.charts;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.planetesimal.Analysis;
import org.planetesimal.Table;

/** Chooses the curves of a figure, which has no slider. */
public final class FigureCurves {
  private FigureCurves() {}

  /** One run looks as its page does at first. Several runs get a colour each, by their labels. */
  public static Chart of(RunChart kind, Map<String, Analysis> runs) {
    Chart chart = kind.empty();
    runs.forEach(
        (label, run) -> {
          if (kind instanceof TimeChart overTime) {
            List<Series> curves = overTime.curves(run.growth(), run.history());
            for (Series curve : curves) {
              chart.add(
                  runs.size() == 1
                      ? curve
                      : new Series(label, curve.name(), curve.style(), curve.points()));
            }
          } else if (runs.size() == 1) {
            addTimes(chart.ordered(), (SnapshotChart) kind, run);
          } else {
            Table history = run.history();
            int end = history.rows().size() - 1;
            String name = label + " (" + history.cell(end, "snapshot_label") + ")";
            Table batches = new SnapshotRows(run.distribution()).of(end);
            ((SnapshotChart) kind).curves(name, batches).forEach(chart::add);
          }
        });
    return chart;
  }

  private static void addTimes(Chart chart, SnapshotChart kind, Analysis run) {
    Table history = run.history();
    SnapshotRows batches = new SnapshotRows(run.distribution());
    TreeSet<Integer> rows =
        new TreeSet<>(Snapshots.choose(history, new Summary(run.summary()).chosenTimesYr()).kept());
    rows.add(history.rows().size() - 1);
    for (int row : rows) {
      String time = Summary.text(history.cell(row, "snapshot_label"));
      kind.curves(time, batches.of(row)).forEach(chart::add);
    }
  }
}
