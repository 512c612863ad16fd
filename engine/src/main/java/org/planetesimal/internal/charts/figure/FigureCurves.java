package org.planetesimal.internal.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.planetesimal.Analysis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.charts.TimeLabels;
import org.planetesimal.internal.charts.figure.Overlay.Run;
import org.planetesimal.internal.charts.run.RunTables;
import org.planetesimal.internal.charts.run.SliderSnapshots;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.TimeChart;

/**
 * The curves of a figure. One run gets those that its page shows. Several get a colour each.
 *
 * @param annulus the one that is drawn of each disc; else all are summed
 */
public record FigureCurves(Overlay overlay, OptionalInt annulus) {
  public Chart overTime(TimeChart kind) {
    Chart chart = kind.empty();
    for (Run run : overlay.runs) {
      RunTables tables = RunTables.of(analysis(run));
      if (kind.needsDust() && !tables.dust()) {
        chart.add(Series.of(overlay.name(run), List.of()));
        continue;
      }
      for (Series curve : kind.of(tables).series()) {
        chart.add(overlay.isSingle() ? curve : named(overlay.name(run), curve));
      }
    }
    return chart;
  }

  /** Draws the only run at the times that its page shows when it opens, and at its end. */
  public Chart atSeveralTimes(SnapshotChart kind) {
    Analysis analysis = analysis(overlay.runs.get(0));
    RunTables tables = RunTables.of(analysis);
    TreeSet<Integer> chosen =
        new TreeSet<>(
            SliderSnapshots.choose(
                    tables.history(),
                    SliderSnapshots.chosenTimesYr(analysis.summary()),
                    SliderSnapshots.MOST_SHOWN)
                .kept());
    chosen.add(tables.history().rows().size() - 1);
    List<Integer> rows = new ArrayList<>(chosen);
    List<String> labels =
        TimeLabels.of(rows.stream().map(row -> tables.history().number(row, "time_yr")).toList());
    Chart chart = kind.empty().ordered();
    for (int index = 0; index < rows.size(); index++) {
      curves(kind, labels.get(index), tables, rows.get(index)).forEach(chart::add);
    }
    return chart;
  }

  public Chart atOneTime(SnapshotChart kind, SnapshotTimes times) {
    Chart chart = kind.empty();
    for (int index = 0; index < overlay.runs.size(); index++) {
      Run run = overlay.runs.get(index);
      RunTables tables = RunTables.of(analysis(run));
      String name = overlay.isSingle() ? times.label(0) : overlay.name(run, times.remark(index));
      List<Series> curves =
          kind.needsDust() && !tables.dust()
              ? List.of()
              : curves(kind, name, tables, times.row(index));
      if (curves.isEmpty()) {
        chart.add(Series.of(name, List.of()));
      }
      curves.forEach(curve -> add(chart, kind, name, curve));
    }
    return chart;
  }

  private void add(Chart chart, SnapshotChart kind, String name, Series curve) {
    if (kind != SnapshotChart.EROSION) {
      chart.add(curve);
    } else if (overlay.isSingle()) {
      String change = curve.name() + " at " + name;
      chart.add(new Series(change, curve.detail(), curve.style(), curve.points()));
    } else if (curve.style() != Style.DOTS) {
      chart.add(named(name, curve));
    }
  }

  private Analysis analysis(Run run) {
    Analysis all = Analysis.of(run.ensemble());
    return annulus.isPresent() ? all.annulus(annulus.getAsInt()) : all.wholeDisc();
  }

  private static List<Series> curves(SnapshotChart kind, String name, RunTables tables, int row) {
    return kind.curves(name, tables.batches().apply(row), Series.MOST_POINTS);
  }

  /** Gives the curve its run's colour; its style then tells what it shows. */
  private static Series named(String label, Series curve) {
    return new Series(label, curve.name(), curve.style(), curve.points());
  }
}
