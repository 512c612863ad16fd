package org.planetesimal.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The kinds of chart that several of the paper's figures share. */
final class Plots {
  static final Axis TIME = Axis.log("Time (yr)").withSwitch();
  static final Axis LARGEST_RADIUS = Axis.log("Largest radius (km)");

  /** A column of the Distribution table, as an axis. */
  enum Quantity {
    RADIUS("radius_km", "Radius (km)"),
    MASS("mass_kg", "Mass (kg)"),
    CUMULATIVE_NUMBER("cumulative_number", "Cumulative number"),
    HORIZONTAL_VELOCITY("h_m_s", "Horizontal velocity (m/s)");

    final String column;
    final String title;

    Quantity(String column, String title) {
      this.column = column;
      this.title = title;
    }
  }

  private Plots() {}

  /** Draws a curve for each of the times that the run reached, and one for its end. */
  static Chart snapshots(String title, Run run, double[] timesYr, Quantity x, Quantity y) {
    Chart chart = new Chart(title, Axis.log(x.title), Axis.log(y.title)).ordered();
    Stream.concat(run.rowsAt(timesYr).stream(), Stream.of(run.lastRow()))
        .distinct()
        .forEach(row -> chart.add(Series.of(time(run, row), run.batches(row), x.column, y.column)));
    return chart;
  }

  static List<Chart> numbersAndVelocities(Run run, double[] timesYr, Quantity x) {
    return List.of(
        snapshots("(a) Cumulative number", run, timesYr, x, Quantity.CUMULATIVE_NUMBER),
        snapshots("(b) Horizontal velocity", run, timesYr, x, Quantity.HORIZONTAL_VELOCITY));
  }

  /** Draws the largest radius against time: a chart for each size, a curve for each total mass. */
  static List<Chart> growthByMass(
      Runs runs, Function<Size, Settings> model, List<Double> massesMearth) {
    List<Chart> charts = new ArrayList<>();
    for (Size size : Size.values()) {
      String title = "(" + "abc".charAt(charts.size()) + ") From " + size.label;
      Chart chart = new Chart(title, TIME, LARGEST_RADIUS).ordered();
      for (double mass : massesMearth) {
        Run run = runs.first(model.apply(size).with(Setting.MASS_MEARTH, mass));
        chart.add(history(Numbers.exact(mass) + " M⊕", run, "r_max_km"));
      }
      charts.add(chart);
    }
    return charts;
  }

  /** Draws a column of the history from a thousandth of the run on: little happens before that. */
  static Series history(String name, Run run, String column) {
    Table history = run.history();
    double fromYr = run.result("time_yr") / 1000;
    List<Series.Point> points = Series.of(name, history, "time_yr", column).points();
    return Series.of(name, points.stream().filter(point -> point.x() >= fromYr).toList());
  }

  static String time(Run run, int historyRow) {
    return Numbers.duration(run.history().number(historyRow, "time_yr"), 3);
  }
}
