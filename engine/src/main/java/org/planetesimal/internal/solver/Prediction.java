package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.state.Swarm;

/** Where a step would lead with the rates at its start, moving batches and fractional bodies. */
final class Prediction {
  /**
   * An empty slot takes part in a step if it is predicted to hold this many bodies on average. New
   * batches would otherwise stand still for a step; fainter chances only cost time, and can
   * underflow.
   */
  private static final double FEWEST_PREDICTED = 0.005;

  private final Tendencies atStart;
  private final Events events;
  private final Transfer transfer;
  private final Swarm end;
  private final Swarm mean;
  private Swarm start;

  /** The length of the step that {@link #end} is the end of. */
  private double predictedYr = Double.NaN;

  Prediction(Tendencies atStart, Events events, Swarm start, Transfer transfer) {
    this.atStart = atStart;
    this.events = events;
    this.start = start;
    this.transfer = transfer;
    end = start.emptyLike();
    mean = start.emptyLike();
  }

  /** Starts afresh from the swarm whose rates have just been worked out. */
  void begin(Swarm swarm) {
    start = swarm;
    predictedYr = Double.NaN;
  }

  /**
   * Returns by how much a step would change the cascade's masses. It turns over far faster than it
   * changes, so its rates alone cannot tell.
   */
  double cascadeChange(double stepYr, Census census) {
    // Rounded as the clock will round it, so that the step can use this prediction.
    double timeYr = atStart.bodies.timeYr;
    predict(timeYr + stepYr - timeYr);
    double changeKg = 0;
    double cascadeKg = 0;
    double most = 0;
    for (int slot = atStart.firstCountedSlot - 1; slot > Rungs.DUST; slot--) {
      double fromKg = start.massKg[slot];
      double toKg = end.massKg[slot];
      changeKg += Math.abs(toKg - fromKg);
      cascadeKg += Math.max(fromKg, toKg);
      // Its heaviest batches matter less if they hold little of the mass, but they feed the rest.
      most = cascadeKg > 0 ? Math.max(most, changeKg / Math.sqrt(cascadeKg * census.massKg())) : 0;
    }
    return most;
  }

  /** Returns the mean state over a step, and leaves the events ready to count the real one. */
  Swarm meanOver(double stepYr) {
    predict(stepYr);
    predictedYr = Double.NaN;
    average();
    return mean;
  }

  private void predict(double stepYr) {
    if (stepYr != predictedYr) {
      Arrays.fill(events.returning, 0, events.end, 0);
      events.count(start, atStart, stepYr, null);
      transfer.apply(start, atStart, events, stepYr, end);
      predictedYr = stepYr;
    }
  }

  /** Averages the start and the predicted end. This also damps any swing of the stiff speeds. */
  private void average() {
    mean.clear();
    int batch = 0;
    for (int slot = 0; slot < events.end; slot++) {
      double bothNumbers = start.number[slot] + end.number[slot];
      boolean occupied = start.number[slot] > 0;
      double number = occupied ? events.meanNumber[batch++] : bothNumbers / 2;
      if (slot < atStart.firstCountedSlot) {
        number = bothNumbers / 2;
      } else if (start.number[slot] >= Fates.MANY && atStart.breaks()) {
        // Few bodies would be judged by the debris of rare collisions that mostly do not happen.
        events.returning[slot] = Math.min(start.number[slot], transfer.late.number[slot]);
        number += events.returning[slot] / 2;
      }
      if (occupied || number >= FEWEST_PREDICTED) {
        double bothKg = start.massKg[slot] + end.massKg[slot];
        double late = end.massKg[slot] / bothKg;
        mean.set(
            slot,
            number,
            number * (bothKg / bothNumbers),
            start.e2[slot] * (1 - late) + end.e2[slot] * late,
            start.i2[slot] * (1 - late) + end.i2[slot] * late);
      }
    }
  }
}
