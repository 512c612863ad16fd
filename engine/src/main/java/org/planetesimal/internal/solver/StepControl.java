package org.planetesimal.internal.solver;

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

  /** The last step aims this far past the stop radius, so as not to creep up on it. */
  private static final double OVERSHOOT = 1e-4;

  /**
   * Below this share of the mean V², a batch's own speed hardly counts in a pair, and may swing.
   */
  private static final double COLD_SHARE = 0.01;

  private final double accuracy;
  private final double stopMassKg;

  /** All that one choice leaves for the next; 0 before the first. */
  double previousYr;

  StepControl(double accuracy, double stopMassKg) {
    this.accuracy = accuracy;
    this.stopMassKg = stopMassKg;
  }

  /** Returns the next step, at most {@code longestYr}. */
  double choose(Tendencies now, Census census, double longestYr) {
    Bodies bodies = now.bodies;
    double fastestPerYr = 1 / now.rates.changeTimeYr;
    for (int j = now.firstCounted; j < bodies.count; j++) {
      fastestPerYr = Math.max(fastestPerYr, now.growthPerYr[j]);
    }
    double stepYr = Math.min(longestYr, accuracy / fastestPerYr);
    if (previousYr > 0) {
      stepYr = Math.min(stepYr, LENGTHENING * previousYr);
    }
    for (double change = meanChange(now, census, stepYr);
        change > accuracy;
        change = meanChange(now, census, stepYr)) {
      stepYr *= 0.9 * accuracy / change;
    }
    previousYr = previousYr > 0 ? stepYr : FIRST_SHARE * stepYr;
    if (now.firstCounted > 0 && now.prediction != null) {
      return fitCascade(now, now.prediction, census);
    }
    return untilStop(now, census, previousYr);
  }

  /** Returns this step, and shortens the next one if this one changes the cascade too much. */
  private double fitCascade(Tendencies now, Prediction prediction, Census census) {
    double stepYr = untilStop(now, census, previousYr);
    double change = prediction.cascadeChange(stepYr, census);
    previousYr = Math.min(previousYr, stepYr * Math.min(1, accuracy / change / LENGTHENING));
    return stepYr;
  }

  private double untilStop(Tendencies now, Census census, double stepYr) {
    int top = now.bodies.count - 1;
    double toStop = stopMassKg / census.largestKg() - 1 + OVERSHOOT;
    return top < now.firstCounted ? stepYr : Math.min(stepYr, toStop / now.growthPerYr[top]);
  }

  private static double meanChange(Tendencies now, Census census, double stepYr) {
    Bodies bodies = now.bodies;
    Rates rates = now.rates;
    double sum = 0;
    // Fragments outnumber everything, and would take all the weight that goes by number.
    double perBody = now.breaks() ? 0 : 1 / census.number();
    double massWeight = now.breaks() ? 2 : 1;
    // Dense debris holds the largest bodies so still that every hit makes their speed swing.
    double cold = now.firstCounted > 0 ? COLD_SHARE * census.meanSpeed2() : 0;
    for (int j = now.firstCounted; j < bodies.count; j++) {
      double leaving = now.leavingPerYr[j] * stepYr;
      double least = negligibleSquare(bodies, j) + cold;
      double speeds =
          Math.max(
              speedChange(rates.e2, j, bodies.e2[j], least, stepYr),
              speedChange(rates.i2, j, bodies.i2[j], least, stepYr));
      double share = bodies.number[j] * (perBody + massWeight * bodies.massKg[j] / census.massKg());
      sum += share / 2 * Math.max(leaving / (1 + leaving), speeds);
    }
    return sum;
  }

  /** The relative change of a speed, which stops at its equilibrium however long the step. */
  private static double speedChange(
      Heating heating, int j, double square, double least, double stepYr) {
    return 0.5
        * Math.abs(heating.net(j, square))
        * stepYr
        / ((square + least) * (1 + heating.stiffDecay(j) * stepYr));
  }

  /** An orbit that strays by less than a body's radius might as well be flat and circular. */
  private static double negligibleSquare(Bodies bodies, int j) {
    return bodies.radius[j] * bodies.radius[j] + 1e5 * Batches.LEAST_SQUARE;
  }
}
