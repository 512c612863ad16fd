package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import java.util.Map;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Takes the small, numerous batches through a step, in which they may be replaced many times over.
 *
 * <p>Each batch's mass follows dM/dt = G − L M, solved exactly by {@link Decay}. L comes from the
 * {@link CascadeFlows}. The gains G are the other batches' losses, and a {@link CascadeBalance}
 * makes them agree. Speeds are solved in the same way.
 */
final class Cascade {
  private final FragmentGrid grid;
  private final ScaledBatches batches;
  private final Rates rates;
  private final CascadeFlows flows;
  private final Repairs repairs;
  private final CascadeBalance mass;
  private final CascadeBalance energy;

  /** By batch: L dt, the mass at the start, and the mass that counted targets sweep up. */
  private final double[] turnovers;

  private final double[] firstKg;
  private final double[] sweptUpKg;

  /** By bin, at the end: the mass, the share of it that was there at the start, and the speeds. */
  private final double[] endKg;

  private final double[] oldShare;
  private final double[] endE2;
  private final double[] endI2;

  /** The batches of the cascade, in the step in hand. */
  private int count;

  Cascade(
      FragmentGrid grid, ScaledBatches batches, Rates rates, CascadeFlows flows, Repairs repairs) {
    this.grid = grid;
    this.batches = batches;
    this.rates = rates;
    this.flows = flows;
    this.repairs = repairs;
    mass = new CascadeBalance(batches, flows, repairs);
    energy = new CascadeBalance(batches, flows, repairs);
    turnovers = new double[grid.count()];
    firstKg = new double[grid.count()];
    sweptUpKg = new double[grid.count()];
    endKg = new double[grid.count()];
    oldShare = new double[grid.count()];
    endE2 = new double[grid.count()];
    endI2 = new double[grid.count()];
  }

  /**
   * Works out where so many batches end, fed by the ejecta, and enters the bodies that leave the
   * annulus.
   */
  void advance(Fragments.Step step, int cascadeBatches, Ejecta ejecta) {
    count = cascadeBatches;
    Swarm start = step.start();
    double availableKg = 0;
    for (int j = 0; j < count; j++) {
      firstKg[j] = start.massKg[batches.bin[j]];
      sweptUpKg[j] = Math.min(firstKg[j], step.taken()[j] * step.leavingBodyKg()[j]);
      availableKg += firstKg[j] - sweptUpKg[j];
      turnovers[j] = flows.lossPerYr[j] * step.years();
      setMassEquation(j, batches.number[j] * batches.bodyMassKg[j]);
    }
    do {
      mass.solve(count, ejecta.massKg, rates.collision, step.years());
    } while (sweepUpEarly());
    findEndMasses(step, availableKg + sum(ejecta.massKg));
    findEndSquares(step, start.e2, batches.e2, rates.e2, ejecta.energyE, endE2);
    findEndSquares(step, start.i2, batches.i2, rates.i2, ejecta.energyI, endI2);
  }

  private void setMassEquation(int j, double guessKg) {
    double phi1 = Decay.phi1(turnovers[j]);
    double phi2 = Decay.phi2(turnovers[j], phi1);
    mass.set(j, firstKg[j] * phi1 - sweptUpKg[j] * phi2, phi2, guessKg);
  }

  /**
   * A batch that would end below zero is swept up at the start, and not steadily. Tells whether
   * there was one.
   */
  private boolean sweepUpEarly() {
    boolean any = false;
    for (int j = 0; j < count; j++) {
      if (sweptUpKg[j] > 0 && oldKg(j) + newKg(j) < 0) {
        firstKg[j] -= sweptUpKg[j];
        sweptUpKg[j] = 0;
        setMassEquation(j, mass.mean[j]);
        any = true;
      }
    }
    return any;
  }

  /** Returns what is left at the end of the step of a batch's first mass. */
  private double oldKg(int j) {
    return firstKg[j] * Decay.remaining(turnovers[j], Decay.phi1(turnovers[j]));
  }

  /** Returns the same of what has flowed in, less what was swept up. */
  private double newKg(int j) {
    return (mass.inflow[batches.bin[j]] - sweptUpKg[j]) * Decay.phi1(turnovers[j]);
  }

  private void findEndMasses(Fragments.Step step, double availableKg) {
    System.arraycopy(mass.inflow, 0, endKg, 0, endKg.length);
    Arrays.fill(oldShare, 0);
    double lostKg = 0;
    for (int j = 0; j < count; j++) {
      int bin = batches.bin[j];
      double oldKg = oldKg(j);
      endKg[bin] = oldKg + newKg(j);
      oldShare[bin] = oldKg < endKg[bin] ? oldKg / endKg[bin] : 1;
      lostKg += rates.lossPerYr(j) * mass.mean[j] * step.years();
    }
    // The balance stops at a tolerance. What it leaves over is shared out, and recorded as a
    // repair.
    double foundKg = sum(endKg) + lostKg;
    if (foundKg != availableKg) {
      repairs.note(Repair.CASCADE_RESCALED, Math.abs(foundKg - availableKg));
    }
    double scale = foundKg > 0 ? availableKg / foundKg : 0;
    for (int bin = 0; bin < endKg.length; bin++) {
      endKg[bin] *= scale;
    }
    endKg[FragmentGrid.DUST] += foundKg > 0 ? 0 : availableKg;
    for (Map.Entry<String, double[]> cause : rates.loss.entrySet()) {
      double[] bodies = step.lost().apply(cause.getKey());
      for (int j = 0; j < count; j++) {
        // Only whole bodies leave the annulus.
        double leavingKg = scale * cause.getValue()[j] * mass.mean[j] * step.years();
        bodies[j] = Math.floor(leavingKg / step.leavingBodyKg()[j]);
        endKg[batches.bin[j]] += Math.max(0, leavingKg - bodies[j] * step.leavingBodyKg()[j]);
      }
    }
  }

  /** Solves dy/dt = S − D y for e² or i². The inflow adds its energy to S, and its mass to D. */
  private void findEndSquares(
      Fragments.Step step,
      double[] atStart,
      double[] held,
      HeatingRates heating,
      double[] fromOutside,
      double[] end) {
    double stepYr = step.years();
    for (int j = 0; j < count; j++) {
      int bin = batches.bin[j];
      double decay = decay(j, heating, stepYr);
      double phi1 = Decay.phi1(decay);
      double phi2 = mass.mean[j] > 0 ? Decay.phi2(decay, phi1) : 0;
      double first = step.start().number[bin] > 0 ? atStart[bin] : held[j];
      double meanSquare = first * phi1 + heating.sourceAbout(j, held[j]) * stepYr * phi2;
      energy.set(j, mass.mean[j] * meanSquare, phi2, mass.mean[j] * held[j]);
    }
    energy.solve(count, fromOutside, flows.energyRate, stepYr);
    for (int bin = 0; bin < end.length; bin++) {
      end[bin] = mass.inflow[bin] > 0 ? energy.inflow[bin] / mass.inflow[bin] : 0;
    }
    for (int j = 0; j < count; j++) {
      int bin = batches.bin[j];
      double decay = decay(j, heating, stepYr);
      double phi1 = Decay.phi1(decay);
      double first = step.start().number[bin] > 0 ? atStart[bin] : held[j];
      double gained = mass.mean[j] > 0 ? energy.inflow[bin] / mass.mean[j] : 0;
      end[bin] =
          first * Decay.remaining(decay, phi1)
              + (heating.sourceAbout(j, held[j]) * stepYr + gained) * phi1;
    }
  }

  private double decay(int j, HeatingRates heating, double stepYr) {
    double mixing = mass.mean[j] > 0 ? mass.inflow[batches.bin[j]] / mass.mean[j] : 0;
    return (heating.stiffDecay(j) + flows.dampingPerYr[j]) * stepYr + mixing;
  }

  /**
   * Turns the end masses into whole bodies: in the step's result below a bin, and among its late
   * bodies above. New bodies fill their bin evenly. Mass that makes no whole body passes down.
   *
   * @return the mass that has dropped off the grid
   */
  double place(Fragments.Step step, int firstCountedBin) {
    Swarm start = step.start();
    double spareKg = 0;
    double e2 = 0;
    double i2 = 0;
    for (int bin = endKg.length - 1; bin > FragmentGrid.DUST; bin--) {
      double totalKg = endKg[bin] + spareKg;
      if (totalKg == 0) {
        continue;
      }
      e2 = (e2 * spareKg + endE2[bin] * endKg[bin]) / totalKg;
      i2 = (i2 * spareKg + endI2[bin] * endKg[bin]) / totalKg;
      double widthKg = grid.upperEdgeKg[bin] - grid.upperEdgeKg[bin - 1];
      double bodyKg = grid.centreKg[bin];
      double varianceKg2 = widthKg * widthKg / 12;
      if (oldShare[bin] > 0 && start.number[bin] > 0) {
        bodyKg += oldShare[bin] * (start.massKg[bin] / start.number[bin] - bodyKg);
        varianceKg2 += oldShare[bin] * (start.varianceKg2[bin] - varianceKg2);
      }
      double number = Math.rint(totalKg / bodyKg);
      spareKg = 0;
      if (totalKg > number * grid.upperEdgeKg[bin]
          || totalKg <= number * grid.upperEdgeKg[bin - 1]) {
        number = Math.floor(totalKg / bodyKg);
        spareKg = Math.max(0, totalKg - number * bodyKg);
      }
      if (bin >= firstCountedBin) {
        new LooseBatch(number, totalKg - spareKg, varianceKg2, e2, i2).addTo(step.late());
      } else if (number > 0) {
        step.after().set(bin, number, totalKg - spareKg, e2, i2);
        step.after().varianceKg2[bin] = number > 1 ? varianceKg2 : 0;
      }
    }
    return endKg[FragmentGrid.DUST] + spareKg;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
