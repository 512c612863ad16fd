package org.planetesimal.internal.solver.step;

import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Batches;

/**
 * Chooses the length of each step. No body may grow by more than the accuracy. Numbers and speeds
 * may change by as much on average, each batch counting by its share of the mass and of the bodies,
 * so that nearly empty batches do not set the step.
 */
final class StepControl {
  /** The first step is short, since the batches that set the pace may not exist yet. */
  private static final double FIRST_SHARE = 0.01;

  /** Steps lengthen gradually, so that those batches appear before a long step passes over them. */
  private static final double LENGTHENING = 1.3;

  /** The last step aims this far past the stop mass, so as not to creep up on it. */
  private static final double OVERSHOOT = 1e-4;

  /**
   * Below this share of the mean V², a batch's own speed hardly counts in a pair, and may
   * oscillate.
   */
  private static final double COLD_SHARE = 0.01;

  private final Tendencies now;
  private final Predictor predictor;
  private final double accuracy;

  /** The next step is at most {@link #LENGTHENING} times this; 0 before the first. */
  double previousYr;

  StepControl(Tendencies atStart, Predictor predictor, double accuracy) {
    now = atStart;
    this.predictor = predictor;
    this.accuracy = accuracy;
  }

  /**
   * Returns the next step. It is at most {@code longestYr}, and takes the largest body barely past
   * the stop mass.
   */
  double choose(SwarmTotals totals, double longestYr, double stopMassKg) {
    double fastestPerYr = 1 / now.rates.changeTimeYr;
    for (int j = now.firstCounted; j < now.batches.count; j++) {
      fastestPerYr = Math.max(fastestPerYr, now.growthPerYr[j]);
    }
    double stepYr = Math.min(longestYr, accuracy / fastestPerYr);
    if (previousYr > 0) {
      stepYr = Math.min(stepYr, LENGTHENING * previousYr);
    }
    for (double change = meanChange(totals, stepYr);
        change > accuracy;
        change = meanChange(totals, stepYr)) {
      stepYr *= 0.9 * accuracy / change;
    }
    previousYr = previousYr > 0 ? stepYr : FIRST_SHARE * stepYr;
    stepYr = Math.min(previousYr, yearsToGrow(stopMassKg / totals.largestKg()));
    if (now.firstCounted > 0) {
      // If this step changes the cascade too much, the next one is shorter.
      double change = predictor.cascadeChange(stepYr, totals.massKg());
      previousYr = Math.min(previousYr, stepYr * Math.min(1, accuracy / change / LENGTHENING));
    }
    return stepYr;
  }

  private double yearsToGrow(double factor) {
    int top = now.batches.count - 1;
    return top < now.firstCounted
        ? Double.POSITIVE_INFINITY
        : (factor - 1 + OVERSHOOT) / now.growthPerYr[top];
  }

  /**
   * Returns the weighted mean of each batch's relative change in number or speed, whichever is
   * greater.
   */
  private double meanChange(SwarmTotals totals, double stepYr) {
    ScaledBatches batches = now.batches;
    // Fragments outnumber everything, and would take all the weight that goes by number.
    double perBody = now.fragments.occur() ? 0 : 1 / totals.number();
    double massWeight = now.fragments.occur() ? 2 : 1;
    // Dense debris holds the largest bodies so still that every collision changes their speed
    // greatly.
    double cold = now.firstCounted > 0 ? COLD_SHARE * totals.meanSpeed2() : 0;
    double sum = 0;
    for (int j = now.firstCounted; j < batches.count; j++) {
      double leaving = now.leavingPerYr[j] * stepYr;
      double least = negligibleSquare(batches, j) + cold;
      double speeds =
          Math.max(
              speedChange(now.rates.e2, j, batches.e2[j], least, stepYr),
              speedChange(now.rates.i2, j, batches.i2[j], least, stepYr));
      double share =
          batches.number[j] * (perBody + massWeight * batches.bodyMassKg[j] / totals.massKg());
      sum += share / 2 * Math.max(leaving / (1 + leaving), speeds);
    }
    return sum;
  }

  /**
   * Returns the relative change of a speed, which stops at its equilibrium however long the step.
   */
  private static double speedChange(
      HeatingRates heating, int j, double square, double least, double stepYr) {
    return 0.5
        * Math.abs(heating.net(j, square))
        * stepYr
        / ((square + least) * (1 + heating.stiffDecay(j) * stepYr));
  }

  /** An orbit that strays by less than a body's radius might as well be flat and circular. */
  private static double negligibleSquare(ScaledBatches batches, int j) {
    return batches.radius[j] * batches.radius[j] + 1e5 * Batches.LEAST_SQUARE;
  }
}
