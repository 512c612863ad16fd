package org.planetesimal.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.VelocityRates;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.StageResult;

/** The formulas that earlier releases had wrong, and the saved stages that used them. */
public final class Corrections {
  private Corrections() {}

  /** Says why a stage should be run again, if it should. */
  public static Optional<String> warning(Settings stage, StageResult result) {
    List<String> faults = result.release().isEmpty() ? before030(stage) : List.of();
    return faults.isEmpty() || result.steps() == 0
        ? Optional.empty()
        : Optional.of(
            "This result comes from release 0.2.0 or earlier, and should be run again from its"
                + (" start. Since then these have been corrected: " + String.join("; ", faults))
                + ".");
  }

  private static List<String> before030(Settings stage) {
    List<String> faults = new ArrayList<>();
    boolean collides =
        ProcessGroup.COAGULATION.isIn(stage)
            || (Physics.acts(stage, Setting.DAMPING)
                && Setup.velocityRates(stage) == VelocityRates.KL98);
    if (collides && Setup.collisionLaw(stage) == CollisionLaw.INABA) {
      faults.add("Inaba's collision rate at high speeds");
    }
    if (Physics.fragments(stage)) {
      faults.add("the erosion of the largest bodies");
    }
    if (Physics.acts(stage, Setting.GAS_DRAG) && !GasDrag.isAsInPaper(stage)) {
      faults.add("the drag on small bodies");
    }
    if (DiscLayout.isCoupled(stage)) {
      faults.add("how annuli stir one another and pass debris on");
    }
    return faults;
  }
}
