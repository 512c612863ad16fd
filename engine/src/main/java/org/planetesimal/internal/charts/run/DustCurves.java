package org.planetesimal.internal.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;

/** The curves against time of a run with fragmentation. */
record DustCurves(Table history) {
  private static final String LUMINOSITY = "fractional_luminosity";
  private static final String REASON = "dust_invalid_reason";

  /** A loss to gas below this share of the mass is a rounding error, and gets no curve. */
  private static final double LEAST_SHARE = 1e-9;

  List<Series> massBudget() {
    IntToDoubleFunction largeKg = row -> history.number(row, "mass_over_100km_kg");
    IntToDoubleFunction dustKg = row -> history.number(row, "dust_kg");
    List<Series> curves = new ArrayList<>();
    curves.add(share("Dust", Style.LINE, dustKg));
    curves.add(
        share(
            "Bodies under 100 km",
            Style.DASHED,
            row -> history.number(row, "total_mass_kg") - largeKg.applyAsDouble(row)));
    curves.add(share("Larger bodies", Style.DOTTED, largeKg));
    Series gas =
        share(
            "Lost to gas drag",
            Style.DASH_DOTTED,
            row -> history.number(row, "lost_mass_kg") - dustKg.applyAsDouble(row));
    if (gas.points().stream().anyMatch(point -> point.y() > 100 * LEAST_SHARE)) {
      curves.add(gas);
    }
    return curves;
  }

  /**
   * A dashed, doubtful part includes one more point at each end, so that it joins the solid parts.
   */
  List<Series> brightness() {
    IntToDoubleFunction all = row -> history.number(row, LUMINOSITY);
    List<Series> curves = new ArrayList<>();
    curves.addAll(
        splitAtNaN(
            "All dust", Style.LINE, row -> isDoubtful(row) ? Double.NaN : all.applyAsDouble(row)));
    if (!doubts().isEmpty()) {
      curves.removeIf(curve -> curve.points().stream().allMatch(point -> point.x() == 0));
      curves.addAll(
          splitAtNaN(
              "All dust (estimate doubtful)",
              Style.DASHED,
              row ->
                  isDoubtful(row - 1) || isDoubtful(row) || isDoubtful(row + 1)
                      ? all.applyAsDouble(row)
                      : Double.NaN));
    }
    curves.addAll(
        splitAtNaN(
            "Not extrapolated",
            Style.DOTTED,
            row -> all.applyAsDouble(row) - history.number(row, "extrapolated_" + LUMINOSITY)));
    return curves;
  }

  /** Returns a sentence, after a space, with every reason for doubt; "" if there is none. */
  String doubts() {
    List<String> reasons =
        rows()
            .filter(this::isDoubtful)
            .mapToObj(row -> CellText.of(history.cell(row, REASON)))
            .flatMap(text -> Stream.of(text.split("; ")))
            .distinct()
            .toList();
    return reasons.isEmpty() ? "" : " Doubtful where " + String.join(", or ", reasons) + ".";
  }

  private boolean isDoubtful(int row) {
    return row >= 0 && row < history.rows().size() && history.cell(row, REASON) != null;
  }

  private Series share(String name, Style style, IntToDoubleFunction massKg) {
    double startKg = history.number(0, "total_mass_kg");
    return new Series(name, "", style, points(row -> 100 * massKg.applyAsDouble(row) / startKg))
        .thinned(Series.MOST_POINTS);
  }

  private List<Series> splitAtNaN(String name, Style style, IntToDoubleFunction value) {
    return Series.splitAtNaN(name, style, points(value), Series.MOST_POINTS);
  }

  private List<Point> points(IntToDoubleFunction value) {
    return rows()
        .mapToObj(row -> new Point(history.number(row, "time_yr"), value.applyAsDouble(row)))
        .toList();
  }

  private IntStream rows() {
    return IntStream.range(0, history.rows().size());
  }
}
