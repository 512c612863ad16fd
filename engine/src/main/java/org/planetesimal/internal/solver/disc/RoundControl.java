package org.planetesimal.internal.solver.disc;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.StageRules;

/** Chooses the length of each round, and which annuli step in it (docs/model/disc.md, "Rounds"). */
final class RoundControl {
  /**
   * An annulus's steps are at most so many times as long as those of the next, which may act on it.
   */
  private static final double MOST_SLOWER = 2;

  /**
   * In one round, the fastest annulus changes by at most so many times the accuracy. Its neighbours
   * are held as they were. Shorter rounds would leave too few annuli at work to fill the cores.
   */
  private static final double MOST_STEPS = 3;

  /** At a coarse accuracy a round has fewer steps, so as to change no more than this. */
  private static final double MOST_CHANGE = 0.06;

  /** A round lasts the lower quartile of the annuli's steps. */
  private static final int QUARTER = 4;

  private final double untilYr;
  private final double mostSteps;
  private final double[] allowedYr;
  private double lengthYr;
  private double endYr;

  RoundControl(int annuli, StageRules rules) {
    untilYr = rules.untilTimeYr();
    mostSteps = Math.max(1, Math.min(MOST_STEPS, MOST_CHANGE / rules.accuracy()));
    allowedYr = new double[annuli];
  }

  /** Returns the end of the round that begins now, given the step that each annulus would like. */
  double plan(double timeYr, double[] wantedStepYr) {
    int annuli = allowedYr.length;
    System.arraycopy(wantedStepYr, 0, allowedYr, 0, annuli);
    for (int k = 1; k < annuli; k++) {
      allowedYr[k] = Math.min(allowedYr[k], MOST_SLOWER * allowedYr[k - 1]);
    }
    for (int k = annuli - 2; k >= 0; k--) {
      allowedYr[k] = Math.min(allowedYr[k], MOST_SLOWER * allowedYr[k + 1]);
    }
    double[] sorted = allowedYr.clone();
    Arrays.sort(sorted);
    lengthYr = Math.min(mostSteps * sorted[0], sorted[(annuli - 1) / QUARTER]);
    endYr = Math.min(untilYr, Math.max(timeYr + lengthYr, Math.nextUp(timeYr)));
    return endYr;
  }

  /**
   * Tells whether an annulus with this clock must step in the planned round. It may wait if one
   * step would cover the next round too.
   */
  boolean isDue(int annulus, double clockYr) {
    return endYr == untilYr
        || clockYr + CoupledAnnulus.STRETCH * allowedYr[annulus] <= endYr + lengthYr;
  }
}
