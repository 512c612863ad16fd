package org.planetesimal.internal.charts;

import java.util.List;
import java.util.stream.IntStream;

/** Bounds the size of a page. */
final class Thinning {
  private Thinning() {}

  /** Returns at most {@code most} (two or more) evenly spaced items, with the first and last. */
  static <T> List<T> evenly(List<T> items, int most) {
    if (items.size() <= most) {
      return List.copyOf(items);
    }
    double stride = (items.size() - 1.0) / (most - 1);
    return IntStream.range(0, most).mapToObj(k -> items.get((int) Math.round(k * stride))).toList();
  }
}
