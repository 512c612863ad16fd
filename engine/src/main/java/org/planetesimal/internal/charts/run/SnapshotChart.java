package org.planetesimal.internal.charts.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Table;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.charts.Thinning;
import org.planetesimal.internal.charts.Timeline;

/** The charts of one moment, against radius. Pages and figures both draw these. */
public enum SnapshotChart implements RunChart {
  SIZES("Size distribution", "Cumulative number", "How many bodies have each radius or more."),
  MASS(
      "Mass distribution",
      "dM / dlog r (Earths)",
      "The mass in a tenfold range of radius. Clumped batches share a bin."),
  VELOCITIES(
      "Random velocities",
      "Velocity (m/s)",
      "Relative to a circular orbit. Solid: horizontal, h. Dashed: vertical, v."),
  EROSION(
      "Growth, erosion and shattering",
      "Change / mass (per Myr)",
      "Hits by smaller bodies. Dots mark what prevails.");

  private static final String EXACT = "exact solution";

  /** A rate this far below the fastest of its size decides nothing, and would stretch the axis. */
  private static final double LEAST_RATE_SHARE = 1e-3;

  private static final List<MassChange> MASS_CHANGES =
      List.of(
          new MassChange("Grows", "growth_time_yr", Style.LINE),
          new MassChange("Erodes", "erosion_time_yr", Style.DASHED),
          new MassChange("Shatters", "shattering_time_yr", Style.DOTTED));

  /** One way in which hits change a body, and the column that has its time scale. */
  private record MassChange(String name, String column, Style style) {
    double perMyr(Table batches, int row) {
      double years = batches.number(row, column);
      return years > 0 ? 1e6 / years : 0;
    }
  }

  private final String title;
  private final String quantity;
  private final String note;

  SnapshotChart(String title, String quantity, String note) {
    this.title = title;
    this.quantity = quantity;
    this.note = note;
  }

  @Override
  public Chart empty() {
    Unit unit = this == MASS ? Unit.MEARTH : this == VELOCITIES ? Unit.M_S : Unit.NONE;
    Chart chart =
        new Chart(title, Axis.log("Radius (km)").in(Unit.KM), Axis.log(quantity).in(unit))
            .withNote(note);
    return this == EROSION ? chart.currentFrameOnly() : chart;
  }

  @Override
  public boolean needsDust() {
    return this == EROSION;
  }

  /** Returns the chart with a frame for each position of a slider, from that position's batches. */
  public Chart of(Timeline timeline, List<Table> batches, int mostPoints) {
    Chart chart = empty();
    for (int frame = 0; frame < batches.size(); frame++) {
      List<Series> curves =
          curves(timeline.moments().get(frame).label(), batches.get(frame), mostPoints);
      chart.addFrame(curves);
      if (curves.stream().anyMatch(curve -> curve.detail().equals(EXACT))) {
        chart.withNote("Dots: this run. Lines: the exact solution.");
      }
    }
    return chart;
  }

  /** Draws the rows of the Distribution table that belong to one snapshot. */
  public List<Series> curves(String label, Table batches, int mostPoints) {
    if (this == MASS) {
      return MassBins.curves(label, batches, mostPoints);
    }
    Table thinned = Thinning.evenly(batches, mostPoints);
    return switch (this) {
      case SIZES -> sizes(label, thinned, stepsAtGaps(batches));
      case EROSION -> massChanges(thinned);
      default ->
          List.of(
              Series.of(label, thinned, "radius_km", "h_m_s").as(Style.LINE, "horizontal"),
              Series.of(label, thinned, "radius_km", "v_m_s").as(Style.DASHED, "vertical"));
    };
  }

  /** Returns the corners that keep N(>r) level across a gap, where a slope would invent bodies. */
  private static List<Point> stepsAtGaps(Table batches) {
    List<Point> corners = new ArrayList<>();
    double beyond = 0;
    for (int row = batches.rows().size() - 1; row > 0; row--) {
      beyond += batches.number(row, "number");
      double belowKm = batches.number(row - 1, "radius_km");
      double aboveKm = batches.number(row, "radius_km");
      if (aboveKm > MassBins.WIDEST_JOINED * belowKm) {
        corners.add(new Point(belowKm, batches.number(row - 1, "cumulative_number")));
        corners.add(new Point(belowKm, beyond));
        corners.add(new Point(aboveKm, beyond));
      }
    }
    return corners;
  }

  private static List<Series> sizes(String label, Table batches, List<Point> corners) {
    Series simulated = Series.of(label, batches, "radius_km", "cumulative_number");
    // An exact tail falls by hundreds of decades, and would flatten everything else.
    List<Point> exact =
        Series.of(label, batches, "radius_km", "exact_cumulative_number").points().stream()
            .filter(point -> point.y() >= 0.1)
            .toList();
    return exact.isEmpty()
        ? List.of(
            Series.of(
                label,
                Stream.concat(simulated.points().stream(), corners.stream())
                    .distinct()
                    .sorted(
                        Comparator.comparingDouble(Point::x)
                            .thenComparingDouble(point -> -point.y()))
                    .toList()))
        : List.of(
            new Series(label, EXACT, Style.LINE, exact), simulated.as(Style.DOTS, "simulated"));
  }

  private static List<Series> massChanges(Table batches) {
    int count = batches.rows().size();
    List<double[]> perMyr =
        MASS_CHANGES.stream()
            .map(
                change -> IntStream.range(0, count).mapToDouble(row -> change.perMyr(batches, row)))
            .map(DoubleStream::toArray)
            .toList();
    List<Series> curves = new ArrayList<>();
    for (int index = 0; index < MASS_CHANGES.size(); index++) {
      List<Point> points = new ArrayList<>();
      List<Point> leading = new ArrayList<>();
      for (int row = 0; row < count; row++) {
        double fastest =
            Math.max(perMyr.get(0)[row], Math.max(perMyr.get(1)[row], perMyr.get(2)[row]));
        double rate = perMyr.get(index)[row];
        double radiusKm = batches.number(row, "radius_km");
        points.add(new Point(radiusKm, rate > LEAST_RATE_SHARE * fastest ? rate : Double.NaN));
        if (rate == fastest) {
          leading.add(points.get(row));
        }
      }
      MassChange change = MASS_CHANGES.get(index);
      curves.addAll(Series.splitAtNaN(change.name, change.style, points, count));
      curves.add(new Series(change.name, "fastest of the three", Style.DOTS, leading));
    }
    return curves;
  }
}
