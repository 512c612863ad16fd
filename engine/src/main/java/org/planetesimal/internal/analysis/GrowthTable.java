package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.number;

import java.util.List;
import org.planetesimal.Table;
import org.planetesimal.internal.state.GrowthPoint;

/** A row for each point of the growth curve. */
public final class GrowthTable {
  private GrowthTable() {}

  public static Table of(Region region) {
    List<ComputedColumn<GrowthPoint>> fields =
        List.of(
            number("time_yr", "Time on the run's clock.", GrowthPoint::timeYr),
            number(
                "r_max_km",
                "Radius of the largest body.",
                point -> region.place().bodyRadiusKm(point.largestKg())),
            number("max_to_mean_mass", "Largest mass over mean mass.", Growth::contrast));
    return new Table(
        ComputedColumn.columns(fields),
        new Growth(region)
            .leading().stream().map(point -> ComputedColumn.row(fields, point)).toList());
  }
}
