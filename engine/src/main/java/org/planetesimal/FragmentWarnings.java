package org.planetesimal;

import java.util.Optional;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.GhostLaw;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.State;

/** Settings that a stage with fragmentation allows, and that spoil its result. */
final class FragmentWarnings {
  private FragmentWarnings() {}

  static Optional<String> ofScheme(Settings stage) {
    return Physics.massScheme(stage) == MassScheme.MOVING
        ? Optional.of(
            "mass_scheme is 'moving', with which erosion makes the sizes jagged; fragmentation is"
                + " made for mass_scheme auto or smooth.")
        : Optional.empty();
  }

  /** Ghosts are scaled to the lowest bins, and would take the first bodies for their debris. */
  static Optional<String> ofStart(Settings stage, MassGrid grid, State start) {
    GhostLaw ghosts = new GhostLaw(grid, stage);
    double anchorKg = 0;
    for (AnnulusState annulus : start.annuli()) {
      anchorKg += ghosts.anchorKg(annulus.batches());
    }
    return GhostLaw.actsIn(stage) && anchorKg > start.totalMassKg() / 2
        ? Optional.of(
            ("min_radius_km is '"
                    + stage.text(Setting.MIN_RADIUS_KM)
                    + "', so near the size of most")
                + " bodies that a whole cascade is assumed below them from the start. That can"
                + " greatly overstate the dust; make it a tenth of their radius, or less.")
        : Optional.empty();
  }
}
