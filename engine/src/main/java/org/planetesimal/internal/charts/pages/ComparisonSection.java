package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.planetesimal.Comparison;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Fact;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.charts.run.ComparisonChart;
import org.planetesimal.internal.observed.Match;

/** The view of Compare with Observations, which is also a section of the command line's report. */
public final class ComparisonSection {
  /** The χ² that chance exceeds one time in a hundred, for 1 to 5 degrees of freedom. */
  private static final double[] ONE_IN_A_HUNDRED = {6.63, 9.21, 11.3, 13.3, 15.1};

  private static final String SOURCES =
      "OSSOS's curves: cold from Kavelaars et al. 2021, and hot from a model of Petit's that"
          + " precedes Petit et al. 2023. They are dashed where they are extrapolated. The built-in"
          + " points are sums of 1/bias over the OSSOS team's detections.";

  private ComparisonSection() {}

  public static Page addTo(Page page, Comparison comparison) {
    Table fit = comparison.fit();
    Table bins = comparison.bins();
    List<Chart> charts =
        Stream.of(ComparisonChart.values())
            .map(kind -> ComparisonCharts.of(kind, comparison))
            .toList();
    page.facts(facts(fit)).advice(Match.SHAPES_ONLY).warnings(comparison.warnings()).charts(charts);
    if (fit.number(0, "degrees_of_freedom") > 0) {
      page.paragraph(reading(fit.number(0, "chi_square"), fit.number(0, "degrees_of_freedom")));
    }
    String remarks = CellText.of(fit.cell(0, "comparison_note")).replace(Match.SHAPES_ONLY, "");
    if (!remarks.isEmpty()) {
      page.paragraph(remarks.strip());
    }
    return page.paragraph(SOURCES)
        .foldedTable("Bins", header(bins), rows(bins, bins.rows().size()))
        .foldedTable(
            "Fit",
            Summary.HEADER,
            fit.columns().stream()
                .map(c -> Row.of(c.name(), CellText.of(fit.cell(0, c.name())), c.description()))
                .toList());
  }

  /**
   * Names the observations and the albedo on each chart, so that a saved picture still has them.
   */
  static String note(Table fit, String sourceColumn) {
    return observed(fit, sourceColumn) + "; albedo " + CellText.of(fit.cell(0, "albedo"));
  }

  static List<String> header(Table table) {
    return table.columns().stream().map(column -> column.name().replace('_', ' ')).toList();
  }

  static List<Row> rows(Table table, int most) {
    return table.rows().stream()
        .limit(most)
        .map(row -> new Row(row.stream().map(CellText::of).toList(), false))
        .toList();
  }

  private static String observed(Table fit, String sourceColumn) {
    String source =
        switch (CellText.of(fit.cell(0, sourceColumn))) {
          case "ossos" -> "OSSOS";
          case "survey" -> "Your survey";
          default -> "Your catalogue, a lower limit";
        };
    return source + ": " + fit.cell(0, "population");
  }

  private static List<Fact> facts(Table fit) {
    List<Fact> facts = new ArrayList<>();
    if (fit.cell(0, "chi_square") != null) {
      facts.add(
          new Fact(
              "χ² / degrees of freedom",
              rounded(fit, "chi_square", 3) + " / " + fit.cell(0, "degrees_of_freedom")));
      facts.add(
          new Fact(
              "Surviving fraction",
              rounded(fit, "surviving_fraction", 3)
                  + (" ± " + rounded(fit, "surviving_fraction_error", 2))));
    }
    facts.add(new Fact("Albedo", CellText.of(fit.cell(0, "albedo"))));
    facts.add(new Fact("Observed", observed(fit, "observations")));
    facts.add(
        new Fact(
            "Model",
            (Numbers.duration(fit.number(0, "compared_time_yr"), 4) + ", ")
                + (rounded(fit, "compare_from_au", 4) + " to ")
                + (rounded(fit, "compare_to_au", 4) + " AU")));
    if (fit.cell(0, "expected_over_200km") != null) {
      facts.add(new Fact("Over 200 km (none seen)", rounded(fit, "expected_over_200km", 2)));
    }
    return facts;
  }

  private static String reading(double chiSquare, double freedom) {
    double limit = ONE_IN_A_HUNDRED[(int) freedom - 1];
    return (chiSquare > limit ? "The shapes differ" : "The shapes agree within the errors")
        + (": a model of the right shape has χ² near " + (int) freedom + ", and over ")
        + (Numbers.exact(limit) + " once in a hundred. χ² is approximate, as the brightest bin")
        + " holds few detections. Most of the belt has been lost, so the model's numbers are scaled"
        + " by a fitted surviving fraction, the same at every size.";
  }

  private static String rounded(Table fit, String column, int digits) {
    return Numbers.rounded(fit.number(0, column), digits);
  }
}
