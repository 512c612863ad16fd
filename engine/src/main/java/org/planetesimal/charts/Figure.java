package org.planetesimal.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.figure.ComparisonCurves;
import org.planetesimal.internal.charts.figure.FigureCurves;
import org.planetesimal.internal.charts.figure.Overlay;
import org.planetesimal.internal.charts.figure.SnapshotTimes;
import org.planetesimal.internal.charts.image.AxisChoices;
import org.planetesimal.internal.charts.image.FigureImage;
import org.planetesimal.internal.charts.image.Limits;
import org.planetesimal.internal.charts.run.ComparisonChart;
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

  /** What a figure shows: curves against radius or time, a map, or the observations. */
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
    BRIGHTNESS_MAP(MapChart.BRIGHTNESS),
    COMPARISON(ComparisonChart.RADIUS),
    COMPARISON_MAGNITUDE(ComparisonChart.MAGNITUDE),
    COMPARISON_BINS(ComparisonChart.BINS);

    @SuppressWarnings("ImmutableEnumChecker") // only enums implement it
    private final RunChart chart;

    Kind(RunChart chart) {
      this.chart = chart;
    }

    /** Returns the chart's title in the views. */
    public String title() {
      String title = chart.empty().title();
      return isComparison() ? "Observations: " + title.toLowerCase(Locale.ROOT) : title;
    }

    /** Tells whether it has a time axis. */
    public boolean isAgainstTime() {
      return chart instanceof TimeChart || isMap();
    }

    /** Tells whether it is a map, which shows one disc. */
    public boolean isMap() {
      return chart instanceof MapChart;
    }

    /** Tells whether it holds the runs against observations. */
    public boolean isComparison() {
      return chart instanceof ComparisonChart;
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
    PNG,
    PDF
  }

  private record Look(int widthPx, int heightPx, String title, AxisChoices axes) {}

  /** The part of each ensemble that is drawn; by default all annuli, and the chart's own times. */
  private record Part(OptionalInt annulus, OptionalDouble timeYr) {}

  private record Observed(Observations observations, Settings settings) {}

  /** A chart, and what the user should know of it. */
  private record Content(Chart chart, List<String> warnings) {}

  private final Kind kind;
  private final Map<String, Ensemble> runs;
  private final Look look;
  private final Part part;
  private final Observed observed;

  /** Kept, as each format and the warnings need the same analysis of the runs. */
  private @Nullable Content content;

  private Figure(Kind kind, Map<String, Ensemble> runs, Look look, Part part, Observed observed) {
    this.kind = kind;
    this.runs = runs;
    this.look = look;
    this.part = part;
    this.observed = observed;
  }

  /** Begins a figure. The label of a lone ensemble may be empty. */
  public static Figure of(Kind kind, String label, Ensemble ensemble) {
    Look look = new Look(DEFAULT_WIDTH_PX, DEFAULT_HEIGHT_PX, "", AxisChoices.NONE);
    Part all = new Part(OptionalInt.empty(), OptionalDouble.empty());
    Observed coldBelt = new Observed(Observations.builtIn(), Settings.defaults());
    return new Figure(kind, Map.of(), look, all, coldBelt).and(label, ensemble);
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
    // The observations take one of the colours.
    if (kind.isComparison() && plans.size() >= MAX_ENSEMBLES) {
      throw new InvalidInputException(
          (chart + " holds at most " + (MAX_ENSEMBLES - 1) + " ensembles, ")
              + ("and there are " + plans.size() + "."));
    }
    if (kind.needsFragmentation() && plans.stream().noneMatch(p -> Analysis.Extras.of(p).dust())) {
      throw new InvalidInputException(
          chart + " needs a run with fragmentation; in KNIME, connect a Fragment node.");
    }
  }

  /** Refuses an annulus that one of the ensembles lacks, and any for a map or a comparison. */
  public static void checkAnnulus(Kind kind, List<Plan> plans, int annulus) {
    if (kind.isMap() || kind.isComparison()) {
      throw new InvalidInputException(
          "annulus is "
              + annulus
              + ", but the chart "
              + kind.word()
              + (kind.isMap()
                  ? " shows all annuli; leave it out."
                  : " takes its range from compare_from_au and compare_to_au; leave it out."));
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
    return new Figure(kind, more, look, part, observed);
  }

  /** Sets the image's size. Lettering and lines scale with it. */
  public Figure withSize(int widthPx, int heightPx) {
    checkSide("width", widthPx);
    checkSide("height", heightPx);
    return with(new Look(widthPx, heightPx, look.title, look.axes));
  }

  /** Sets a title above the chart. By default there is none, as a paper has a caption. */
  public Figure withTitle(String text) {
    checkText("title", text, LONGEST_TITLE);
    return with(new Look(look.widthPx, look.heightPx, text, look.axes));
  }

  /** Makes a time axis linear. By default it has the scale on which the curves fill the chart. */
  public Figure withLinearTime(boolean linear) {
    return with(look.axes.withTime(AxisChoices.Time.LINEAR, linear));
  }

  /** Makes a time axis logarithmic. */
  public Figure withLogTime(boolean logarithmic) {
    return with(look.axes.withTime(AxisChoices.Time.LOG, logarithmic));
  }

  /**
   * Sets the ends of the axes, with a unit if you like: "10 Myr", "800 m". A blank end fits the
   * curves. Drawing refuses limits with nothing between them.
   */
  public Figure withLimits(String minX, String maxX, String minY, String maxY) {
    Chart axes = kind.chart.empty();
    return with(
        look.axes.withLimits(
            Limits.parse("x", minX, maxX, axes.x()), Limits.parse("y", minY, maxY, axes.y())));
  }

  /** Refuses what {@link #withLimits} would, before there is an ensemble. */
  public static void checkLimits(Kind kind, String minX, String maxX, String minY, String maxY) {
    Limits.parse("x", minX, maxX, kind.chart.empty().x());
    Limits.parse("y", minY, maxY, kind.chart.empty().y());
  }

  /** Names the quantities on the axes; the unit is added. An empty label keeps the usual name. */
  public Figure withAxisLabels(String alongX, String alongY) {
    checkText("x_label", alongX, LONGEST_LABEL);
    checkText("y_label", alongY, LONGEST_LABEL);
    return with(look.axes.withLabels(alongX.strip(), alongY.strip()));
  }

  /**
   * Chooses what a comparison shows, as {@link org.planetesimal.Comparison#of} does. By default it
   * is the cold Kuiper Belt. A compare_time_yr acts as {@link #withTime}.
   */
  public Figure withObservations(Observations observations, Settings settings) {
    if (!kind.isComparison()) {
      throw new InvalidInputException(
          ("The chart " + kind.word() + " shows no observations; choose comparison,")
              + " comparison_magnitude or comparison_bins.");
    }
    Figure figure = new Figure(kind, runs, look, part, new Observed(observations, settings));
    OptionalDouble timeYr = settings.optionalNumber(Setting.COMPARE_TIME_YR);
    return timeYr.isPresent() ? figure.withTime(timeYr.getAsDouble()) : figure;
  }

  /** Shows one annulus of each disc, counted from 0. By default all are summed. */
  public Figure withAnnulus(int annulus) {
    checkAnnulus(kind, plans(), annulus);
    return new Figure(kind, runs, look, new Part(OptionalInt.of(annulus), part.timeYr), observed);
  }

  /**
   * Shows only the snapshot nearest to this time, in a chart without a time axis. Drawing refuses a
   * time outside a run, and {@link #warnings} tells of a snapshot that is not at it.
   */
  public Figure withTime(double timeYr) {
    String given = "The time is " + Numbers.exact(timeYr) + " yr";
    if (kind.isAgainstTime()) {
      throw new InvalidInputException(
          given + ", but the chart " + kind.word() + " shows all times; leave it out.");
    }
    if (!Double.isFinite(timeYr) || timeYr < 0) {
      throw new InvalidInputException(given + "; it must be a number from 0 up.");
    }
    return new Figure(
        kind, runs, look, new Part(part.annulus, OptionalDouble.of(timeYr)), observed);
  }

  /** Returns the bytes of the image file. */
  public byte[] draw(Format format) {
    Chart chart = content().chart;
    List<String> notes =
        List.of(
            runs.size() == 1 ? runs.keySet().iterator().next() : "",
            kind.isComparison() ? chart.note() : "");
    FigureImage image =
        new FigureImage(chart, look.title, notes, look.axes, look.widthPx, look.heightPx);
    return switch (format) {
      case SVG -> image.svg();
      case PNG -> image.png();
      case PDF -> image.pdf();
    };
  }

  /**
   * Says where the figure shows unlike things, and what to do: snapshots of other times, runs that
   * mass_scheme auto gave different schemes, or a doubtful comparison.
   */
  public List<String> warnings() {
    return content().warnings;
  }

  private synchronized Content content() {
    if (content == null) {
      content = analyse();
    }
    return content;
  }

  private Content analyse() {
    check(kind, plans());
    Overlay overlay = new Overlay(runs, kind.needsFragmentation());
    FigureCurves curves = new FigureCurves(overlay, part.annulus);
    List<String> warnings = new ArrayList<>(overlay.warnings());
    if (kind.chart instanceof MapChart map) {
      return new Content(map.of(Analysis.of(runs.values().iterator().next())), warnings);
    }
    if (kind.chart instanceof TimeChart overTime) {
      return new Content(curves.overTime(overTime), warnings);
    }
    SnapshotTimes times = new SnapshotTimes(overlay, part.timeYr);
    warnings.addAll(times.warnings());
    if (kind.chart instanceof SnapshotChart moment) {
      boolean several = runs.size() == 1 && kind != Kind.EROSION && part.timeYr.isEmpty();
      return new Content(
          several ? curves.atSeveralTimes(moment) : curves.atOneTime(moment, times), warnings);
    }
    ComparisonCurves compared =
        new ComparisonCurves(overlay, times, observed.observations, observed.settings);
    warnings.addAll(compared.warnings());
    return new Content(compared.chart((ComparisonChart) kind.chart), warnings);
  }

  private Figure with(AxisChoices axes) {
    return with(new Look(look.widthPx, look.heightPx, look.title, axes));
  }

  private Figure with(Look other) {
    return new Figure(kind, runs, other, part, observed);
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
