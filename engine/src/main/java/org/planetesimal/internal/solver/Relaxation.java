package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Takes e², or i², of all batches through one step.
 *
 * <p>Each batch relaxes exactly toward partners that are held fixed. What it hands over then
 * differs a little from what they were credited with, and in long steps that would create energy.
 * So the difference is summed, and taken back from the batches that exchange most.
 */
final class Relaxation {
  /** The most that taking back may change a batch. More could throw a speed to its floor. */
  private static final double MOST_RETURNED = 0.25;

  /** By slot: how far a batch takes part in the exchange, from 0 to 1. */
  private final double[] coupling;

  private double createdEnergy;
  private double coupledEnergy;

  Relaxation(int slots) {
    coupling = new double[slots];
  }

  void begin(int slots) {
    Arrays.fill(coupling, 0, slots, 0);
    createdEnergy = 0;
    coupledEnergy = 0;
  }

  /**
   * Returns the batch's value after the step.
   *
   * @param held the value that its partners saw
   * @param gained what mergers add over the step, to be put with S dt
   * @param mixed what mergers take over the step, to be put with D dt
   */
  double relax(
      Bodies bodies,
      Heating heating,
      int j,
      double start,
      double held,
      double gained,
      double mixed,
      double stepYr) {
    // To first order, S at y is S at the held value less the stiffness times their difference.
    double pull = heating.stiffness[j] * stepYr;
    double source = heating.source[j] * stepYr + gained + pull * held;
    double decay = heating.decay[j] * stepYr + mixed + pull;
    double initial = Decay.meanOfInitial(decay);
    double mean = start * initial + source * Decay.meanOfArriving(decay, initial);
    double end = start * Decay.left(decay, initial) + source * initial;

    double exchange = heating.exchange[j] * stepYr;
    double mass = bodies.totalMass[j];
    double share = exchange / (1 + decay);
    coupling[bodies.slot[j]] = share;
    createdEnergy += mass * exchange * (held - mean);
    // Other decay drains the error by itself; allowing for twice that keeps long steps stable.
    coupledEnergy += mass * end * share * (1 + 2 * (decay - exchange));
    return end;
  }

  /**
   * Relaxes, by slot, bodies that have been arriving in the counted batches all through the step.
   */
  static void relaxArrivals(
      Tendencies now, Heating heating, double[] held, double[] square, double stepYr) {
    for (int j = now.firstCounted; j < now.bodies.count; j++) {
      int slot = now.bodies.slot[j];
      double decay = heating.stiffDecay(j) * stepYr;
      double source = heating.sourceAbout(j, held[j]) * stepYr;
      double initial = Decay.meanOfInitial(decay);
      square[slot] = square[slot] * initial + source * Decay.meanOfArriving(decay, initial);
    }
  }

  void returnCreatedEnergy(Swarm after, double[] square, Repairs repairs) {
    if (coupledEnergy > 0) {
      double wanted = createdEnergy / coupledEnergy;
      double excess = Math.max(-MOST_RETURNED, Math.min(MOST_RETURNED, wanted));
      double massKg = 0;
      double energy = 0;
      double coupled = 0;
      for (int slot = 0; slot < after.end; slot++) {
        massKg += after.massKg[slot];
        energy += after.massKg[slot] * square[slot];
        coupled += after.massKg[slot] * square[slot] * coupling[slot];
        square[slot] = Math.max(Batches.LEAST_SQUARE, square[slot] * (1 - excess * coupling[slot]));
      }
      double coupledKg = massKg * (coupled / energy);
      repairs.note(Repair.ENERGY_RESCALED, Math.abs(excess) * coupledKg);
      if (excess != wanted) {
        repairs.note(Repair.ENERGY_CLIPPED, Math.abs(wanted - excess) * coupledKg);
      }
    }
  }
}
