package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;

/** The charts of one moment, against radius. Pages and figures both draw these. */
public enum SnapshotChart implements RunChart {
  SIZES("Size distribution", "Cumulative number", "How many bodies have each radius or more."),
  MASS("Mass distribution", "dM / dlog r (Earths)", "The mass in a tenfold range of radius."),
  VELOCITIES(
      "Random velocities",
      "Velocity (m/s)",
      "Relative to a circular orbit. Solid: horizontal, h. Dashed: vertical, v.");

  private static final String EXACT = "exact solution";

  /** A ratio of radii; neighbouring batches of the coarsest grid are at most 1.59 apart. */
  private static final double WIDEST_JOINED = 1.6;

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
    return new Chart(title, Axis.log("Radius (km)"), Axis.log(quantity)).note(note);
  }

  /**
   * Returns each chart with a frame for each position of a slider, from that position's batches.
   */
  static List<Chart> all(Timeline timeline, List<Table> batches) {
    List<Chart> charts = new ArrayList<>();
    for (SnapshotChart kind : values()) {
      Chart chart = kind.empty();
      for (int frame = 0; frame < batches.size(); frame++) {
        List<Series> curves =
            kind.curves(timeline.moments().get(frame).label(), batches.get(frame));
        chart.addFrame(curves);
        if (curves.stream().anyMatch(curve -> curve.detail().equals(EXACT))) {
          chart.note("Dots: this run. Lines: the exact solution.");
        }
      }
      charts.add(chart);
    }
    return charts;
  }

  /** Draws the rows of the Distribution table that belong to one snapshot. */
  List<Series> curves(String label, Table batches) {
    List<Series> curves =
        switch (this) {
          case SIZES -> sizes(label, batches);
          case MASS -> mass(label, batches);
          case VELOCITIES ->
              List.of(
                  Series.of(label, batches, "radius_km", "h_m_s").as(Style.LINE, "horizontal"),
                  Series.of(label, batches, "radius_km", "v_m_s").as(Style.DASHED, "vertical"));
        };
    return curves.stream().map(Series::thinned).toList();
  }

  private static List<Series> sizes(String label, Table batches) {
    Series simulated = Series.of(label, batches, "radius_km", "cumulative_number");
    // An exact tail falls by hundreds of decades, and would flatten everything else.
    List<Point> exact =
        Series.of(label, batches, "radius_km", "exact_cumulative_number").points().stream()
            .filter(point -> point.y() >= 0.1)
            .toList();
    return exact.isEmpty()
        ? List.of(simulated)
        : List.of(
            new Series(label, EXACT, Style.LINE, exact), simulated.as(Style.DOTS, "simulated"));
  }

  /** Breaks the line at a wide gap between batches, where it would show mass that is not there. */
  private static List<Series> mass(String label, Table batches) {
    List<List<Point>> pieces = new ArrayList<>();
    double previousKm = 0;
    for (Point point :
        Series.of(label, batches, "radius_km", "mass_per_log_radius_kg").thinned().points()) {
      if (point.x() > WIDEST_JOINED * previousKm) {
        pieces.add(new ArrayList<>());
      }
      pieces.get(pieces.size() - 1).add(new Point(point.x(), point.y() / Constants.EARTH_KG));
      previousKm = point.x();
    }
    return pieces.stream().map(points -> Series.of(label, points)).toList();
  }
}
