package org.planetesimal.internal.charts.html;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.TimeScale;
import org.planetesimal.internal.charts.Timeline;

/** Writes charts in the form that the scripts of a page read. */
public final class ChartJson {
  private ChartJson() {}

  static Json of(Chart chart) {
    DiscMap map = chart.map();
    return curves(chart, Json::number)
        .put("title", chart.title())
        .put("ordered", chart.isOrdered())
        .put("cursor", chart.hasTimeCursor())
        .put("momentary", chart.showsCurrentFrameOnly())
        .put("x", axis(chart.x(), chart.timeScale().logarithmic()))
        .put("y", axis(chart.y(), chart.y().logarithmic()))
        .put("map", map == null ? Json.cell(null) : map(map))
        .build();
  }

  /** Returns only what differs from annulus to annulus, with four digits and compressed. */
  public static Json ofAnnulus(List<Chart> charts) {
    return Json.array(charts, chart -> curves(chart, Json::fourDigits).build()).compressed();
  }

  static Json timeline(Timeline timeline) {
    return Json.array(
        timeline.moments(),
        moment ->
            Json.object()
                .put("label", moment.label())
                .put("timeYr", Json.exact(moment.timeYr()))
                .put("kept", moment.kept())
                .build());
  }

  private static Json.Members curves(Chart chart, DoubleFunction<Json> number) {
    TimeScale scale = chart.timeScale();
    return Json.object()
        .put("note", chart.note())
        .put("logStartYr", Json.exact(scale.logStartYr()))
        .put("omission", scale.omission())
        .put("series", Json.array(chart.series(), curve -> series(curve, number)))
        .put(
            "frames",
            Json.array(chart.frames(), frame -> Json.array(frame, curve -> series(curve, number))));
  }

  private static Json axis(Axis axis, boolean logarithmic) {
    return Json.object()
        .put("title", axis.title())
        .put("log", logarithmic)
        .put("switchable", axis.switchable())
        .build();
  }

  private static Json series(Series curve, DoubleFunction<Json> number) {
    Json.Members members =
        Json.object()
            .put("name", curve.name())
            .put("detail", curve.detail())
            .put("style", curve.style().name().toLowerCase(Locale.ROOT))
            .put("x", Json.array(curve.points(), point -> number.apply(point.x())))
            .put("y", Json.array(curve.points(), point -> number.apply(point.y())));
    if (!curve.bars().isEmpty()) {
      members.put(
          "bars",
          Json.array(
              curve.bars(), bar -> Json.array(List.of(bar.low(), bar.high()), Json::number)));
    }
    return members.build();
  }

  private static Json map(DiscMap map) {
    List<String> doubts = map.doubts();
    return Json.object()
        .put("quantity", map.quantity())
        .put("edgesAu", Json.array(map.edgesAu(), Json::exact))
        .put("timesYr", Json.array(map.profiles(), profile -> Json.exact(profile.timeYr())))
        .put("logStartYr", Json.exact(map.startYr(true)))
        .put("low", Json.number(map.low()))
        .put("high", Json.number(map.high()))
        .put("colours", Json.array(map.colours(), Json::string))
        .put(
            "values",
            Json.array(map.profiles(), profile -> Json.array(profile.cells(), ChartJson::value)))
        .put("doubts", Json.array(doubts, Json::string))
        .put(
            "doubtAt",
            Json.array(
                map.hasDoubts() ? map.profiles() : List.of(),
                profile ->
                    Json.array(
                        profile.cells(), cell -> Json.cell((long) doubts.indexOf(cell.doubt())))))
        .build();
  }

  private static Json value(DiscMap.Cell cell) {
    return Double.isFinite(cell.value()) ? Json.fourDigits(cell.value()) : Json.cell(null);
  }
}
