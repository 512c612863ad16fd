package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.Unit;

/**
 * The axes and curves of one chart. A curve is either always shown, or belongs to a frame, which is
 * shown at one position of the page's time slider.
 */
public final class Chart {
  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Series> fixed = new ArrayList<>();
  private final List<List<Series>> frames = new ArrayList<>();
  private String note = "";
  private boolean ordered;
  private boolean timeCursor;
  private boolean currentFrameOnly;
  private @Nullable DiscMap map;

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

  /** Adds the frame for the next position of the page's {@link Timeline}. */
  public Chart addFrame(List<Series> series) {
    frames.add(series);
    return this;
  }

  /** Sets a short line under the title. */
  public Chart withNote(String text) {
    note = text;
    return this;
  }

  /** Colours the curves from dark to light, for those that follow one another. */
  public Chart ordered() {
    ordered = true;
    return this;
  }

  /** Marks the time of the page's {@link Timeline} on the x axis, which must be in years. */
  public Chart withTimeCursor() {
    timeCursor = true;
    return this;
  }

  /** Shows only the frame at the slider, with a colour for each name in place of each time. */
  public Chart currentFrameOnly() {
    currentFrameOnly = true;
    return this;
  }

  /** Fills the plot with colours, over time and distance. */
  public Chart withMap(DiscMap colours) {
    map = colours;
    return this;
  }

  public @Nullable DiscMap map() {
    return map;
  }

  /** Returns the scale that suits the curves or the map, if the x axis is the time of a run. */
  public TimeScale timeScale() {
    if (x.unit() != Unit.YR) {
      return new TimeScale(x.logarithmic(), 0);
    }
    return map == null ? TimeScale.of(fixed, y.logarithmic()) : map.timeScale();
  }

  public String title() {
    return title;
  }

  public Axis x() {
    return x;
  }

  public Axis y() {
    return y;
  }

  /** Returns the curves that are always shown. */
  public List<Series> series() {
    return fixed;
  }

  public List<List<Series>> frames() {
    return frames;
  }

  public String note() {
    return note;
  }

  public boolean hasTimeCursor() {
    return timeCursor;
  }

  public boolean showsCurrentFrameOnly() {
    return currentFrameOnly;
  }

  public boolean isOrdered() {
    return ordered;
  }
}
