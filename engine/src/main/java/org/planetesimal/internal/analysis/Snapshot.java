package org.planetesimal.internal.analysis;

import org.planetesimal.Settings;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/**
 * A state in its place in the history.
 *
 * @param stage counted from 1; 0 for the initial distribution
 * @param settings the initial ones, with those of the stage that led here (or, at first, from here)
 */
record Snapshot(
    int number, String label, int stage, Settings settings, Origin origin, State state) {
  Annulus annulus() {
    return origin.annulus();
  }

  Batches batches() {
    return state.batches();
  }

  Sizes sizes() {
    return new Sizes(annulus(), batches());
  }
}
