package org.planetesimal.internal.charts;

/** A chart that can be drawn of any run. */
public sealed interface RunChart permits SnapshotChart, TimeChart {
  /** Returns its title and axes, without curves. */
  Chart empty();
}
