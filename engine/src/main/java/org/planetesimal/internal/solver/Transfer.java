package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.Swarm;

/**
 * Moves mass and random energy as counted {@link Events} demand, and relaxes the speeds. "Energy"
 * here is mass times e² or i². The energy of what a batch gains enters its relaxation as a source;
 * added afterwards, it would give the largest bodies a speed that depends on the step.
 */
final class Transfer {
  /** A nearly empty batch starts with this share of its gain, so that it forgets its old speed. */
  private static final double SEED_SHARE = 0.15;

  /** By slot: mass and energies of the bodies that arrive. */
  private final double[] arrivingKg;

  private final double[] arrivingE;
  private final double[] arrivingI;

  /** By batch: mass of each body that leaves it. */
  private final double[] leavingKg;

  private final Relaxation e2;
  private final Relaxation i2;

  /** What the batch in hand swallows, and the part of that mass which also damps it. */
  private double swallowedKg;

  private double swallowedE;
  private double swallowedI;
  private double dampingKg;

  Transfer(int slots) {
    arrivingKg = new double[slots];
    arrivingE = new double[slots];
    arrivingI = new double[slots];
    leavingKg = new double[slots];
    e2 = new Relaxation(slots);
    i2 = new Relaxation(slots);
  }

  /** Writes the state after the step into {@code after}, without moving batches between slots. */
  void apply(Swarm start, Tendencies now, Events events, double stepYr, Swarm after) {
    Arrays.fill(arrivingKg, 0, events.end, 0);
    Arrays.fill(arrivingE, 0, events.end, 0);
    Arrays.fill(arrivingI, 0, events.end, 0);
    after.clear();
    e2.begin(events.end);
    i2.begin(events.end);
    int j = 0;
    for (int slot = 0; slot < events.end; slot++) {
      if (j < now.bodies.count && now.bodies.slot[j] == slot) {
        swallow(j, now, events);
        settle(j, start, now, events, stepYr, after);
        lift(j, now, events, start.upperEdgeKg);
        j++;
      } else if (events.arriving[slot] > 0) {
        double massKg = arrivingKg[slot];
        after.set(
            slot,
            events.arriving[slot],
            massKg,
            arrivingE[slot] / massKg,
            arrivingI[slot] / massKg);
      }
    }
  }

  /** Makes the step last applied conserve the energy that batches exchange. */
  void balanceExchange(Swarm after) {
    e2.returnCreatedEnergy(after, after.e2);
    i2.returnCreatedEnergy(after, after.i2);
  }

  /** Books the losses of the step last applied. */
  void book(Events events, int batches, Map<String, Double> lostKg) {
    for (Map.Entry<String, double[]> cause : events.lost.entrySet()) {
      double sumKg = 0;
      for (int j = 0; j < batches; j++) {
        sumKg += cause.getValue()[j] * leavingKg[j];
      }
      lostKg.merge(cause.getKey(), sumKg, Double::sum);
    }
  }

  private void swallow(int j, Tendencies now, Events events) {
    Bodies bodies = now.bodies;
    int row = Pairs.rowStart(j);
    int swallowed = now.firstLifting[j];
    boolean dissipate = now.rates.mergersDissipate;
    double massKg = 0;
    double energyE = 0;
    double energyI = 0;
    double reducedKg = 0;
    for (int i = 0; i < swallowed; i++) {
      double gainKg = events.mergers[row + i] * leavingKg[i];
      massKg += gainKg;
      if (dissipate) {
        // A merger dissipates μ (e_i² + e_j²), μ being the reduced mass.
        double keptKg = gainKg * bodies.mass[i] / (bodies.mass[i] + bodies.mass[j]);
        reducedKg += gainKg - keptKg;
        gainKg = keptKg;
      }
      energyE += gainKg * bodies.e2[i];
      energyI += gainKg * bodies.i2[i];
    }
    swallowedKg = massKg;
    swallowedE = energyE;
    swallowedI = energyI;
    dampingKg = reducedKg;
  }

  private void settle(
      int j, Swarm start, Tendencies now, Events events, double stepYr, Swarm after) {
    int slot = now.bodies.slot[j];
    double pool = events.pool[j];
    if (pool == 0) {
      leavingKg[j] = 0;
      return;
    }
    double startKg = start.massKg[slot];
    double gainKg = arrivingKg[slot] + swallowedKg;
    double midwayKg = (startKg + gainKg / 2) / (start.number[slot] + events.arriving[slot] / 2);
    double grownKg = (startKg + gainKg) / pool;
    double leavingShare = Math.min(1, events.leaving[j] / pool);
    // A few leave with the mass of mid-step. If all leave, they take all that was gained.
    leavingKg[j] = midwayKg + leavingShare * (grownKg - midwayKg);
    double number = pool - events.leaving[j];
    // Two forms of the same mass, each free of cancellation on its side.
    double endKg =
        leavingShare < 0.5
            ? startKg + (gainKg - events.leaving[j] * leavingKg[j])
            : number * (grownKg + leavingShare * (grownKg - midwayKg));
    if (number <= 0) {
      return;
    }

    double seedKg = Math.max(0, SEED_SHARE * gainKg - startKg);
    double seeded = seedKg / (startKg + seedKg);
    double perKg = meanReciprocal(startKg + seedKg, endKg);
    double mixing = (gainKg - seedKg) * perKg;
    double decay = mixing + dampingKg * perKg;
    double perGainKg = gainKg > 0 ? 1 / gainKg : 0;
    double gainedE2 = (arrivingE[slot] + swallowedE) * perGainKg;
    double gainedI2 = (arrivingI[slot] + swallowedI) * perGainKg;
    double startE2 = start.e2[slot] * (1 - seeded) + gainedE2 * seeded;
    double startI2 = start.i2[slot] * (1 - seeded) + gainedI2 * seeded;
    Bodies bodies = now.bodies;
    after.set(
        slot,
        number,
        endKg,
        e2.relax(bodies, now.rates.e2, j, startE2, bodies.e2[j], mixing * gainedE2, decay, stepYr),
        i2.relax(bodies, now.rates.i2, j, startI2, bodies.i2[j], mixing * gainedI2, decay, stepYr));
  }

  /** Returns the mean of 1/M while M goes steadily from one mass to another. */
  private static double meanReciprocal(double fromKg, double toKg) {
    return FastLog.ofOnePlusOver(Math.max(toKg / fromKg, 1e-12) - 1) / fromKg;
  }

  /** Sends merged bodies up, with the mass-weighted mean of e² and i² (A6, A7). */
  private void lift(int j, Tendencies now, Events events, double[] edgesKg) {
    Bodies bodies = now.bodies;
    int row = Pairs.rowStart(j);
    int target = bodies.slot[j] + 1;
    for (int i = now.firstLifting[j]; i <= j; i++) {
      target = Events.slotFor(bodies.massKg[i] + bodies.massKg[j], target, edgesKg);
      double smallKg = events.mergers[row + i] * leavingKg[i];
      double largeKg = events.mergers[row + i] * leavingKg[j];
      arrivingKg[target] += smallKg + largeKg;
      if (now.rates.mergersDissipate) {
        double smallShare = bodies.mass[i] / (bodies.mass[i] + bodies.mass[j]);
        smallKg *= smallShare;
        largeKg *= 1 - smallShare;
      }
      arrivingE[target] += smallKg * bodies.e2[i] + largeKg * bodies.e2[j];
      arrivingI[target] += smallKg * bodies.i2[i] + largeKg * bodies.i2[j];
    }
  }
}
