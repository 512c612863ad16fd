package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;

/** What has drifted out of an annulus, toward the next one inward. */
final class Departures {
  /** These arrive whole, and at once. */
  final List<Parcel> bodies = new ArrayList<>();

  /** The cascade's many small ones, which arrive as an {@link Inflow}. */
  final List<Parcel> debris = new ArrayList<>();

  /** The time over which they left. */
  double spanYr;

  void addAll(Departures later) {
    bodies.addAll(later.bodies);
    debris.addAll(later.debris);
    spanYr += later.spanYr;
  }

  void clear() {
    bodies.clear();
    debris.clear();
    spanYr = 0;
  }
}
