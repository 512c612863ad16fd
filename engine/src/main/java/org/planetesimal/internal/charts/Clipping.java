package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.planetesimal.internal.charts.Series.Point;

/** Cuts a line at two limits, either of which may be infinite, into the pieces between them. */
public final class Clipping {
  private Clipping() {}

  public static List<List<Point>> alongX(List<Point> line, double low, double high) {
    return along(Point::x, line, low, high);
  }

  public static List<List<Point>> along(
      ToDoubleFunction<Point> coordinate, List<Point> line, double low, double high) {
    List<List<Point>> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    for (int index = 0; index < line.size(); index++) {
      Point before = line.get(Math.max(0, index - 1));
      Point point = line.get(index);
      double from = coordinate.applyAsDouble(before);
      double to = coordinate.applyAsDouble(point);
      for (double limit : from < to ? List.of(low, high) : List.of(high, low)) {
        if (Math.min(from, to) < limit && limit < Math.max(from, to)) {
          piece.add(between(before, point, (limit - from) / (to - from)));
        }
      }
      if (low <= to && to <= high) {
        piece.add(point);
      } else if (!piece.isEmpty()) {
        pieces.add(piece);
        piece = new ArrayList<>();
      }
    }
    if (!piece.isEmpty()) {
      pieces.add(piece);
    }
    return pieces;
  }

  private static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }
}
