package org.planetesimal.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.image.FigureImage;
import org.planetesimal.internal.charts.run.FigureCurves;
import org.planetesimal.internal.charts.run.MapChart;
import org.planetesimal.internal.charts.run.RunChart;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.TimeChart;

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

  /** What a figure shows: curves against radius or time, or a map over time and distance. */
  public enum Kind {
    SIZES(SnapshotChart.SIZES),
    MASS(SnapshotChart.MASS),
    VELOCITIES(SnapshotChart.VELOCITIES),
    GROWTH(TimeChart.GROWTH),
    VELOCITY_HISTORY(TimeChart.VELOCITY_HISTORY),
    RUNAWAY(TimeChart.RUNAWAY),
    EROSION(SnapshotChart.EROSION),
    MASS_BUDGET(TimeChart.MASS_BUDGET),
    DUST_BRIGHTNESS(TimeChart.DUST_BRIGHTNESS),
    RADIUS_MAP(MapChart.RADIUS),
    DENSITY_MAP(MapChart.DENSITY),
    BRIGHTNESS_MAP(MapChart.BRIGHTNESS);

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
      return !(chart instanceof SnapshotChart);
    }

    /** Tells whether it is a map, which shows one disc. */
    public boolean isMap() {
      return chart instanceof MapChart;
    }

    /** Tells whether only a run with fragmentation has it. */
    public boolean needsFragmentation() {
      return chart.needsDust();
    }

    private String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The type of image. */
  public enum Format {
    SVG,
    PNG
  }

  private record Look(int widthPx, int heightPx, String title, boolean linearTime) {}

  /** The part of each ensemble that is drawn; by default all annuli, and the chart's own times. */
  private record Part(OptionalInt annulus, OptionalDouble timeYr) {}

  private final Kind kind;
  private final Map<String, Ensemble> runs;
  private final Look look;
  private final Part part;

  private Figure(Kind kind, Map<String, Ensemble> runs, Look look, Part part) {
    this.kind = kind;
    this.runs = runs;
    this.look = look;
    this.part = part;
  }

  /** Begins a figure. The label is shown once there is a second ensemble. */
  public static Figure of(Kind kind, String label, Ensemble ensemble) {
    Look look = new Look(DEFAULT_WIDTH_PX, DEFAULT_HEIGHT_PX, "", false);
    Part all = new Part(OptionalInt.empty(), OptionalDouble.empty());
    return new Figure(kind, Map.of(), look, all).and(label, ensemble);
  }

  /** Refuses a kind that cannot be drawn of ensembles with these plans, before they have run. */
  public static void check(Kind kind, List<Plan> plans) {
    String chart = "The chart " + kind.word();
    if (kind.isMap() && plans.size() > 1) {
      throw new InvalidInputException(
          chart + " shows one disc, and there are " + plans.size() + " ensembles.");
    }
    if (kind.isMap() && plans.stream().noneMatch(plan -> Analysis.Extras.of(plan).annuli())) {
      throw new InvalidInputException(
          chart + " needs a disc, but annuli is 1; it must be 2 or more.");
    }
    if (kind.needsFragmentation() && plans.stream().noneMatch(p -> Analysis.Extras.of(p).dust())) {
      throw new InvalidInputException(
          chart + " needs a run with fragmentation; in KNIME, connect a Fragment node.");
    }
  }

  /** Refuses an annulus that one of the ensembles lacks, and any for a map. */
  public static void checkAnnulus(Kind kind, List<Plan> plans, int annulus) {
    if (kind.isMap()) {
      throw new InvalidInputException(
          "annulus is "
              + annulus
              + ", but the chart "
              + kind.word()
              + " shows all annuli; leave it out.");
    }
    for (Plan plan : plans) {
      int last = (int) plan.settings().number(Setting.ANNULI) - 1;
      if (annulus < 0 || annulus > last) {
        throw new InvalidInputException(
            "annulus is " + annulus + "; it must be from 0 to " + last + ".");
      }
    }
  }

  /** Overlays an ensemble. Charts against radius then show one time of each, by default its end. */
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
    Map<String, Ensemble> more = new LinkedHashMap<>(runs);
    more.put(label, ensemble);
    return new Figure(kind, more, look, part);
  }

  /** Sets the image's size. Lettering and lines scale with it. */
  public Figure withSize(int widthPx, int heightPx) {
    checkSide("width", widthPx);
    checkSide("height", heightPx);
    return new Figure(kind, runs, new Look(widthPx, heightPx, look.title, look.linearTime), part);
  }

  /** Sets a title above the chart. By default there is none, as a paper has a caption. */
  public Figure withTitle(String text) {
    checkText("title", text, LONGEST_TITLE);
    return new Figure(
        kind, runs, new Look(look.widthPx, look.heightPx, text, look.linearTime), part);
  }

  /** Makes the time axis linear, where the chart has one. By default it is logarithmic. */
  public Figure withLinearTime(boolean linear) {
    return new Figure(kind, runs, new Look(look.widthPx, look.heightPx, look.title, linear), part);
  }

  /** Shows one annulus of each disc, counted from 0. By default all are summed. */
  public Figure withAnnulus(int annulus) {
    checkAnnulus(kind, plans(), annulus);
    return new Figure(kind, runs, look, new Part(OptionalInt.of(annulus), part.timeYr));
  }

  /** Makes a chart against radius show only the snapshot nearest to this time. */
  public Figure withTime(double timeYr) {
    String given = "The time is " + Numbers.exact(timeYr) + " yr";
    if (kind.isAgainstTime()) {
      throw new InvalidInputException(
          given + ", but the chart " + kind.word() + " shows all times; leave it out.");
    }
    if (!Double.isFinite(timeYr) || timeYr < 0) {
      throw new InvalidInputException(given + "; it must be a number from 0 up.");
    }
    return new Figure(kind, runs, look, new Part(part.annulus, OptionalDouble.of(timeYr)));
  }

  /** Returns the bytes of the image file. */
  public byte[] draw(Format format) {
    check(kind, plans());
    FigureImage image =
        new FigureImage(chart(), look.title, look.linearTime, look.widthPx, look.heightPx);
    return format == Format.SVG ? image.svg() : image.png();
  }

  private Chart chart() {
    if (kind.chart instanceof MapChart map) {
      return map.of(Analysis.of(runs.values().iterator().next()));
    }
    Map<String, Analysis> parts = new LinkedHashMap<>();
    runs.forEach(
        (label, ensemble) -> {
          Analysis all = Analysis.of(ensemble);
          parts.put(
              label,
              part.annulus.isPresent() ? all.annulus(part.annulus.getAsInt()) : all.wholeDisc());
        });
    return FigureCurves.of(kind.chart, parts, part.timeYr);
  }

  private List<Plan> plans() {
    return runs.values().stream().map(Ensemble::plan).toList();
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
