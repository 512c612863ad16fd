package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.planetesimal.Comparison;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.charts.run.ComparisonChart;
import org.planetesimal.internal.observed.Sample;

/** Observed points with their errors, over a model. */
public final class ComparisonCharts {
  /** A curve that falls below this many bodies would only stretch the axis. */
  private static final double FEWEST = 0.1;

  public static final String MODEL = "Model";
  public static final String SCALED = "Model × surviving fraction";
  private static final String PUBLISHED = "OSSOS's curve";

  /** The two ways to measure a body, as the tables name them. */
  enum Scale {
    RADIUS("radius_km", ComparisonChart.RADIUS),
    MAGNITUDE("magnitude", ComparisonChart.MAGNITUDE);

    final String column;
    private final ComparisonChart kind;

    Scale(String column, ComparisonChart kind) {
      this.column = column;
      this.kind = kind;
    }

    /**
     * Begins a chart of cumulative numbers with the observed ones, which always have one colour.
     */
    Chart chart(Table observed, String note) {
      return kind.empty().withNote(note).add(points(observed, column));
    }
  }

  private ComparisonCharts() {}

  /** Returns a chart whose first curve is the observed points. */
  public static Chart of(ComparisonChart kind, Comparison comparison) {
    Table fit = comparison.fit();
    String note = ComparisonSection.note(fit, "observations");
    if (kind == ComparisonChart.BINS) {
      return binned(comparison.bins(), note);
    }
    return cumulative(
        kind == ComparisonChart.RADIUS ? Scale.RADIUS : Scale.MAGNITUDE,
        comparison.observed(),
        comparison.curves(),
        fit.number(0, "surviving_fraction"),
        note);
  }

  /**
   * Draws cumulative numbers. The model's curve is also scaled by {@code fraction}, the surviving
   * one, unless that is NaN.
   */
  private static Chart cumulative(
      Scale scale, Table observed, Table curves, double fraction, String note) {
    Series measured =
        curve(PUBLISHED, curves, scale, "published_number", h -> h <= Sample.FAINTEST);
    Series beyond = curve(PUBLISHED, curves, scale, "published_number", h -> h >= Sample.FAINTEST);
    Series model = curve(MODEL, curves, scale, "model_number", h -> true);
    return scale
        .chart(observed, note)
        .add(scaled(SCALED, model, fraction))
        .add(scaled(MODEL, model, 1))
        .add(scaled(PUBLISHED, measured, 1))
        .add(beyond.as(Style.DASHED, "extrapolated"));
  }

  /** Shows the numbers that χ² is made of. Unlike cumulative ones, their errors are independent. */
  private static Chart binned(Table bins, String note) {
    return ComparisonChart.BINS
        .empty()
        .withNote(note)
        .add(points(bins, "magnitude_to"))
        .add(binned(SCALED, bins, "scaled_model_number"))
        .add(binned(MODEL, bins, "model_number"));
  }

  /** Multiplies a curve, and ends it where under a tenth of a body is left. */
  static Series scaled(String name, Series curve, double factor) {
    return Series.of(
        name,
        curve.points().stream()
            .map(point -> new Point(point.x(), factor * point.y()))
            .filter(point -> point.y() >= FEWEST)
            .toList());
  }

  private static Series binned(String name, Table bins, String column) {
    return scaled(name, Series.of(name, bins, "magnitude_to", column), 1).as(Style.LINE_AND_DOTS);
  }

  private static Series curve(
      String name, Table curves, Scale scale, String column, DoublePredicate magnitudes) {
    return Series.of(
        name,
        IntStream.range(0, curves.rows().size())
            .filter(row -> magnitudes.test(curves.number(row, "magnitude")))
            .mapToObj(
                row -> new Point(curves.number(row, scale.column), curves.number(row, column)))
            .toList());
  }

  private static Series points(Table observed, String xColumn) {
    if (observed.cell(0, "observed_error") == null) {
      return Series.of("Known bodies: a lower limit", observed, xColumn, "observed_number")
          .as(Style.TRIANGLES);
    }
    List<Series.Bar> bars = new ArrayList<>();
    for (int row = 0; row < observed.rows().size(); row++) {
      double number = observed.number(row, "observed_number");
      double error = observed.number(row, "observed_error");
      bars.add(new Series.Bar(number - error, number + error));
    }
    return Series.of("Observed ± 1σ", observed, xColumn, "observed_number")
        .as(Style.DOTS)
        .withBars(bars);
  }
}
