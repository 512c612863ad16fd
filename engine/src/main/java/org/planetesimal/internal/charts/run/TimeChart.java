package org.planetesimal.internal.charts.run;

import java.util.List;
import org.planetesimal.Table;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;

/** The charts of a whole run, against time. Pages and figures both draw these. */
public enum TimeChart implements RunChart {
  GROWTH("Growth", "Radius (km)", "r₅ is the radius that 100,000 bodies exceed."),
  VELOCITY_HISTORY(
      "Velocities over time",
      "Velocity h (m/s)",
      "Horizontal, relative to a circular orbit. Slow bodies merge more readily."),
  RUNAWAY(
      "Runaway growth",
      "Largest / mean mass",
      "A steep rise means that the largest body outgrows the rest."),
  MASS_BUDGET(
      "Where the mass went",
      "Share of the starting mass (%)",
      "Dust is all that has been ground below the smallest radius followed."),
  DUST_BRIGHTNESS(
      "Brightness of the dust", "Luminosity / star's", "Extrapolated down to blow-out.");

  private final String title;
  private final String quantity;
  private final String note;

  TimeChart(String title, String quantity, String note) {
    this.title = title;
    this.quantity = quantity;
    this.note = note;
  }

  @Override
  public Chart empty() {
    Axis y = this == MASS_BUDGET ? Axis.linear(quantity) : Axis.log(quantity);
    Unit unit = this == GROWTH ? Unit.KM : this == VELOCITY_HISTORY ? Unit.M_S : Unit.NONE;
    return new Chart(title, Axis.time(), y.in(unit)).withNote(note).withTimeCursor();
  }

  @Override
  public boolean needsDust() {
    return this == MASS_BUDGET || this == DUST_BRIGHTNESS;
  }

  /** The growth curve is drawn whole: it has a point for each 2% in mass, so it cannot be long. */
  public Chart of(RunTables run) {
    Table history = run.history();
    List<Series> curves =
        switch (this) {
          case GROWTH ->
              List.of(
                  Series.of("Largest body", run.growth(), "time_yr", "r_max_km"),
                  atSnapshots("r₅", history, "r5_km").as(Style.DASHED));
          case VELOCITY_HISTORY ->
              List.of(
                  atSnapshots("Largest bodies", history, "h_largest_m_s"),
                  atSnapshots("Smallest bodies", history, "h_smallest_m_s").as(Style.DASHED),
                  atSnapshots("Mean by mass", history, "h_mean_m_s").as(Style.DOTTED));
          case RUNAWAY ->
              List.of(Series.of("Largest body", run.growth(), "time_yr", "max_to_mean_mass"));
          case MASS_BUDGET -> new DustCurves(history).massBudget();
          case DUST_BRIGHTNESS -> new DustCurves(history).brightness();
        };
    Chart chart = empty();
    curves.forEach(chart::add);
    return this == DUST_BRIGHTNESS
        ? chart.withNote(note + new DustCurves(history).doubts())
        : chart;
  }

  private static Series atSnapshots(String name, Table history, String column) {
    return Series.of(name, history, "time_yr", column).thinned(Series.MOST_POINTS);
  }
}
