package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.Map;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Takes the small, numerous batches through a step. They may turn over many times within it, so
 * their collisions with one another are not counted as {@link Events}. Each batch's mass relaxes
 * exponentially under its {@link Flows} instead, and a {@link Balance} makes the inflows agree.
 */
final class Cascade {
  private final Rungs rungs;
  private final Repairs repairs;
  private final Balance mass;
  private final Balance energy;

  /**
   * By batch: turnovers in the step, the mass at its start, and the mass that hit bodies above the
   * cascade.
   */
  private final double[] turnovers;

  private final double[] firstKg;
  private final double[] spentKg;

  /** By rung, at the end: mass, the share of it that was there at the start, and speeds. */
  private final double[] endKg;

  private final double[] oldShare;
  private final double[] endE2;
  private final double[] endI2;

  Cascade(Rungs rungs, Repairs repairs) {
    this.repairs = repairs;
    this.rungs = rungs;
    int count = rungs.count();
    mass = new Balance(count, repairs);
    energy = new Balance(count, repairs);
    turnovers = new double[count];
    firstKg = new double[count];
    spentKg = new double[count];
    endKg = new double[count];
    oldShare = new double[count];
    endE2 = new double[count];
    endI2 = new double[count];
  }

  /**
   * Works out the end of the step, and enters the cascade's losses from the annulus in the events.
   *
   * @param eachKg by batch, the mass of the bodies that the events count
   */
  void advance(
      Swarm start, Tendencies now, Events events, double[] eachKg, Debris debris, double stepYr) {
    Bodies bodies = now.bodies;
    double availableKg = 0;
    for (int j = 0; j < now.firstCounted; j++) {
      firstKg[j] = start.massKg[bodies.slot[j]];
      spentKg[j] = Math.min(firstKg[j], events.leaving[j] * eachKg[j]);
      availableKg += firstKg[j] - spentKg[j];
      turnovers[j] = now.flows().outPerYr[j] * stepYr;
      mass.mean[j] = bodies.number[j] * bodies.massKg[j];
    }
    do {
      balanceMass(now, debris, stepYr);
    } while (spendEarly(now));
    settleMass(now, availableKg + sum(debris.massKg), events, eachKg, stepYr);
    settleSpeed(now, start, start.e2, bodies.e2, now.rates.e2, debris.energyE, endE2, stepYr);
    settleSpeed(now, start, start.i2, bodies.i2, now.rates.i2, debris.energyI, endI2, stepYr);
  }

  private void balanceMass(Tendencies now, Debris debris, double stepYr) {
    for (int j = 0; j < now.firstCounted; j++) {
      double initial = Decay.meanOfInitial(turnovers[j]);
      mass.gain[j] = Decay.meanOfArriving(turnovers[j], initial);
      mass.base[j] = firstKg[j] * initial - spentKg[j] * mass.gain[j];
    }
    System.arraycopy(debris.massKg, 0, mass.inflow, 0, rungs.count());
    mass.solve(now.bodies, now.firstCounted, now.flows(), now.rates.collision, stepYr);
  }

  /**
   * A batch that runs dry cannot spend steadily to the end of the step, so it spends at the start.
   * Tells whether there was one.
   */
  private boolean spendEarly(Tendencies now) {
    boolean any = false;
    for (int j = 0; j < now.firstCounted; j++) {
      if (spentKg[j] > 0 && oldKg(j) + newKg(j, now) < 0) {
        firstKg[j] -= spentKg[j];
        spentKg[j] = 0;
        any = true;
      }
    }
    return any;
  }

  /** Returns what is left at the end of the step of a batch's first mass. */
  private double oldKg(int j) {
    return firstKg[j] * Decay.left(turnovers[j], Decay.meanOfInitial(turnovers[j]));
  }

  /** Returns the same of what it has gained and spent. */
  private double newKg(int j, Tendencies now) {
    return (mass.inflow[now.bodies.slot[j]] - spentKg[j]) * Decay.meanOfInitial(turnovers[j]);
  }

  private void settleMass(
      Tendencies now, double availableKg, Events events, double[] eachKg, double stepYr) {
    System.arraycopy(mass.inflow, 0, endKg, 0, endKg.length);
    Arrays.fill(oldShare, 0);
    double lostKg = 0;
    for (int j = 0; j < now.firstCounted; j++) {
      int rung = now.bodies.slot[j];
      double oldKg = oldKg(j);
      endKg[rung] = oldKg + newKg(j, now);
      oldShare[rung] = oldKg < endKg[rung] ? oldKg / endKg[rung] : 1;
      lostKg += now.rates.lossPerYr(j) * mass.mean[j] * stepYr;
    }
    // The balance stops at a tolerance. What it leaves over is shared out, and counted.
    double foundKg = sum(endKg) + lostKg;
    if (foundKg != availableKg) {
      repairs.note(Repair.CASCADE_RESCALED, Math.abs(foundKg - availableKg));
    }
    double scale = foundKg > 0 ? availableKg / foundKg : 0;
    for (int rung = 0; rung < endKg.length; rung++) {
      endKg[rung] *= scale;
    }
    endKg[Rungs.DUST] += foundKg > 0 ? 0 : availableKg;
    for (Map.Entry<String, double[]> cause : now.rates.loss.entrySet()) {
      double[] counts = events.lost(cause.getKey());
      for (int j = 0; j < now.firstCounted; j++) {
        double leavingKg = scale * cause.getValue()[j] * mass.mean[j] * stepYr;
        counts[j] = Math.floor(leavingKg / eachKg[j]);
        endKg[now.bodies.slot[j]] += Math.max(0, leavingKg - counts[j] * eachKg[j]);
      }
    }
  }

  /**
   * Relaxes e², or i², as {@link Relaxation} does, with the inflow as one more source and decay.
   */
  private void settleSpeed(
      Tendencies now,
      Swarm start,
      double[] atStart,
      double[] held,
      Heating heating,
      double[] fromOutside,
      double[] end,
      double stepYr) {
    Bodies bodies = now.bodies;
    for (int j = 0; j < now.firstCounted; j++) {
      int rung = bodies.slot[j];
      double decay = decay(j, now, heating, stepYr);
      double initial = Decay.meanOfInitial(decay);
      double first = start.number[rung] > 0 ? atStart[rung] : held[j];
      energy.gain[j] = mass.mean[j] > 0 ? Decay.meanOfArriving(decay, initial) : 0;
      energy.base[j] =
          mass.mean[j]
              * (first * initial + heating.sourceAbout(j, held[j]) * stepYr * energy.gain[j]);
      energy.mean[j] = mass.mean[j] * held[j];
    }
    System.arraycopy(fromOutside, 0, energy.inflow, 0, rungs.count());
    energy.solve(bodies, now.firstCounted, now.flows(), now.flows().moving, stepYr);
    for (int rung = 0; rung < end.length; rung++) {
      end[rung] = mass.inflow[rung] > 0 ? energy.inflow[rung] / mass.inflow[rung] : 0;
    }
    for (int j = 0; j < now.firstCounted; j++) {
      int rung = bodies.slot[j];
      double decay = decay(j, now, heating, stepYr);
      double initial = Decay.meanOfInitial(decay);
      double first = start.number[rung] > 0 ? atStart[rung] : held[j];
      double gained = mass.mean[j] > 0 ? energy.inflow[rung] / mass.mean[j] : 0;
      end[rung] =
          first * Decay.left(decay, initial)
              + (heating.sourceAbout(j, held[j]) * stepYr + gained) * initial;
    }
  }

  private double decay(int j, Tendencies now, Heating heating, double stepYr) {
    double mixed = mass.mean[j] > 0 ? mass.inflow[now.bodies.slot[j]] / mass.mean[j] : 0;
    return (heating.stiffDecay(j) + now.flows().dampingPerYr[j]) * stepYr + mixed;
  }

  /**
   * Writes the cascade's slots into {@code after}, and adds what lands above them to {@code late}.
   * New bodies fill their rung evenly. Mass that makes no whole body passes down.
   *
   * @return the mass that has dropped off the grid
   */
  double place(Swarm start, int slots, Swarm after, Swarm late) {
    double spareKg = 0;
    double e2 = 0;
    double i2 = 0;
    for (int rung = endKg.length - 1; rung > Rungs.DUST; rung--) {
      double totalKg = endKg[rung] + spareKg;
      if (totalKg == 0) {
        continue;
      }
      e2 = (e2 * spareKg + endE2[rung] * endKg[rung]) / totalKg;
      i2 = (i2 * spareKg + endI2[rung] * endKg[rung]) / totalKg;
      double widthKg = rungs.upperEdgeKg[rung] - rungs.upperEdgeKg[rung - 1];
      double bodyKg = rungs.centreKg[rung];
      double varianceKg2 = widthKg * widthKg / 12;
      if (oldShare[rung] > 0 && start.number[rung] > 0) {
        bodyKg += oldShare[rung] * (start.massKg[rung] / start.number[rung] - bodyKg);
        varianceKg2 += oldShare[rung] * (start.varianceKg2[rung] - varianceKg2);
      }
      double number = Math.rint(totalKg / bodyKg);
      spareKg = 0;
      if (totalKg > number * rungs.upperEdgeKg[rung]
          || totalKg <= number * rungs.upperEdgeKg[rung - 1]) {
        number = Math.floor(totalKg / bodyKg);
        spareKg = Math.max(0, totalKg - number * bodyKg);
      }
      if (number > 0 && rung < slots) {
        after.set(rung, number, totalKg - spareKg, e2, i2);
        after.varianceKg2[rung] = number > 1 ? varianceKg2 : 0;
      } else if (number > 0) {
        new Parcel(number, totalKg - spareKg, varianceKg2, e2, i2).addTo(late);
      }
    }
    return endKg[Rungs.DUST] + spareKg;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
