package org.planetesimal.internal.charts.image;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.TimeLabels;
import org.planetesimal.internal.charts.TimeScale;
import org.planetesimal.internal.charts.image.AxisChoices.Time;

/**
 * The part of a chart that a figure shows: its two axes, and the curves cut at their ends. Places
 * along a logarithmic axis are log10 of the values.
 */
final class Viewport {
  private static final double MARGIN = 0.04;

  final RoundTickAxis x;
  final RoundTickAxis y;
  final List<Series> curves;

  /** What the time axis leaves out without having been told to; "" if nothing. */
  final String omission;

  /** The curves before they were cut. */
  final List<Series> whole;

  private final Chart chart;
  private final AxisChoices choices;
  private final boolean logX;
  private final boolean logY;

  /** Refuses limits within which there is nothing to draw. */
  Viewport(Chart chart, AxisChoices choices) {
    this.chart = chart;
    this.choices = choices;
    TimeScale scale = scale(chart, choices);
    logX = scale.logarithmic();
    logY = chart.y().logarithmic();
    omission = logX ? scale.omission() : "";
    double minX = omission.isEmpty() ? choices.x().min() : scale.logStartYr();
    double[] endsX = {place(minX, logX), place(choices.x().max(), logX)};
    double[] endsY = {place(choices.y().min(), logY), place(choices.y().max(), logY)};
    whole = chart.series().stream().map(curve -> curve.placed(logX, logY)).toList();
    curves = cut(cut(whole, Point::x, endsX), Point::y, endsY);
    DiscMap map = chart.map();
    if (map == null) {
      checkNotEmpty();
      x = axis(chart.x(), choices.xLabel(), logX, fitted(endsX, xs(curves), logX));
      y = axis(chart.y(), choices.yLabel(), logY, fitted(endsY, ys(curves), logY));
    } else {
      List<Double> edgesAu = map.edgesAu();
      double outerAu = edgesAu.get(edgesAu.size() - 1);
      checkOverlap(choices.x(), chart.x(), map.startYr(false), map.endYr());
      checkOverlap(choices.y(), chart.y(), edgesAu.get(0), outerAu);
      double startYr = shown(map, choices).startYr(logX);
      x = axis(chart.x(), choices.xLabel(), logX, filled(endsX, startYr, map.endYr(), logX));
      y = axis(chart.y(), choices.yLabel(), logY, filled(endsY, edgesAu.get(0), outerAu, logY));
    }
  }

  private static TimeScale scale(Chart chart, AxisChoices choices) {
    Limits limits = choices.x();
    if (chart.x().unit() != Unit.YR) {
      return new TimeScale(chart.x().logarithmic(), 0);
    }
    if (limits.min() == 0 && choices.time() == Time.LOG) {
      throw new InvalidInputException(
          "x_min is 0, which a logarithmic axis cannot show; raise it, or leave log_time off.");
    }
    TimeScale suited = suitedScale(chart, choices);
    boolean log =
        choices.time() == Time.AUTO
            ? suited.logarithmic() && limits.min() != 0
            : choices.time() == Time.LOG;
    return new TimeScale(log, limits.hasMin() ? 0 : suited.logStartYr());
  }

  private static TimeScale suitedScale(Chart chart, AxisChoices choices) {
    Limits limits = choices.x();
    DiscMap map = chart.map();
    if (map != null) {
      TimeScale usual = shown(map, choices).timeScale();
      return limits.hasMin()
          ? new TimeScale(Math.min(limits.max(), map.endYr()) > 10 * limits.min(), 0)
          : usual;
    }
    List<Series> within = cut(chart.series(), Point::x, new double[] {limits.min(), limits.max()});
    return limits.hasMin()
        ? TimeScale.uncut(within, chart.y().logarithmic())
        : TimeScale.of(within, chart.y().logarithmic());
  }

  private static DiscMap shown(DiscMap map, AxisChoices choices) {
    return map.until(choices.x().max());
  }

  private void checkNotEmpty() {
    if (xs(curves).getCount() > 0 || xs(whole).getCount() == 0) {
      return;
    }
    String limits =
        String.join(
            " and ",
            Stream.of(choices.x().describe(chart.x()), choices.y().describe(chart.y()))
                .filter(text -> !text.isEmpty())
                .toList());
    throw new InvalidInputException(
        ("Nothing of the chart lies within " + limits + ". Its curves run from ")
            + (span(xs(whole), logX, chart.x()) + " along x, and from ")
            + (span(ys(whole), logY, chart.y()) + " along y."));
  }

  private static void checkOverlap(Limits limits, Axis axis, double from, double to) {
    if (limits.min() >= to || limits.max() <= from) {
      throw new InvalidInputException(
          ("Nothing of the map lies within " + limits.describe(axis) + ". It runs from ")
              + (Limits.text(from, axis) + " to " + Limits.text(to, axis) + "."));
    }
  }

  private static String span(DoubleSummaryStatistics places, boolean log, Axis axis) {
    return Limits.text(value(places.getMin(), log), axis)
        + (" to " + Limits.text(value(places.getMax(), log), axis));
  }

  /** Keeps the ends that were given, and puts the others a little beyond the points. */
  private static double[] fitted(double[] ends, DoubleSummaryStatistics places, boolean log) {
    boolean none = places.getCount() == 0;
    double low = given(ends[0], none ? given(ends[1], 0) : places.getMin());
    double high = given(ends[1], none ? low : places.getMax());
    double size = log ? 1 : Math.max(1e-9, Math.abs(high));
    double margin = high - low > (log ? 1e-4 : 1e-6) * size ? MARGIN * (high - low) : size / 2;
    return new double[] {given(ends[0], low - margin), given(ends[1], high + margin)};
  }

  private static double[] filled(double[] ends, double from, double to, boolean log) {
    return new double[] {given(ends[0], place(from, log)), given(ends[1], place(to, log))};
  }

  private static double given(double end, double otherwise) {
    return Double.isFinite(end) ? end : otherwise;
  }

  /** A user's label is followed by the unit too, as that of a time depends on the range. */
  private static RoundTickAxis axis(Axis axis, String label, boolean log, double[] ends) {
    String title = axis.title();
    double unitSize = 1;
    if (axis.unit() == Unit.YR) {
      Unit unit = TimeLabels.unitOf(value(ends[1], log) / (log ? 9.99 : 1));
      title = title.replace("(yr)", "(" + unit.symbol() + ")");
      unitSize = TimeLabels.years(unit);
    }
    String bracket = title.endsWith(")") ? title.substring(title.lastIndexOf(" (")) : "";
    if (!label.isEmpty()) {
      title = label.endsWith(bracket) ? label : label + bracket;
    }
    return new RoundTickAxis(title, log, ends[0], ends[1], unitSize);
  }

  private static List<Series> cut(
      List<Series> all, ToDoubleFunction<Point> coordinate, double[] ends) {
    List<Series> pieces = new ArrayList<>();
    all.forEach(curve -> pieces.addAll(curve.within(coordinate, ends[0], ends[1])));
    return pieces;
  }

  private static DoubleSummaryStatistics xs(List<Series> all) {
    return all.stream().flatMap(c -> c.points().stream()).mapToDouble(Point::x).summaryStatistics();
  }

  private static DoubleSummaryStatistics ys(List<Series> all) {
    return all.stream()
        .flatMapToDouble(
            curve ->
                DoubleStream.concat(
                    curve.points().stream().mapToDouble(Point::y),
                    curve.bars().stream().flatMapToDouble(b -> DoubleStream.of(b.low(), b.high()))))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static double place(double value, boolean log) {
    return log ? Math.log10(Math.max(0, value)) : value;
  }

  private static double value(double place, boolean log) {
    return log ? Math.pow(10, place) : place;
  }
}
