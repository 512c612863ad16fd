package org.planetesimal.internal.solver.annulus;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/** Warns where a stage's {@link Repairs} are large enough to show in its result. */
public final class RepairWarnings {
  private static final double MOST_MASS = 1e-3;

  /** Higher, since one large body that is drawn for two collisions can be 1% of the mass. */
  private static final double MOST_LACKING = 0.02;

  private static final double MOST_ENERGY = 0.1;
  private static final double MOST_STEPS = 0.05;

  private static final String ADVICE = " See the summary's repairs, and try a smaller accuracy.";

  private RepairWarnings() {}

  public static List<String> of(Repairs repairs, double startKg, long steps) {
    List<String> warnings = new ArrayList<>();
    double lackingKg = repairs.massKg(Repair.BODIES_LACKING);
    if (repairs.repairedKg() - lackingKg > MOST_MASS * startKg
        || lackingKg > MOST_LACKING * startKg) {
      String share = percent(repairs.repairedKg() / startKg);
      warnings.add("The solver rescaled, clipped or forgave " + share + " of the mass." + ADVICE);
    }
    if (repairs.massKg(Repair.ENERGY_CLIPPED) > MOST_ENERGY * startKg) {
      String share = percent(repairs.massKg(Repair.ENERGY_CLIPPED) / startKg);
      warnings.add("Friction made or lost " + share + " of the random energy." + ADVICE);
    }
    double givenUp = repairs.count(Repair.BALANCE_UNSETTLED);
    if (givenUp > MOST_STEPS * steps) {
      warnings.add(
          ("An iteration gave up " + (long) givenUp + " times in " + steps + " steps.") + ADVICE);
    }
    return warnings;
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + "%";
  }
}
