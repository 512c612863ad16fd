package org.planetesimal.internal.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.Table;

/** Drops points, rows or snapshots evenly, so that a page stays small however long the run. */
public final class Thinning {
  private Thinning() {}

  /** Returns at most {@code most} (two or more) evenly spaced items, with the first and last. */
  public static <T> List<T> evenly(List<T> items, int most) {
    if (items.size() <= most) {
      return List.copyOf(items);
    }
    double stride = (items.size() - 1.0) / (most - 1);
    return IntStream.range(0, most).mapToObj(k -> items.get((int) Math.round(k * stride))).toList();
  }

  public static Table evenly(Table table, int mostRows) {
    return new Table(table.columns(), evenly(table.rows(), mostRows));
  }
}
