package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.planetesimal.Analysis;
import org.planetesimal.Table;
import org.planetesimal.internal.analysis.Focus;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Timeline;
import org.planetesimal.internal.charts.Timeline.Moment;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.run.RunChart;
import org.planetesimal.internal.charts.run.RunTables;
import org.planetesimal.internal.charts.run.SliderSnapshots;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.TimeChart;

/** The page of Analyse Growth, and of the command line's report. */
public final class GrowthPage {
  private final Summary summary;
  private final RunTables whole;

  /** The rows of the history at the positions of the slider. Only their batches are worked out. */
  private final List<Integer> shown;

  private final Timeline timeline;

  GrowthPage(Table summaryTable, RunTables whole, int mostSnapshots) {
    summary = new Summary(summaryTable);
    this.whole = whole;
    SliderSnapshots snapshots =
        SliderSnapshots.choose(
            whole.history(), SliderSnapshots.chosenTimesYr(summaryTable), mostSnapshots);
    shown = snapshots.shown();
    List<Moment> moments = new ArrayList<>();
    for (int row : shown) {
      double timeYr = whole.history().number(row, "time_yr");
      moments.add(new Moment(whole.label(row), timeYr, snapshots.kept().contains(row)));
    }
    timeline = new Timeline(moments).withEvenLabels();
  }

  /** Lets {@code belowCharts} add a section between the charts and the summary. */
  public static Page of(Analysis analysis, Consumer<Page> belowCharts) {
    if (!analysis.extras().annuli()) {
      return new GrowthPage(analysis.summary(), RunTables.of(analysis), SliderSnapshots.MOST_SHOWN)
          .page(belowCharts);
    }
    DiscSection disc = new DiscSection(analysis);
    GrowthPage growth =
        new GrowthPage(
            analysis.summary(), RunTables.of(analysis.wholeDisc()), disc.mostSnapshots());
    Page page =
        growth
            .head()
            .charts(
                growth.timeline,
                disc.maps(),
                disc.menu(growth.shown.size(), growth::charts),
                growth.charts(growth.whole, Series.MOST_POINTS));
    return growth.finish(page, belowCharts.andThen(disc::listAnnuli));
  }

  Page page(Consumer<Page> belowCharts) {
    return finish(head().charts(timeline, charts(whole, Series.MOST_POINTS)), belowCharts);
  }

  private Page head() {
    return summary.page("Planetesimal growth");
  }

  private List<Chart> charts(RunTables run, int mostPoints) {
    List<Table> batches = shown.stream().map(row -> run.batches().apply(row)).toList();
    List<Chart> charts = new ArrayList<>();
    for (RunChart kind : order()) {
      charts.add(
          kind instanceof SnapshotChart atTimes
              ? atTimes.of(timeline, batches, mostPoints)
              : ((TimeChart) kind).of(run));
    }
    return charts;
  }

  /** The first two charts are those seen without scrolling, so they show what the run is about. */
  private List<RunChart> order() {
    Focus focus = summary.focus();
    Set<RunChart> order = new LinkedHashSet<>();
    if (focus.isDebris()) {
      order.addAll(List.of(TimeChart.DUST_BRIGHTNESS, SnapshotChart.SIZES, TimeChart.MASS_BUDGET));
    } else if (focus.isGrowth()) {
      order.addAll(List.of(SnapshotChart.SIZES, TimeChart.GROWTH));
    } else if (whole.history().rows().size() > 1) {
      order.addAll(List.of(TimeChart.VELOCITY_HISTORY, SnapshotChart.VELOCITIES));
    }
    for (boolean dust : List.of(false, true)) {
      Stream.<RunChart>concat(Stream.of(SnapshotChart.values()), Stream.of(TimeChart.values()))
          .filter(kind -> kind.needsDust() == dust)
          .forEach(order::add);
    }
    order.removeIf(kind -> kind.needsDust() && !whole.dust());
    order.removeIf(kind -> kind instanceof TimeChart && whole.history().rows().size() == 1);
    if (!focus.isGrowth()) {
      order.removeAll(List.of(TimeChart.GROWTH, TimeChart.RUNAWAY));
    }
    return List.copyOf(order);
  }

  private Page finish(Page page, Consumer<Page> belowCharts) {
    int all = whole.history().rows().size();
    if (shown.size() < all) {
      page.paragraph(
          "The slider shows "
              + shown.size()
              + " of "
              + all
              + " snapshots. The tables hold them all.");
    }
    belowCharts.accept(page);
    page.heading("Summary");
    summary.whyNoVerdict().ifPresent(page::paragraph);
    return page.table(Summary.HEADER, summary.results())
        .foldedTable("Settings", Summary.HEADER, summary.settings());
  }
}
