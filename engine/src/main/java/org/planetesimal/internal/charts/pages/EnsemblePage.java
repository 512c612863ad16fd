package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Plan;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Thinning;
import org.planetesimal.internal.charts.Timeline;
import org.planetesimal.internal.charts.Timeline.Moment;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.SnapshotRows;
import org.planetesimal.internal.state.StopLimits;

/** The page of the ensemble port. */
public final class EnsemblePage {
  private static final List<String> BATCH_COLUMNS =
      List.of(
          "radius_km",
          "mass_kg",
          "number",
          "cumulative_number",
          "relative_mass_spread",
          "h_m_s",
          "v_m_s",
          "eccentricity",
          "inclination_rad");

  private EnsemblePage() {}

  public static Page of(Ensemble ensemble) {
    Analysis analysis = Analysis.of(ensemble).wholeDisc();
    Summary summary = new Summary(analysis.summary());
    Table batches =
        new SnapshotRows(analysis.distribution()).of(analysis.history(List.of()).rows().size() - 1);
    String now = Numbers.duration(ensemble.timeYr(), 4);
    Timeline timeline = new Timeline(List.of(new Moment(now, ensemble.timeYr(), false)));
    Page page =
        summary
            .page("Planetesimal ensemble")
            .charts(timeline, charts(timeline, batches))
            .heading("What has run");
    describeStage(page, ensemble.plan());
    if (Analysis.Extras.of(ensemble.plan()).annuli()) {
      page.paragraph("This page sums all annuli of the disc. Analyse Growth shows each of them.");
    }
    page.heading("Where the mass is")
        .table(List.of("Where", "Mass (kg)", "Share of the start"), ledger(ensemble, summary));
    listBatches(page, batches);
    return page.foldedTable("Settings", Summary.HEADER, summary.settings());
  }

  /** The page of a port whose latest stage is planned, and has not run. */
  public static Page waiting(Plan plan) {
    Page page =
        new Page("Planetesimal ensemble")
            .heading("This stage is run further down")
            .paragraph(
                "The next node joins this stage, so only the last node of the chain runs it, with"
                    + " all processes. The result is at that node's port.")
            .paragraph(
                "To see the model as far as this node, connect Analyse Growth to this port and"
                    + " execute it.")
            .heading("What is planned so far");
    describeStage(page, plan);
    return page;
  }

  private static List<Chart> charts(Timeline timeline, Table batches) {
    return Stream.of(SnapshotChart.values())
        .filter(kind -> !kind.needsDust())
        .map(kind -> kind.of(timeline, List.of(batches), Series.MOST_POINTS))
        .toList();
  }

  private static void describeStage(Page page, Plan plan) {
    if (plan.stageCount() == 0) {
      page.paragraph("This is an initial distribution: no process has run yet.");
      return;
    }
    page.paragraph(
            "Stage "
                + plan.stageCount()
                + " stops at "
                + new StopLimits(plan.settings()).words()
                + ".")
        .paragraph(
            "Processes: "
                + (plan.processes().isEmpty() ? "none" : String.join(", ", plan.processes()))
                + ".");
  }

  private static List<Row> ledger(Ensemble ensemble, Summary summary) {
    double initialKg = summary.table().number(0, "initial_mass_kg");
    List<Row> rows = new ArrayList<>();
    rows.add(entry("At the start", initialKg, initialKg));
    rows.add(entry("In bodies now", summary.table().number(0, "final_mass_kg"), initialKg));
    ensemble
        .lostMassKg()
        .forEach((cause, kg) -> rows.add(entry("Lost: " + cause.replace('_', ' '), kg, initialKg)));
    rows.add(
        entry("Rounding error", summary.table().number(0, "mass_error") * initialKg, initialKg));
    return rows;
  }

  private static Row entry(String name, double massKg, double initialKg) {
    return Row.of(name, Numbers.rounded(massKg, 6), Numbers.rounded(massKg / initialKg, 6));
  }

  private static void listBatches(Page page, Table batches) {
    int count = batches.rows().size();
    List<Integer> shown =
        Thinning.evenly(IntStream.range(0, count).boxed().toList(), Series.MOST_POINTS);
    page.foldedTable(
        "Batches: groups of bodies of like mass ("
            + (shown.size() < count ? shown.size() + " of " : "")
            + count
            + ")",
        BATCH_COLUMNS,
        shown.stream().map(row -> new Row(cells(batches, row), false)).toList());
  }

  private static List<String> cells(Table batches, int row) {
    return BATCH_COLUMNS.stream().map(name -> CellText.of(batches.cell(row, name))).toList();
  }
}
