package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.charts.Timeline.Moment;

/** The page of Analyse Growth, and of the command line's report. */
public final class GrowthPage {
  private static final Axis TIME = Axis.log("Time (yr)").withSwitch();

  private GrowthPage() {}

  /** Asks {@code distribution} for the batches of only those rows of the history that it shows. */
  public static Page of(Table summaryTable, Table history, IntFunction<Table> distribution) {
    Summary summary = new Summary(summaryTable);
    Snapshots snapshots = Snapshots.choose(history, summary.chosenTimesYr());
    DistributionCharts frames = new DistributionCharts();
    List<Moment> moments = new ArrayList<>();
    for (int row : snapshots.shown()) {
      String label = Summary.text(history.cell(row, "snapshot_label"));
      moments.add(
          new Moment(label, history.number(row, "time_yr"), snapshots.kept().contains(row)));
      frames.addFrame(label, distribution.apply(row));
    }
    Page page =
        new Page("Planetesimal growth")
            .facts(summary.headline())
            .warnings(summary.warnings())
            .charts(
                new Timeline(moments),
                List.of(frames.sizes(), frames.speeds(), radii(history), speeds(history)));
    if (moments.size() < history.rows().size()) {
      page.paragraph(
          "The slider shows "
              + (moments.size() + " of " + history.rows().size())
              + " snapshots. The tables hold them all.");
    }
    return page.heading("Summary")
        .table(Summary.HEADER, summary.results())
        .foldedTable("Settings", Summary.HEADER, summary.settings());
  }

  private static Chart radii(Table history) {
    return new Chart("Largest radius", TIME, Axis.log("Radius (km)"))
        .withTimeCursor()
        .add(Series.of("Largest body", history, "time_yr", "r_max_km"))
        .add(Series.of("r₅: 100,000th largest", history, "time_yr", "r5_km").as(Style.DASHED));
  }

  private static Chart speeds(Table history) {
    return new Chart("Horizontal velocity", TIME, Axis.log("h (m/s)"))
        .withTimeCursor()
        .add(Series.of("Largest bodies", history, "time_yr", "h_largest_m_s"))
        .add(Series.of("Smallest bodies", history, "time_yr", "h_smallest_m_s").as(Style.DASHED))
        .add(Series.of("Mean", history, "time_yr", "h_mean_m_s"));
  }
}
