package org.planetesimal.internal.charts.run;

import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;

/** The charts of a snapshot against observations. Pages and figures both draw these. */
public enum ComparisonChart implements RunChart {
  RADIUS,
  MAGNITUDE,
  BINS;

  @Override
  public Chart empty() {
    return switch (this) {
      case RADIUS ->
          new Chart(
              "Against radius", Axis.log("Radius (km)").in(Unit.KM), Axis.log("Bodies larger"));
      case MAGNITUDE ->
          new Chart(
              "Against magnitude",
              Axis.linear("Absolute magnitude H_r"),
              Axis.log("Bodies brighter"));
      case BINS ->
          new Chart("In each bin", Axis.linear("H_r at the bin's faint end"), Axis.log("Bodies"));
    };
  }

  @Override
  public boolean needsDust() {
    return false;
  }
}
