package org.planetesimal.internal.charts.run;

import org.planetesimal.internal.charts.Chart;

/** A kind of chart of a run. */
public sealed interface RunChart permits SnapshotChart, TimeChart, MapChart, ComparisonChart {
  /** Returns its title and axes, without curves. */
  Chart empty();

  /** Tells whether only a run with fragmentation has it. */
  boolean needsDust();
}
