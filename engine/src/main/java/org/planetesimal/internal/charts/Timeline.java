package org.planetesimal.internal.charts;

import java.util.List;

/** The positions of a page's time slider. */
public record Timeline(List<Moment> moments) {
  /**
   * One position. A kept one's curves are drawn wherever the slider stands, until the reader drops
   * them.
   */
  public record Moment(String label, double timeYr, boolean kept) {}
}
