package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Moves mass and random energy as counted {@link Events} demand, and relaxes the speeds. "Energy"
 * here is mass times e² or i². The energy of what a batch gains enters its relaxation as a source;
 * added afterwards, it would give the largest bodies a speed that depends on the step.
 */
final class Transfer {
  /**
   * A nearly empty batch starts with this share of its gain, or it would have no mass to hold a
   * speed.
   */
  private static final double SEED_SHARE = 0.15;

  /** The most of a batch that hits may chip off in one step. Rates can leap within a step. */
  static final double MOST_CHIPPED = 0.5;

  /** By slot: mass and energies of the bodies that arrive. */
  private final double[] arrivingKg;

  private final double[] arrivingE;
  private final double[] arrivingI;

  /** By batch: mass of each body that leaves it. */
  final double[] leavingKg;

  private final Relaxation e2;
  private final Relaxation i2;

  /** Bodies that land in a batch that has been settled already. They join it afterwards. */
  final Swarm late;

  private final @Nullable Variances variances;
  private final @Nullable Debris debris;
  private final @Nullable Cascade cascade;
  private final @Nullable Inflow inflow;
  private final Repairs repairs;

  /** What hits the batch in hand and leaves the body in it, and the part that also damps it. */
  private double swallowedKg;

  private double swallowedE;
  private double swallowedI;
  private double dampingKg;

  /** Debris from those hits. */
  private double chippedKg;

  private double dustKg;
  private int firstCountedSlot;

  Transfer(
      Swarm like,
      @Nullable Breaking breaking,
      @Nullable Inflow inflow,
      boolean smooth,
      Repairs repairs) {
    this.inflow = inflow;
    this.repairs = repairs;
    int slots = like.slots();
    variances = smooth ? new Variances(like, breaking != null) : null;
    debris = breaking == null ? null : new Debris(breaking.rungs(), breaking.law());
    cascade = breaking == null ? null : new Cascade(breaking.rungs(), repairs);
    late = like.emptyLike();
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
    late.clear();
    firstCountedSlot = now.firstCountedSlot;
    if (debris != null) {
      debris.clear();
    }
    if (variances != null) {
      variances.begin(events.end);
    }
    e2.begin(events.end);
    i2.begin(events.end);
    int j = 0;
    for (; j < now.firstCounted; j++) {
      int slot = now.bodies.slot[j];
      leavingKg[j] =
          start.number[slot] > 0 ? start.massKg[slot] / start.number[slot] : now.bodies.massKg[j];
    }
    for (int slot = firstCountedSlot; slot < events.end; slot++) {
      if (j < now.bodies.count && now.bodies.slot[j] == slot) {
        swallow(j, now, events);
        if (debris != null) {
          chip(j, now, events, start.massKg[slot] + arrivingKg[slot], debris);
        }
        settle(j, start, now, events, stepYr, after);
        send(j, now, events);
        j++;
      } else if (events.arriving[slot] > 0) {
        double massKg = arrivingKg[slot];
        after.set(
            slot,
            events.arriving[slot],
            massKg,
            arrivingE[slot] / massKg,
            arrivingI[slot] / massKg);
        if (variances != null) {
          after.varianceKg2[slot] = variances.ofArrivals(slot, events.arriving[slot], massKg);
        }
      }
    }
    if (debris != null && cascade != null) {
      debris.finish(late, firstCountedSlot);
      if (inflow != null) {
        inflow.release(stepYr, debris);
      }
      cascade.advance(start, now, events, leavingKg, debris, stepYr);
      dustKg = cascade.place(start, firstCountedSlot, after, late);
      Relaxation.relaxArrivals(now, now.rates.e2, now.bodies.e2, late.e2, stepYr);
      Relaxation.relaxArrivals(now, now.rates.i2, now.bodies.i2, late.i2, stepYr);
    }
  }

  /**
   * Makes the step last applied conserve the energy that batches exchange, and sorts its bodies.
   */
  void finish(Swarm after, Rounding rounding) {
    e2.returnCreatedEnergy(after, after.e2, repairs);
    i2.returnCreatedEnergy(after, after.i2, repairs);
    if (variances != null) {
      variances.sweeping.finish(after, firstCountedSlot, rounding, repairs);
    }
    after.addAll(late);
    after.rebin();
    if (cascade != null) {
      dustKg += after.remove(Rungs.DUST);
    }
    if (variances == null) {
      after.dropSpread();
    }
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
    if (cascade != null) {
      lostKg.merge(Breakage.DUST, dustKg, Double::sum);
    }
  }

  private void swallow(int j, Tendencies now, Events events) {
    swallowedKg = 0;
    swallowedE = 0;
    swallowedI = 0;
    dampingKg = 0;
    chippedKg = 0;
    int row = Pairs.rowStart(j);
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      swallow(i, j, now, events.swept[row + i] * leavingKg[i]);
    }
    Routes routes = now.routes;
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      if (routes.stays(route, j)) {
        int i = routes.partner[route];
        swallow(i, j, now, events.routed[route] * (leavingKg[i] + routes.smallOffsetKg[route]));
      }
    }
  }

  /** Hands the debris of the hits just swallowed over, ghosts' included. */
  private void chip(int j, Tendencies now, Events events, double batchKg, Debris into) {
    double bodyYears = events.meanNumber[j] * events.stepYr;
    double wantedKg = chippedKg + now.ghosts.wearKgPerYr[j] * bodyYears;
    chippedKg = Math.min(wantedKg, swallowedKg + MOST_CHIPPED * batchKg);
    if (chippedKg < wantedKg) {
      repairs.note(Repair.EROSION_CLIPPED, wantedKg - chippedKg);
    }
    if (chippedKg <= 0) {
      return;
    }
    double share = chippedKg / wantedKg;
    into.wear(j, now.bodies, now.ghosts, share * bodyYears);
    int row = Pairs.rowStart(j);
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      into.chip(i, j, now, share * events.swept[row + i] * leavingKg[i]);
    }
    Routes routes = now.routes;
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      if (routes.stays(route, j)) {
        int i = routes.partner[route];
        into.chip(
            i, j, now, share * events.routed[route] * (leavingKg[i] + routes.smallOffsetKg[route]));
      }
    }
  }

  private void swallow(int i, int j, Tendencies now, double massKg) {
    Bodies bodies = now.bodies;
    swallowedKg += massKg;
    if (debris != null) {
      chippedKg += massKg * (1 - now.rates.keptShare(i, j));
    }
    double movingKg = massKg;
    if (now.rates.mergersDissipate) {
      // A merger dissipates μ (e_i² + e_j²), μ being the reduced mass.
      movingKg = massKg * bodies.mass[i] / (bodies.mass[i] + bodies.mass[j]);
      dampingKg += massKg - movingKg;
    }
    swallowedE += movingKg * bodies.e2[i];
    swallowedI += movingKg * bodies.i2[i];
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
    double netKg = gainKg - chippedKg;
    double midwayKg = (startKg + netKg / 2) / (start.number[slot] + events.arriving[slot] / 2);
    double grownKg = (startKg + netKg) / pool;
    double leavingShare = Math.min(1, events.leaving[j] / pool);
    // A few leave with the mass of mid-step. If all leave, they take all that was gained.
    leavingKg[j] = midwayKg + leavingShare * (grownKg - midwayKg);
    double number = pool - events.leaving[j];
    // Two forms of the same mass, each free of cancellation on its side.
    double endKg =
        leavingShare < 0.5
            ? startKg + (netKg - events.leaving[j] * leavingKg[j])
            : number * (grownKg + leavingShare * (grownKg - midwayKg));
    double offsetKg = events.leavingOffsetKg[j];
    if (offsetKg != 0) {
      // Those that stay pay for heavier ones leaving, as far as they can within their slot. That
      // lowers the mean of mid-step too.
      double paidKg = offsetKg * (1 - leavingShare) * (1 + leavingShare / 2);
      double spareKg = Math.max(0, endKg - number * start.lowerEdgeKg(slot));
      if (paidKg > spareKg) {
        repairs.note(Repair.SPREAD_CLIPPED, 0);
        paidKg = spareKg;
      }
      endKg -= paidKg;
      leavingKg[j] -= (offsetKg - paidKg) / events.leaving[j];
    }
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
    if (variances != null) {
      after.varianceKg2[slot] =
          variances.settle(j, start, now, events, arrivingKg[slot], leavingKg);
    }
  }

  /** Returns the mean of 1/M while M goes steadily from one mass to another. */
  private static double meanReciprocal(double fromKg, double toKg) {
    return FastLog.ofOnePlusOver(Math.max(toKg / fromKg, 1e-12) - 1) / fromKg;
  }

  private double remnantKg(int i, int j, Tendencies now, double smallKg, double largeKg) {
    double share = now.routes.remnantShare(i, j);
    double shiftedKg = largeKg + smallKg * now.rates.keptShare(i, j);
    if (share > 0) {
      return share * largeKg;
    }
    // Counted bodies may differ in mass from those that the rates were worked out for.
    double leastKg = (1 - MOST_CHIPPED) * largeKg;
    if (shiftedKg < leastKg) {
      repairs.note(Repair.EROSION_CLIPPED, leastKg - shiftedKg);
    }
    return Math.max(shiftedKg, leastKg);
  }

  /** Sends bodies along their routes, with the mass-weighted mean of e² and i² (A6, A7). */
  private void send(int j, Tendencies now, Events events) {
    Bodies bodies = now.bodies;
    Routes routes = now.routes;
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      double count = events.routed[route];
      if (count == 0 || routes.stays(route, j)) {
        continue;
      }
      int i = routes.partner[route];
      double smallKg = count * (leavingKg[i] + routes.smallOffsetKg[route]);
      double largeKg = count * (leavingKg[j] + routes.largeOffsetKg[route]);
      double bothKg = smallKg + largeKg;
      double leftKg = debris == null ? bothKg : remnantKg(i, j, now, smallKg, largeKg);
      double lostKg = bothKg - leftKg;
      if (now.rates.mergersDissipate) {
        double smallShare = bodies.mass[i] / (bodies.mass[i] + bodies.mass[j]);
        smallKg *= smallShare;
        largeKg *= 1 - smallShare;
      }
      double energyE = smallKg * bodies.e2[i] + largeKg * bodies.e2[j];
      double energyI = smallKg * bodies.i2[i] + largeKg * bodies.i2[j];
      if (debris != null) {
        debris.eject(i, j, now, lostKg);
      }
      int target = routes.slot[route];
      if (target <= bodies.slot[j]) {
        late.add(count, leftKg, routes.afterKg2[route], energyE / bothKg, energyI / bothKg);
        continue;
      }
      double left = lostKg == 0 ? 1 : leftKg / bothKg;
      arrivingKg[target] += leftKg;
      arrivingE[target] += left * energyE;
      arrivingI[target] += left * energyI;
      if (variances != null) {
        variances.arrive(target, count, leftKg / count, routes.afterKg2[route]);
      }
    }
  }
}
