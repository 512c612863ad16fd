package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Table;

/**
 * One curve. Curves of the same name share a colour and an entry in the legend.
 *
 * @param name shown in the legend
 * @param detail tells curves of one name apart on hover; may be empty
 * @param style how it is drawn
 * @param points in drawing order; those that are not finite are dropped
 * @param bars none, or an error bar for each point
 */
public record Series(String name, String detail, Style style, List<Point> points, List<Bar> bars) {
  /** The usual limit for a curve: about one point for every two pixels of a chart. */
  public static final int MOST_POINTS = 300;

  /** A place in a chart, in the units of its axes. */
  public record Point(double x, double y) {}

  /** The ends of an error bar, in the units of the y axis. */
  public record Bar(double low, double high) {}

  /** How a curve is drawn. */
  public enum Style {
    LINE,
    DASHED,
    DOTTED,
    DASH_DOTTED,
    DOTS,
    LINE_AND_DOTS,
    DISCS,
    RINGS,
    TRIANGLES;

    public boolean isJoined() {
      return this != DOTS && this != DISCS && this != RINGS && this != TRIANGLES;
    }
  }

  public Series {
    points = points.stream().filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y())).toList();
    if (!bars.isEmpty() && bars.size() != points.size()) {
      throw new IllegalArgumentException(bars.size() + " bars for " + points.size() + " points");
    }
  }

  public Series(String name, String detail, Style style, List<Point> points) {
    this(name, detail, style, points, List.of());
  }

  /** Draws one column of a table against another, as a line. */
  public static Series of(String name, Table table, String xColumn, String yColumn) {
    return of(
        name,
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> new Point(table.number(row, xColumn), table.number(row, yColumn)))
            .toList());
  }

  /** Draws points as a line. */
  public static Series of(String name, List<Point> points) {
    return new Series(name, "", Style.LINE, points);
  }

  public Series as(Style otherStyle) {
    return as(otherStyle, detail);
  }

  public Series as(Style otherStyle, String otherDetail) {
    return new Series(name, otherDetail, otherStyle, points, bars);
  }

  public Series withBars(List<Bar> oneForEachPoint) {
    return new Series(name, detail, style, points, oneForEachPoint);
  }

  public Series named(String otherName) {
    return new Series(otherName, detail, style, points, bars);
  }

  /** Takes log10 of the values along a logarithmic axis, and drops the points that have none. */
  public Series placed(boolean logX, boolean logY) {
    Series shown = only(point -> (!logX || point.x() > 0) && (!logY || point.y() > 0));
    DoubleUnaryOperator placeY = y -> logY ? Math.log10(Math.max(0, y)) : y;
    return new Series(
        name,
        detail,
        style,
        shown.points.stream()
            .map(p -> new Point(logX ? Math.log10(p.x()) : p.x(), placeY.applyAsDouble(p.y())))
            .toList(),
        shown.bars.stream()
            .map(bar -> new Bar(placeY.applyAsDouble(bar.low()), placeY.applyAsDouble(bar.high())))
            .toList());
  }

  /** Returns the pieces between two limits. A line is cut at them, and gets no dot there. */
  public List<Series> within(ToDoubleFunction<Point> coordinate, double low, double high) {
    Series inside =
        only(
            point ->
                low <= coordinate.applyAsDouble(point) && coordinate.applyAsDouble(point) <= high);
    if (inside.points.size() == points.size() || !style.isJoined()) {
      return List.of(inside);
    }
    List<Series> pieces = new ArrayList<>();
    Style line = style == Style.LINE_AND_DOTS ? Style.LINE : style;
    for (List<Point> piece : Clipping.along(coordinate, points, low, high)) {
      if (piece.size() > 1) {
        pieces.add(new Series(name, detail, line, piece));
      }
    }
    if (style == Style.LINE_AND_DOTS) {
      pieces.add(inside.as(Style.DOTS));
    }
    return pieces;
  }

  private Series only(Predicate<Point> kept) {
    List<Integer> indices =
        IntStream.range(0, points.size()).filter(k -> kept.test(points.get(k))).boxed().toList();
    return new Series(
        name,
        detail,
        style,
        indices.stream().map(points::get).toList(),
        bars.isEmpty() ? bars : indices.stream().map(bars::get).toList());
  }

  /** Drops points evenly until at most so many are left, to keep a page small. */
  public Series thinned(int most) {
    return new Series(
        name, detail, style, Thinning.evenly(points, most), Thinning.evenly(bars, most));
  }

  /** Breaks the curve between neighbours that are not to be joined, and thins the pieces. */
  public List<Series> split(BiPredicate<Point, Point> joined, int most) {
    List<Series> pieces = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= points.size(); next++) {
      if (next == points.size() || !joined.test(points.get(next - 1), points.get(next))) {
        int share = Math.max(2, most * (next - first) / points.size());
        pieces.add(new Series(name, detail, style, points.subList(first, next)).thinned(share));
        first = next;
      }
    }
    return pieces;
  }

  /**
   * Returns a curve for each range of x in which y is not NaN, or one empty curve if there is none.
   * The points must be in order of rising x.
   */
  public static List<Series> splitAtNaN(String name, Style style, List<Point> points, int most) {
    List<Double> gaps = points.stream().filter(p -> Double.isNaN(p.y())).map(Point::x).toList();
    Series all = new Series(name, "", style, points);
    return all.points.isEmpty()
        ? List.of(all)
        : all.split(
            (a, b) ->
                Collections.binarySearch(gaps, a.x()) == Collections.binarySearch(gaps, b.x()),
            most);
  }
}
