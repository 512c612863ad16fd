package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.analysis.ComparisonTables;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.charts.pages.ComparisonCharts.Scale;
import org.planetesimal.internal.observed.Magnitudes;
import org.planetesimal.internal.observed.Match;
import org.planetesimal.internal.observed.RankingWarnings;
import org.planetesimal.internal.observed.Sample;

/** The section of a sweep's page that compares its best models with the observations. */
public final class RankingSection {
  private static final int MODELS_DRAWN = RankingWarnings.BEST;
  private static final int MODELS_LISTED = 20;

  private RankingSection() {}

  /**
   * Takes a ranking with at least one model, and the observations that its first was compared with.
   */
  public static Page addTo(Page page, Table ranking, Table observed, List<String> warnings) {
    List<Integer> drawn =
        IntStream.range(0, ranking.rows().size())
            .filter(row -> isLikeFirst(ranking, row))
            .limit(MODELS_DRAWN)
            .boxed()
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (Scale scale : Scale.values()) {
      Chart chart =
          scale.chart(observed, ComparisonSection.note(ranking, "commonest_observations"));
      drawn.forEach(row -> chart.add(curve(ranking, row, scale)));
      charts.add(chart);
    }
    // The columns from here on are for the charts, or too long for a cell.
    int listed = ranking.indexOf("commonest_observations");
    return page.heading("Against observations")
        .paragraph(Match.SHAPES_ONLY)
        .warnings(warnings)
        .charts(charts)
        .paragraph(
            ("The table lists up to "
                    + MODELS_LISTED
                    + " models, by their median χ² over the seeds.")
                + (" The charts show the first " + MODELS_DRAWN + " that share the first one's")
                + " population and albedo: their median numbers, times the median surviving"
                + " fraction where there is one.")
        .table(
            ComparisonSection.header(ranking).subList(0, listed),
            ComparisonSection.rows(ranking, MODELS_LISTED).stream()
                .map(row -> new Row(row.cells().subList(0, listed), false))
                .toList());
  }

  private static boolean isLikeFirst(Table ranking, int row) {
    return Stream.of("population", "albedo", "colour_offset")
        .allMatch(column -> Objects.equals(ranking.cell(row, column), ranking.cell(0, column)));
  }

  private static Series curve(Table ranking, int row, Scale scale) {
    Magnitudes magnitudes =
        new Magnitudes(ranking.number(row, "albedo"), ranking.number(row, "colour_offset"));
    List<Point> points = new ArrayList<>();
    for (double edge : Sample.EDGES) {
      points.add(
          new Point(
              scale == Scale.RADIUS ? magnitudes.radiusKm(edge) : edge,
              ranking.number(row, "median_" + ComparisonTables.countColumn(edge))));
    }
    String name =
        name(ranking, row)
            + " at "
            + Numbers.duration(ranking.number(row, "median_compared_time_yr"), 3);
    boolean fitted = ranking.cell(row, "rank") != null;
    return ComparisonCharts.scaled(
        name + (fitted ? ", χ² = " + CellText.of(ranking.cell(row, "median_chi_square")) : ""),
        Series.of(name, points),
        fitted ? ranking.number(row, "median_surviving_fraction") : 1);
  }

  /** Takes the user's own label, where the table of models has one. */
  private static String name(Table ranking, int row) {
    return ranking.columns().stream()
        .map(Column::name)
        .filter(name -> name.matches("(?i)label|name"))
        .map(name -> ranking.cell(row, name))
        .filter(String.class::isInstance)
        .map(label -> Cells.shown(String.valueOf(label)))
        .findFirst()
        .orElse("Model " + ranking.cell(row, "model"));
  }
}
