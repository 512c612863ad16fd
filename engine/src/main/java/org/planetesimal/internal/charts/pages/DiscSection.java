package org.planetesimal.internal.charts.pages;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Thinning;
import org.planetesimal.internal.charts.html.ChartJson;
import org.planetesimal.internal.charts.html.Json;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.charts.run.MapChart;
import org.planetesimal.internal.charts.run.RunTables;
import org.planetesimal.internal.charts.run.SliderSnapshots;

/**
 * The parts of the growth page that only a disc has: maps, a menu of annuli and a table of them.
 * The page's size is bounded, so the more annuli there are, the fewer snapshots and points each
 * gets.
 */
final class DiscSection {
  /** Snapshots times annuli. With fragmentation, each costs an evaluation of the rates. */
  private static final int MOST_FRAMES = 800;

  private static final int FEWEST_SNAPSHOTS = 8;

  /** Batches in all those frames; each takes about 30 bytes. */
  private static final int MOST_BATCHES = 50_000;

  /** Points in the growth curves of all annuli. */
  private static final int MOST_GROWTH_POINTS = 10_000;

  private static final List<String> LISTED =
      List.of(
          "annulus",
          "a_au",
          "r_max_km",
          "r5_km",
          "pluto_count",
          "initial_mass_kg",
          "final_mass_kg");

  private final Analysis disc;
  private final Table annuli;
  private final int count;

  DiscSection(Analysis disc) {
    this.disc = disc;
    annuli = disc.annuli();
    count = annuli.rows().size();
  }

  int mostSnapshots() {
    return Math.max(FEWEST_SNAPSHOTS, Math.min(SliderSnapshots.MOST_SHOWN, MOST_FRAMES / count));
  }

  List<Chart> maps() {
    return Stream.of(MapChart.values())
        .filter(kind -> !kind.needsDust() || disc.extras().dust())
        .map(kind -> kind.of(disc))
        .toList();
  }

  /**
   * Returns the menu's entries: each annulus's distance and curves.
   *
   * @param charts draws an annulus's tables, with at most so many points to a curve
   */
  Json menu(int snapshots, BiFunction<RunTables, Integer, List<Chart>> charts) {
    int mostPoints = Math.min(Series.MOST_POINTS, MOST_BATCHES / (count * snapshots));
    return Json.array(
        IntStream.range(0, count).boxed().toList(),
        annulus -> {
          List<Chart> own = charts.apply(tables(annulus), mostPoints);
          return Json.object()
              .put("distance", Numbers.rounded(annuli.number(annulus, "a_au"), digits()) + " AU")
              .put("charts", ChartJson.ofAnnulus(own))
              .build();
        });
  }

  void listAnnuli(Page page) {
    List<Column> columns = annuli.columns().stream().filter(this::isListed).toList();
    List<Row> rows =
        IntStream.range(0, count)
            .mapToObj(
                k -> columns.stream().map(column -> Summary.value(annuli, k, column)).toList())
            .map(cells -> new Row(cells, false))
            .toList();
    page.foldedTable(
        "Milestones of each annulus (" + count + ")",
        columns.stream().map(Column::name).toList(),
        rows);
  }

  private boolean isListed(Column column) {
    return LISTED.contains(column.name())
        || column.name().startsWith("time_to_")
        || (column.name().equals("dust_kg") && disc.extras().dust());
  }

  private RunTables tables(int annulus) {
    RunTables all = RunTables.of(disc.annulus(annulus));

    return new RunTables(
        Thinning.evenly(all.growth(), MOST_GROWTH_POINTS / count),
        all.history(),
        all.batches(),
        all.dust());
  }

  /** Returns enough digits to tell the distances of neighbouring annuli apart. */
  private int digits() {
    double widthAu = annuli.number(0, "outer_au") - annuli.number(0, "inner_au");
    return Math.max(3, 1 + (int) Math.ceil(Math.log10(annuli.number(0, "a_au") / widthAu)));
  }
}
