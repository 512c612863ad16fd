package org.planetesimal.internal.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.Analysis;
import org.planetesimal.Table;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.Thinning;

/** The maps of a disc, over time and distance. Pages and figures both draw these. */
public enum MapChart implements RunChart {
  RADIUS("Map of largest radius", "Largest radius (km)", "r_max_km", 4),
  DENSITY("Map of surface density", "Surface density (g/cm²)", "surface_density_g_cm2", 3),
  BRIGHTNESS(
      "Map of dust brightness", "Luminosity / star's, per annulus", "fractional_luminosity", 2);

  private static final String REASON = "dust_invalid_reason";

  /** More than a map has room to tell apart. */
  private static final int MOST_TIMES = 150;

  /** Distance is linear in a disc whose edges are closer than this ratio. */
  private static final double LEAST_RATIO_FOR_LOG_DISTANCE = 10;

  private final String title;
  private final String quantity;
  private final String column;

  /**
   * How many decades the colours span, down from the greatest value. More would hide the bright
   * ring.
   */
  private final double decades;

  MapChart(String title, String quantity, String column, double decades) {
    this.title = title;
    this.quantity = quantity;
    this.column = column;
    this.decades = decades;
  }

  @Override
  public Chart empty() {
    return axesOnly(false);
  }

  @Override
  public boolean needsDust() {
    return this == BRIGHTNESS;
  }

  public Chart of(Analysis disc) {
    Table annuli = disc.annuli();
    int count = annuli.rows().size();
    List<Double> edgesAu = new ArrayList<>(List.of(annuli.number(0, "inner_au")));
    IntStream.range(0, count).forEach(k -> edgesAu.add(annuli.number(k, "outer_au")));
    Table history =
        disc.history(needsDust() ? List.of("time_yr", column, REASON) : List.of("time_yr", column));
    List<Integer> firstRows =
        IntStream.range(0, history.rows().size() / count).mapToObj(k -> k * count).toList();
    List<DiscMap.Profile> profiles =
        Thinning.evenly(firstRows, MOST_TIMES).stream()
            .map(row -> profile(history, row, count))
            .toList();
    DiscMap map =
        DiscMap.of(
            quantity, edgesAu, profiles, decades, needsDust() ? Palette.INFERNO : Palette.VIRIDIS);
    Chart chart = axesOnly(edgesAu.get(count) > LEAST_RATIO_FOR_LOG_DISTANCE * edgesAu.get(0));
    if (profiles.size() < 2) {
      return chart;
    }
    return chart
        .withMap(map)
        .withNote(
            map.hasDoubts()
                ? "Hatched: doubtful; point there to see why."
                : "Click to choose an annulus and a time.");
  }

  private Chart axesOnly(boolean logDistance) {
    return new Chart(title, Axis.time(), new Axis("Distance (AU)", logDistance, false, Unit.AU))
        .withTimeCursor();
  }

  private DiscMap.Profile profile(Table history, int firstRow, int count) {
    List<DiscMap.Cell> cells = new ArrayList<>();
    for (int row = firstRow; row < firstRow + count; row++) {
      String doubt = needsDust() && history.cell(row, REASON) instanceof String text ? text : "";
      cells.add(new DiscMap.Cell(history.number(row, column), doubt));
    }
    return new DiscMap.Profile(history.number(firstRow, "time_yr"), cells);
  }
}
