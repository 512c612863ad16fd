package org.planetesimal.internal.analysis;

import org.planetesimal.Settings;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/**
 * A state in its place in the history.
 *
 * @param stage counted from 1; 0 for the initial distribution
 * @param settings the initial ones, with those of the stage that led here (or, at first, from here)
 * @param bodies the state's batches as that stage's scheme sees them
 * @param slots the same with one batch to a slot, as the distribution lists them
 */
record Snapshot(
    int number,
    String label,
    int stage,
    Settings settings,
    State state,
    Counts bodies,
    Counts slots) {
  static Snapshot of(
      int number, String label, int stage, Settings settings, Origin origin, State state) {
    boolean smooth = Physics.massScheme(settings) == MassScheme.SMOOTH;
    Counts bodies = new Counts(origin, smooth ? state.batches() : state.batches().withoutSpread());
    return new Snapshot(number, label, stage, settings, state, bodies, bodies.bySlot());
  }

  Origin origin() {
    return bodies.origin();
  }

  Annulus annulus() {
    return origin().annulus();
  }

  /** Returns one batch for each occupied slot. */
  Batches batches() {
    return slots.batches();
  }

  /** Returns, for each of {@link #batches}, the bodies of its mean mass or more. */
  double[] cumulative() {
    return bodies.cumulative(batches());
  }

  double largestKg() {
    return bodies.batches().largestKg();
  }

  /** Returns the radius of the largest body, or NaN where there is none. */
  double largestKm() {
    return batches().size() == 0 ? Double.NaN : annulus().bodyRadiusKm(largestKg());
  }
}
