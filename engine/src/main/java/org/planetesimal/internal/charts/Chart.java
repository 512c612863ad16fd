package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.List;

/** Collects the curves of one chart. */
public final class Chart {
  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Series> fixed = new ArrayList<>();
  private final List<List<Series>> frames = new ArrayList<>();
  private String note = "";
  private boolean ordered;
  private boolean cursor;

  public Chart(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Adds a curve that is always shown. */
  public Chart add(Series series) {
    fixed.add(series);
    return this;
  }

  /** Adds the curves of the next position of the page's {@link Timeline}. */
  Chart addFrame(List<Series> series) {
    frames.add(series);
    return this;
  }

  /** Sets a short line under the title. */
  public Chart note(String text) {
    note = text;
    return this;
  }

  /** Colours the curves from dark to light, for those that follow one another. */
  public Chart ordered() {
    ordered = true;
    return this;
  }

  /** Marks the time of the page's {@link Timeline} on the x axis, which must be in years. */
  Chart withTimeCursor() {
    cursor = true;
    return this;
  }

  public String title() {
    return title;
  }

  Axis x() {
    return x;
  }

  Axis y() {
    return y;
  }

  /** Returns the curves that are always shown. */
  List<Series> series() {
    return fixed;
  }

  boolean isOrdered() {
    return ordered;
  }

  Json json() {
    return Json.object()
        .put("title", title)
        .put("note", note)
        .put("ordered", ordered)
        .put("cursor", cursor)
        .put("x", x.json())
        .put("y", y.json())
        .put("series", Json.array(fixed, Series::json))
        .put("frames", Json.array(frames, frame -> Json.array(frame, Series::json)))
        .build();
  }
}
