package org.planetesimal.internal.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planetesimal.Comparison;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.figure.Overlay.Run;
import org.planetesimal.internal.charts.pages.ComparisonCharts;
import org.planetesimal.internal.charts.run.ComparisonChart;

/**
 * A figure of runs against observations. One run gets the curves of its page. Of several, each gets
 * one, scaled by its own surviving fraction.
 */
public final class ComparisonCurves {
  private final Overlay overlay;
  private final SnapshotTimes times;
  private final List<Comparison> comparisons = new ArrayList<>();

  public ComparisonCurves(
      Overlay overlay, SnapshotTimes times, Observations observations, Settings settings) {
    this.overlay = overlay;
    this.times = times;
    for (int index = 0; index < overlay.runs.size(); index++) {
      Settings then = settings.with(Setting.COMPARE_TIME_YR, times.timeYr(index));
      comparisons.add(Comparison.of(overlay.runs.get(index).ensemble(), observations, then));
    }
  }

  public Chart chart(ComparisonChart kind) {
    Chart first = ComparisonCharts.of(kind, comparisons.get(0));
    Chart chart = kind.empty().withNote(first.note());
    if (overlay.isSingle()) {
      boolean fitted = isFitted(comparisons.get(0).fit());
      first.series().stream()
          .filter(curve -> fitted || !curve.name().equals(ComparisonCharts.SCALED))
          .forEach(curve -> chart.add(dated(curve)));
      return chart;
    }
    chart.add(first.series().get(0));
    for (int index = 0; index < comparisons.size(); index++) {
      Table fit = comparisons.get(index).fit();
      Run run = overlay.runs.get(index);
      String time = times.remark(index);
      String name = overlay.name(run, time, isFitted(fit) ? scaling(fit) : "not scaled");
      String wanted = isFitted(fit) ? ComparisonCharts.SCALED : ComparisonCharts.MODEL;
      ComparisonCharts.of(kind, comparisons.get(index)).series().stream()
          .filter(curve -> curve.name().equals(wanted))
          .forEach(curve -> chart.add(curve.named(name)));
    }
    return chart;
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    for (int index = 0; index < comparisons.size(); index++) {
      String whose = overlay.isSingle() ? "" : overlay.runs.get(index).quoted() + ": ";
      comparisons.get(index).warnings().forEach(warning -> all.add(whose + warning));
    }
    return all;
  }

  /** An image has no table beside it, so its legend gives the time and the fit. */
  private Series dated(Series curve) {
    Table fit = comparisons.get(0).fit();
    return switch (curve.name()) {
      case ComparisonCharts.MODEL -> curve.named("Model at " + times.label(0));
      case ComparisonCharts.SCALED -> curve.named("Model " + scaling(fit));
      default -> curve;
    };
  }

  private static boolean isFitted(Table fit) {
    return fit.number(0, "surviving_fraction") > 0;
  }

  private static String scaling(Table fit) {
    return ("× " + Numbers.rounded(fit.number(0, "surviving_fraction"), 3))
        + String.format(Locale.ROOT, ", χ² = %.1f", fit.number(0, "chi_square"));
  }
}
