package org.planetesimal.internal.charts;

import java.util.List;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Series.Style;

/** The sizes and the speeds of the bodies, with one frame for each snapshot. */
record DistributionCharts(Chart sizes, Chart speeds) {
  DistributionCharts() {
    this(
        new Chart(
            "Cumulative size distribution",
            Axis.log("Radius (km)"),
            Axis.log("Bodies of this radius or more")),
        new Chart("Random velocities", Axis.log("Radius (km)"), Axis.log("Velocity (m/s)"))
            .note("Solid: horizontal, h. Dashed: vertical, v."));
  }

  /** Adds the rows of the Distribution table that belong to one snapshot. */
  void addFrame(String label, Table batches) {
    Series exact = Series.of(label, batches, "radius_km", "exact_cumulative_number");
    Series simulated = Series.of(label, batches, "radius_km", "cumulative_number");
    if (exact.points().isEmpty()) {
      sizes.addFrame(List.of(simulated));
    } else {
      sizes
          .note("Dots: this run. Lines: the exact solution.")
          .addFrame(List.of(wholeBodies(exact), simulated.as(Style.DOTS)));
    }
    speeds.addFrame(
        List.of(
            Series.of(label, batches, "radius_km", "h_m_s").as(Style.LINE, "horizontal"),
            Series.of(label, batches, "radius_km", "v_m_s").as(Style.DASHED, "vertical")));
  }

  /** An exact tail falls by hundreds of decades, and would flatten everything else. */
  private static Series wholeBodies(Series exact) {
    return new Series(
        exact.name(),
        "exact",
        Style.LINE,
        exact.points().stream().filter(point -> point.y() >= 0.1).toList());
  }
}
