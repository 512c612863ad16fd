package org.planetesimal.internal.solver.step;

import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/** The trial step: with the rates at the start, fractional bodies, and no spread within a batch. */
final class Predictor {
  /**
   * An empty bin takes part in a step if it is predicted to hold this many bodies on average. New
   * batches would otherwise stand still for a step; fainter chances only cost time, and can
   * underflow.
   */
  private static final double FEWEST_PREDICTED = 0.005;

  private final Tendencies atStart;
  private final CollisionCounts counts;
  private final MassTransfer transfer;
  private final Swarm end;
  private final Swarm mean;
  private Swarm start;

  /** The length of the step that {@link #end} is the end of, so that it is not worked out twice. */
  private double predictedYr = Double.NaN;

  Predictor(Swarm start, Tendencies atStart, CollisionCounts counts, Repairs repairs) {
    this.start = start;
    this.atStart = atStart;
    this.counts = counts;
    transfer = new MassTransfer(start, atStart, counts, false, repairs);
    end = start.emptyLike();
    mean = start.emptyLike();
  }

  /** Starts afresh from the swarm whose rates have just been worked out. */
  void begin(Swarm swarm) {
    start = swarm;
    predictedYr = Double.NaN;
  }

  /**
   * Returns how much a step would change the cascade. Its flows nearly cancel, so its rates cannot
   * tell.
   */
  double cascadeChange(double stepYr, double annulusKg) {
    // Rounded as the clock will round it, so that the step can use this prediction.
    double timeYr = atStart.batches.timeYr;
    predict(timeYr + stepYr - timeYr);
    return atStart.fragments.cascadeChange(start, end, annulusKg);
  }

  /** Returns the mean state over a step, and leaves the counts ready for the real one. */
  Swarm meanOver(double stepYr) {
    predict(stepYr);
    predictedYr = Double.NaN;
    average();
    return mean;
  }

  private void predict(double stepYr) {
    if (stepYr != predictedYr) {
      counts.predict(start, atStart, stepYr);
      transfer.apply(start, end);
      predictedYr = stepYr;
    }
  }

  /** Averages the start and the predicted end. This also damps any oscillation of stiff speeds. */
  private void average() {
    mean.clear();
    int batch = 0;
    for (int bin = 0; bin < counts.end; bin++) {
      double bothNumbers = start.number[bin] + end.number[bin];
      boolean occupied = start.number[bin] > 0;
      double number = occupied ? counts.meanNumber[batch++] : bothNumbers / 2;
      if (bin < atStart.firstCountedBin) {
        number = bothNumbers / 2;
      } else if (start.number[bin] >= Fragments.MANY_BODIES && atStart.fragments.occur()) {
        // Only among many bodies: the infall predicted for a few is of collisions that mostly do
        // not happen.
        double infall = Math.min(start.number[bin], transfer.late.number[bin]);
        counts.expectInfall(bin, infall);
        number += infall / 2;
      }
      if (occupied || number >= FEWEST_PREDICTED) {
        double bothKg = start.massKg[bin] + end.massKg[bin];
        double endShare = end.massKg[bin] / bothKg;
        mean.set(
            bin,
            number,
            number * (bothKg / bothNumbers),
            start.e2[bin] * (1 - endShare) + end.e2[bin] * endShare,
            start.i2[bin] * (1 - endShare) + end.i2[bin] * endShare);
      }
    }
  }
}
