package org.planetesimal.internal.physics;

import java.util.EnumSet;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.Edges;
import org.planetesimal.internal.choices.UntilAnnuli;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;

/** {@link Physics} for any number of annuli. Each has its own gas, as if it were alone. */
public final class DiscPhysics {
  private DiscPhysics() {}

  /** Returns all that the integrator needs to know of a stage. */
  public static DiscRules rules(Origin origin, Settings stage, int batchesLeft) {
    return new DiscRules(
        IntStream.range(0, origin.annuli().size())
            .mapToObj(k -> Physics.rules(origin.single(k), stage, batchesLeft))
            .toList(),
        DiscLayout.isCoupled(stage),
        Choices.of(Edges.class, stage.text(Setting.EDGES)) == Edges.MIRROR,
        Choices.of(UntilAnnuli.class, stage.text(Setting.UNTIL_ANNULI)) == UntilAnnuli.ALL,
        Physics.GAS_LOSS,
        EnumSet.allOf(DiscRules.Shortcut.class));
  }
}
