package org.planetesimal.internal.solver;

import org.planetesimal.internal.state.Swarm;

/**
 * Totals of a swarm.
 *
 * @param meanSpeed2 V² (A1) over V_K², weighted by mass
 * @param greatestSquare the largest e² or i² of any batch
 */
record Census(
    double number, double massKg, double largestKg, double meanSpeed2, double greatestSquare) {
  static Census of(Swarm swarm) {
    double number = 0;
    double massKg = 0;
    double energy = 0;
    double greatest = 0;
    for (int slot = 0; slot < swarm.end; slot++) {
      if (swarm.number[slot] > 0) {
        number += swarm.number[slot];
        massKg += swarm.massKg[slot];
        energy += swarm.massKg[slot] * Bodies.speed2(swarm.e2[slot], swarm.i2[slot]);
        greatest = Math.max(greatest, Math.max(swarm.e2[slot], swarm.i2[slot]));
      }
    }
    int top = swarm.end - 1;
    double largestKg = top < 0 ? 0 : swarm.massKg[top] / swarm.number[top];
    return new Census(number, massKg, largestKg, energy / massKg, greatest);
  }
}
