package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.disc.DiscRules;

/**
 * Estimates the share of a stage's work that is done. A step's work is the square of its batches.
 * The constants are rough fits to the time that runs take; no result depends on them.
 */
final class WorkDone {
  /** Rates are taken over at least this factor of the time since the start. */
  private static final double WINDOW = 1.1;

  /** While annuli are still to run away, the work in each e-fold of time rises by this share. */
  private static final double RISE = 0.4;

  /**
   * By this share of the way from the first mass to the whole, in the log, bodies have run away.
   */
  private static final double RUN_AWAY = 0.45;

  private final List<AnnulusRun> runs;
  private final DiscRules rules;
  private final double startYr;

  /** The elapsed time, the work and the growth, at two earlier moments. */
  private double[] older = new double[3];

  private double[] newer = new double[3];
  private double share;

  WorkDone(List<AnnulusRun> runs, DiscRules rules, double startYr) {
    this.runs = runs;
    this.rules = rules;
    this.startYr = startYr;
  }

  /** Returns the share now, which never falls. */
  double at(double timeYr) {
    share = Math.min(1, Math.max(share, Math.max(bySize(), byTime(timeYr))));
    return share;
  }

  /**
   * Steps and batches both follow the log of the largest mass, which makes the work its cube. One
   * more power allows for the slower growth after runaway.
   */
  private double bySize() {
    double most = 0;
    double sum = 0;
    for (AnnulusRun run : runs) {
      double grown = run.shareOfStopMass();
      most = Math.max(most, grown);
      sum += grown;
    }
    double grown = rules.untilAll() ? sum / runs.size() : most;
    return Math.pow(grown, 4);
  }

  /** Carries the present work for each e-fold of time on to the stop. */
  private double byTime(double timeYr) {
    double elapsedYr = timeYr - startYr;
    double leftYr = rules.common().untilTimeYr() - timeYr;
    double work = 0;
    double grown = 0;
    double rise = 0;
    for (AnnulusRun run : runs) {
      work += run.work();
      double own = run.shareOfAllMass();
      grown = Math.max(grown, own);
      rise += own < RUN_AWAY ? RISE / runs.size() : 0;
    }
    if (elapsedYr > WINDOW * newer[0]) {
      older = newer;
      newer = new double[] {elapsedYr, work, grown};
    }
    if (leftYr <= 0 || older[0] == 0 || work == older[1]) {
      return leftYr <= 0 ? 1 : 0;
    }
    double foldsLeft = Math.log1p(leftYr / elapsedYr);
    double workLeft =
        (work - older[1]) / Math.log(elapsedYr / older[0]) * foldsLeft * (1 + rise * foldsLeft);
    // Runaway growth that is still to come will add batches, and so make each step dearer.
    double expected =
        Math.min(RUN_AWAY, grown + (grown - older[2]) * leftYr / (elapsedYr - older[0]));
    if (grown > 0 && expected > grown) {
      workLeft *= expected / grown;
    }
    return work / (work + workLeft);
  }

  Fields save() {
    return new Fields()
        .putDoubles("older", older)
        .putDoubles("newer", newer)
        .putDoubles("share", share);
  }

  void restore(Fields fields) throws IOException {
    fields.fill("older", older);
    fields.fill("newer", newer);
    share = fields.number("share");
  }
}
