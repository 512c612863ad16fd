package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.state.Swarm;

/** Mass and energies by rung, such as the batches above the {@link Cascade} throw off in a step. */
final class Debris {
  final double[] massKg;
  final double[] energyE;
  final double[] energyI;

  private final Rungs rungs;
  private final Breakage breakage;

  Debris(Rungs rungs, Breakage breakage) {
    this.rungs = rungs;
    this.breakage = breakage;
    massKg = new double[rungs.count()];
    energyE = new double[rungs.count()];
    energyI = new double[rungs.count()];
  }

  void clear() {
    Arrays.fill(massKg, 0);
    Arrays.fill(energyE, 0);
    Arrays.fill(energyI, 0);
  }

  /** Adds the fragments that partners of this summed mass chip off batch j. */
  void chip(int i, int j, Tendencies now, double partnersKg) {
    eject(i, j, now, partnersKg * (1 - now.rates.keptShare(i, j)));
  }

  /** Adds the fragments of batch i's hits on batch j. They move as a merged body would. */
  void eject(int i, int j, Tendencies now, double ejectedKg) {
    if (ejectedKg == 0) {
      return;
    }
    Bodies bodies = now.bodies;
    double pairKg = bodies.massKg[i] + bodies.massKg[j];
    double small = bodies.massKg[i] / pairKg;
    double large = 1 - small;
    if (now.rates.mergersDissipate) {
      small *= small;
      large *= large;
    }
    add(
        breakage.largestFragmentKg(bodies.massKg[i] * (1 - now.rates.keptShare(i, j)), pairKg),
        ejectedKg,
        small * bodies.e2[i] + large * bodies.e2[j],
        small * bodies.i2[i] + large * bodies.i2[j]);
  }

  /** Adds what ghosts take off batch j's bodies in so many years of one body. */
  void wear(int j, Bodies bodies, GhostHits ghosts, double bodyYears) {
    for (int hit = ghosts.first[j]; hit < ghosts.first[j + 1]; hit++) {
      double ejectedKg = ghosts.perYr[hit] * ghosts.lossKg[hit] * bodyYears;
      add(ghosts.largestFragmentKg[hit], ejectedKg, bodies.e2[j], bodies.i2[j]);
    }
  }

  void add(double largestKg, double ejectedKg, double e2, double i2) {
    double position = rungs.position(largestKg);
    Rungs.eject(massKg, position, ejectedKg);
    Rungs.eject(energyE, position, ejectedKg * e2);
    Rungs.eject(energyI, position, ejectedKg * i2);
  }

  /** Spreads the fragments, and takes over the remnants that landed below a slot. */
  void finish(Swarm remnants, int belowSlot) {
    rungs.spread(massKg, massKg.length);
    rungs.spread(energyE, massKg.length);
    rungs.spread(energyI, massKg.length);
    for (int slot = 0; slot < belowSlot; slot++) {
      double remnantKg = remnants.massKg[slot];
      massKg[slot] += remnantKg;
      energyE[slot] += remnantKg * remnants.e2[slot];
      energyI[slot] += remnantKg * remnants.i2[slot];
      remnants.empty(slot);
    }
  }

  /** Adds bodies to the rung of their mean mass. */
  void add(Parcel bodies) {
    int rung = (int) Math.ceil(rungs.position(bodies.massKg() / bodies.number()));
    massKg[rung] += bodies.massKg();
    energyE[rung] += bodies.massKg() * bodies.e2();
    energyI[rung] += bodies.massKg() * bodies.i2();
  }

  void addShare(Debris other, double share) {
    for (int rung = 0; rung < massKg.length; rung++) {
      addShare(other, rung, share, rung);
    }
  }

  /** Adds a share of what one rung holds to another. */
  void copyShare(int from, double share, int to) {
    addShare(this, from, share, to);
  }

  private void addShare(Debris other, int from, double share, int to) {
    massKg[to] += share * other.massKg[from];
    energyE[to] += share * other.energyE[from];
    energyI[to] += share * other.energyI[from];
  }

  /** Returns a share of a rung that holds mass, as bodies that need not be whole. */
  Parcel parcel(int rung, double share) {
    double kg = massKg[rung];
    return new Parcel(
        share * kg / rungs.centreKg[rung], share * kg, 0, energyE[rung] / kg, energyI[rung] / kg);
  }

  /** Empties the rungs into whole bodies. Mass that makes none passes down; returns the dust. */
  double land(Swarm swarm) {
    double spareKg = 0;
    double e2 = 0;
    double i2 = 0;
    for (int rung = rungs.count() - 1; rung > Rungs.DUST; rung--) {
      double totalKg = spareKg + massKg[rung];
      if (totalKg > 0) {
        e2 = (e2 * spareKg + energyE[rung]) / totalKg;
        i2 = (i2 * spareKg + energyI[rung]) / totalKg;
        double number = Math.floor(totalKg / rungs.centreKg[rung]);
        spareKg = Math.max(0, totalKg - number * rungs.centreKg[rung]);
        new Parcel(number, totalKg - spareKg, 0, e2, i2).addTo(swarm);
      }
    }
    double dustKg = spareKg + massKg[Rungs.DUST];
    clear();
    return dustKg;
  }
}
