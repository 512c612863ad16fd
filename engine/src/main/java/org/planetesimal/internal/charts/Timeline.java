package org.planetesimal.internal.charts;

import java.util.List;
import java.util.stream.IntStream;

/** The positions of a page's time slider. */
public record Timeline(List<Moment> moments) {
  /**
   * One position. A kept one's curves are drawn wherever the slider stands, until the reader drops
   * them.
   */
  public record Moment(String label, double timeYr, boolean kept) {}

  /** Labels every position afresh, with as many digits as the others. */
  public Timeline withEvenLabels() {
    List<String> labels = TimeLabels.of(moments.stream().map(Moment::timeYr).toList());
    return new Timeline(
        IntStream.range(0, moments.size())
            .mapToObj(k -> new Moment(labels.get(k), moments.get(k).timeYr, moments.get(k).kept))
            .toList());
  }
}
