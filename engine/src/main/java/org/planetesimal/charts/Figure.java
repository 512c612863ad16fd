package org.planetesimal.charts;

import java.util.LinkedHashMap;
import java.util.Map;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.charts.FigureCurves;
import org.planetesimal.internal.charts.FigureImage;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.RunChart;
import org.planetesimal.internal.charts.SnapshotChart;
import org.planetesimal.internal.charts.TimeChart;

/**
 * One chart of the growth page as an image for a paper, drawn without a browser. Immutable. Bad
 * input, and a machine without fonts, throw {@link InvalidInputException}.
 *
 * <pre>{@code
 * byte[] svg = Figure.of(Kind.GROWTH, "800 m", small).and("8 km", large).draw(Format.SVG);
 * }</pre>
 */
public final class Figure {
  public static final int MIN_PX = 200;
  public static final int MAX_PX = 6000;
  public static final int DEFAULT_WIDTH_PX = 1200;
  public static final int DEFAULT_HEIGHT_PX = 800;

  /** As many as there are colours that all readers can tell apart. */
  public static final int MAX_ENSEMBLES = Palette.DISTINCT.size();

  /** What fits on one line of the legend, with a time after it. */
  private static final int LONGEST_LABEL = 48;

  private static final int LONGEST_TITLE = 120;

  /** What a figure shows. The first three are against radius, the others against time. */
  public enum Kind {
    SIZES(SnapshotChart.SIZES),
    MASS(SnapshotChart.MASS),
    VELOCITIES(SnapshotChart.VELOCITIES),
    GROWTH(TimeChart.GROWTH),
    VELOCITY_HISTORY(TimeChart.VELOCITY_HISTORY),
    RUNAWAY(TimeChart.RUNAWAY);

    @SuppressWarnings("ImmutableEnumChecker") // only enums implement it
    private final RunChart chart;

    Kind(RunChart chart) {
      this.chart = chart;
    }

    /** Returns the chart's title in the views. */
    public String title() {
      return chart.empty().title();
    }

    /** Tells whether it has a time axis. */
    public boolean isAgainstTime() {
      return chart instanceof TimeChart;
    }
  }

  /** The type of image. */
  public enum Format {
    SVG,
    PNG
  }

  private record Size(int widthPx, int heightPx) {}

  private final Kind kind;
  private final Map<String, Analysis> runs;
  private final Size size;
  private final String title;
  private final boolean linearTime;

  private Figure(
      Kind kind, Map<String, Analysis> runs, Size size, String title, boolean linearTime) {
    this.kind = kind;
    this.runs = runs;
    this.size = size;
    this.title = title;
    this.linearTime = linearTime;
  }

  /** Begins a figure. The label is shown once there is a second ensemble. */
  public static Figure of(Kind kind, String label, Ensemble ensemble) {
    Size size = new Size(DEFAULT_WIDTH_PX, DEFAULT_HEIGHT_PX);
    return new Figure(kind, Map.of(), size, "", false).and(label, ensemble);
  }

  /** Overlays an ensemble. Charts against radius then show only the end of each. */
  public Figure and(String label, Ensemble ensemble) {
    checkText("label", label, LONGEST_LABEL);
    if (runs.containsKey(label)) {
      throw new InvalidInputException(
          "Two ensembles have the label '" + label + "'; each needs its own.");
    }
    if (runs.size() == MAX_ENSEMBLES) {
      throw new InvalidInputException(
          "A figure holds at most " + MAX_ENSEMBLES + " ensembles; '" + label + "' is one more.");
    }
    Map<String, Analysis> more = new LinkedHashMap<>(runs);
    more.put(label, Analysis.of(ensemble));
    return new Figure(kind, more, size, title, linearTime);
  }

  /** Sets the image's size. Lettering and lines scale with it. */
  public Figure withSize(int widthPx, int heightPx) {
    checkSide("width", widthPx);
    checkSide("height", heightPx);
    return new Figure(kind, runs, new Size(widthPx, heightPx), title, linearTime);
  }

  /** Sets a title above the chart. By default there is none, as a paper has a caption. */
  public Figure withTitle(String text) {
    checkText("title", text, LONGEST_TITLE);
    return new Figure(kind, runs, size, text, linearTime);
  }

  /** Makes the time axis linear, where the chart has one. By default it is logarithmic. */
  public Figure withLinearTime(boolean linear) {
    return new Figure(kind, runs, size, title, linear);
  }

  /** Returns the bytes of the image file. */
  public byte[] draw(Format format) {
    FigureImage image =
        new FigureImage(
            FigureCurves.of(kind.chart, runs), title, linearTime, size.widthPx, size.heightPx);
    return format == Format.SVG ? image.svg() : image.png();
  }

  private static void checkSide(String name, int pixels) {
    if (pixels < MIN_PX || pixels > MAX_PX) {
      throw new InvalidInputException(
          ("The " + name + " is " + pixels + " pixels; ")
              + ("it must be from " + MIN_PX + " to " + MAX_PX + "."));
    }
  }

  private static void checkText(String name, String text, int longest) {
    if (text.length() > longest || text.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          ("The " + name + " is '" + Cells.shown(text) + "'; ")
              + ("it must be one line of at most " + longest + " characters."));
    }
  }
}
