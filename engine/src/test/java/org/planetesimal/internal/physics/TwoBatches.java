package org.planetesimal.internal.physics;

import static org.planetesimal.internal.Constants.YEAR_S;

import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/** The engine's rates for two batches in the default annulus, per second. */
final class TwoBatches {
  static final Annulus ANNULUS = Annulus.of(Settings.defaults());

  private final Tendencies now;

  record Kind(double radiusKm, double number, double e, double i) {
    double massKg() {
      return ANNULUS.bodyMassKg(radiusKm);
    }
  }

  TwoBatches(String pairs, Kind first, Kind second) {
    Settings settings = Runs.settings("isolation=false gas_drag=false " + pairs);
    Origin origin = new InitialBatches(settings).fromSettings();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    int bin = 1;
    for (Kind kind : new Kind[] {first, second}) {
      swarm.set(bin++, kind.number, kind.number * kind.massKg(), kind.e * kind.e, kind.i * kind.i);
    }
    now =
        new Tendencies(
            ANNULUS,
            swarm,
            new RateEvaluator(() -> Physics.processes(origin, settings)),
            Fragments.Factory.NONE);
    now.evaluate(swarm, 0);
  }

  /** The mutual Hill radius over a. */
  static double hill(Kind first, Kind second) {
    return Math.cbrt((first.massKg() + second.massKg()) / (3 * ANNULUS.starMassKg()));
  }

  /** The kernel A between the two batches. */
  double kernel() {
    return now.rates.collision[Pairs.rowStart(1)] / YEAR_S;
  }

  double kernelWithin(int batch) {
    return now.rates.collision[Pairs.rowStart(batch) + batch] / YEAR_S;
  }

  double e2Rate(int batch) {
    return now.rates.e2.net(batch, now.batches.e2[batch]) / YEAR_S;
  }

  double i2Rate(int batch) {
    return now.rates.i2.net(batch, now.batches.i2[batch]) / YEAR_S;
  }

  double isolated(int batch) {
    return now.batches.isolatedShare[batch] * now.batches.number[batch];
  }
}
