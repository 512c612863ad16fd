package org.planetesimal.internal.solver.step;

import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Swarm;

/**
 * Totals of a swarm.
 *
 * @param meanSpeed2 V² (A1) over V_K², weighted by mass; 0 without bodies
 * @param greatestSquare the largest e² or i² of any batch
 * @param parentNumber the bodies that are not debris: those in or above the bin of the smallest
 *     starting body
 * @param parentKg their mass
 */
public record SwarmTotals(
    double number,
    double massKg,
    double largestKg,
    double meanSpeed2,
    double greatestSquare,
    double parentNumber,
    double parentKg) {
  /** Counts a swarm in which the bins up to {@code debrisKg} hold only debris. */
  public static SwarmTotals of(Swarm swarm, double debrisKg) {
    double number = 0;
    double massKg = 0;
    double energy = 0;
    double greatest = 0;
    double parentNumber = 0;
    double parentKg = 0;
    for (int bin = 0; bin < swarm.end; bin++) {
      if (swarm.number[bin] > 0) {
        number += swarm.number[bin];
        massKg += swarm.massKg[bin];
        energy += swarm.massKg[bin] * ScaledBatches.speed2(swarm.e2[bin], swarm.i2[bin]);
        greatest = Math.max(greatest, Math.max(swarm.e2[bin], swarm.i2[bin]));
        if (swarm.upperEdgeKg[bin] > debrisKg) {
          parentNumber += swarm.number[bin];
          parentKg += swarm.massKg[bin];
        }
      }
    }
    int top = swarm.end - 1;
    double largestKg = top < 0 ? 0 : swarm.massKg[top] / swarm.number[top];
    double speed2 = top < 0 ? 0 : energy / massKg;
    return new SwarmTotals(number, massKg, largestKg, speed2, greatest, parentNumber, parentKg);
  }

  /** Returns the totals of two swarms. */
  public SwarmTotals plus(SwarmTotals other) {
    double bothKg = massKg + other.massKg;
    return new SwarmTotals(
        number + other.number,
        bothKg,
        Math.max(largestKg, other.largestKg),
        bothKg > 0 ? (meanSpeed2 * massKg + other.meanSpeed2 * other.massKg) / bothKg : 0,
        Math.max(greatestSquare, other.greatestSquare),
        parentNumber + other.parentNumber,
        parentKg + other.parentKg);
  }

  /** Returns the mean mass of the bodies that are not debris. */
  public double meanKg() {
    return parentNumber > 0 ? parentKg / parentNumber : largestKg;
  }
}
