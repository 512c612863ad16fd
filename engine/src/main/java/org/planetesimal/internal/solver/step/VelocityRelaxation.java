package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Takes y = e², or i², of all batches through one step, by the exact solution of dy/dt = S − D y.
 *
 * <p>A batch's partners are held at their predicted means. The energy that friction takes from it
 * then differs a little from what they were given, and long steps would create energy. So the
 * difference is summed, and taken back from the batches that exchange most.
 */
final class VelocityRelaxation {
  /** The most that this correction may change a batch. More could throw a speed to its floor. */
  private static final double MOST_CORRECTION = 0.25;

  private final ScaledBatches batches;
  private final HeatingRates heating;

  /** By batch: the y for which the rates were worked out. */
  private final double[] held;

  /** By bin: how far friction sets the batch's y, from 0 to 1. */
  private final double[] coupling;

  private double createdEnergy;
  private double coupledEnergy;

  VelocityRelaxation(ScaledBatches batches, HeatingRates heating, double[] held) {
    this.batches = batches;
    this.heating = heating;
    this.held = held;
    coupling = new double[held.length];
  }

  void begin(int bins) {
    Arrays.fill(coupling, 0, bins, 0);
    createdEnergy = 0;
    coupledEnergy = 0;
  }

  /**
   * Returns batch j's y after the step.
   *
   * @param mergerSource what mergers add to S dt
   * @param mergerDecay what they add to D dt
   */
  double relax(int j, double start, double mergerSource, double mergerDecay, double stepYr) {
    // To first order, S at y is S at the held value less the stiffness times their difference.
    double stiffness = heating.stiffness[j] * stepYr;
    double source = heating.source[j] * stepYr + mergerSource + stiffness * held[j];
    double decay = heating.decay[j] * stepYr + mergerDecay + stiffness;
    double phi1 = Decay.phi1(decay);
    double mean = start * phi1 + source * Decay.phi2(decay, phi1);
    double end = start * Decay.remaining(decay, phi1) + source * phi1;

    // Its partners gained exchange × held, and it lost exchange × mean. The difference is created.
    double exchange = heating.exchange[j] * stepYr;
    double mass = batches.batchMass[j];
    double share = exchange / (1 + decay);
    coupling[batches.bin[j]] = share;
    createdEnergy += mass * exchange * (held[j] - mean);
    // Other decay drains the error by itself; allowing for twice that keeps long steps stable.
    coupledEnergy += mass * end * share * (1 + 2 * (decay - exchange));
    return end;
  }

  /** Takes the created energy out of a swarm's e² or i², and records that as a repair. */
  void conserveEnergy(Swarm after, double[] square, Repairs repairs) {
    if (coupledEnergy > 0) {
      double wanted = createdEnergy / coupledEnergy;
      double correction = Math.max(-MOST_CORRECTION, Math.min(MOST_CORRECTION, wanted));
      double massKg = 0;
      double energy = 0;
      double coupled = 0;
      for (int bin = 0; bin < after.end; bin++) {
        massKg += after.massKg[bin];
        energy += after.massKg[bin] * square[bin];
        coupled += after.massKg[bin] * square[bin] * coupling[bin];
        square[bin] =
            Math.max(Batches.LEAST_SQUARE, square[bin] * (1 - correction * coupling[bin]));
      }
      double coupledKg = massKg * (coupled / energy);
      repairs.note(Repair.ENERGY_RESCALED, Math.abs(correction) * coupledKg);
      if (correction != wanted) {
        repairs.note(Repair.ENERGY_CLIPPED, Math.abs(wanted - correction) * coupledKg);
      }
    }
  }
}
