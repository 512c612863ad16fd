package org.planetesimal.internal.solver.annulus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.state.StopReason;

/**
 * Tells when a stage ends. An annulus in which nothing can grow does not hold up the others.
 *
 * @param coupled whether bodies of different annuli can meet
 * @param untilAll whether every annulus must reach the stop radius, or any
 */
public record StopRule(StageRules rules, boolean coupled, boolean untilAll) {
  /** Returns why the stage ends at this time, or null if it goes on. */
  public @Nullable StopReason at(double timeYr, List<AnnulusRun> runs) {
    StopReason reason = apartFromTime(runs);
    boolean outranksTime = reason == StopReason.NO_BODIES || reason == rules.sizeReason();
    return !outranksTime && timeYr >= rules.untilTimeYr() ? StopReason.TIME : reason;
  }

  /** Returns why the stage ends whatever the time, or null. */
  public @Nullable StopReason apartFromTime(List<AnnulusRun> runs) {
    double bodies = 0;
    int reached = 0;
    int growing = 0;
    StopReason failure = null;
    for (AnnulusRun run : runs) {
      double number = run.totals().number();
      bodies = coupled ? bodies + number : Math.max(bodies, number);
      reached += run.hasReached() ? 1 : 0;
      growing += !run.hasReached() && number > (coupled ? 0 : 1) ? 1 : 0;
      failure = failure == null || run.failure() == StopReason.UNBOUND ? run.failure() : failure;
    }
    if (bodies == 0) {
      return StopReason.NO_BODIES;
    }
    if (reached > 0 && (growing == 0 || !untilAll)) {
      return rules.sizeReason();
    }
    return bodies == 1 && rules.grows() ? StopReason.ONE_BODY : failure;
  }
}
