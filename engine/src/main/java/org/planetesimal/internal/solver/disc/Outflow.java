package org.planetesimal.internal.solver.disc;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.state.LooseBatch;

/** What has drifted out of an annulus, toward the next one inward. */
final class Outflow implements Stepper.Exit {
  /** These arrive whole, and at once. */
  final List<LooseBatch> bodies = new ArrayList<>();

  /** The cascade's many small ones, which arrive as a {@link DebrisInflow}. */
  final List<LooseBatch> debris = new ArrayList<>();

  /** The time over which they left. */
  double spanYr;

  @Override
  public void accept(LooseBatch batch, boolean fromCascade) {
    (fromCascade && batch.number() >= Fragments.MANY_BODIES ? debris : bodies).add(batch);
  }

  void clear() {
    bodies.clear();
    debris.clear();
    spanYr = 0;
  }
}
