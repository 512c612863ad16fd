package org.planetesimal.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Cores;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.solver.InstantRates;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/**
 * How fast each process would change each batch of a state, acting alone (Fig. 7). Lists hold an
 * item for each annulus, and arrays one for each occupied bin. What never happens takes infinitely
 * long.
 */
record TimeScales(Origin origin, State state, Settings settings) {
  /** Each time is a body's mass over a part of its rate of change. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Collisions(
      double[] growthYr, double[] erosionYr, double[] shatteringYr, double dustKgPerYr) {}

  List<Collisions> collisions() {
    return read(
        settings.with(Setting.CONSTANT_VELOCITY, true),
        rates ->
            new Collisions(
                rates.byBatch(j -> 1 / rates.growthPerYr(j)),
                rates.byBatch(j -> 1 / rates.erosionPerYr(j)),
                rates.byBatch(j -> 1 / rates.shatteringPerYr(j)),
                rates.dustKgPerYr()));
  }

  /** Returns |h / (dh/dt)|. */
  List<double[]> velocityYr(Setting process) {
    if (!Physics.acts(settings, process)) {
      return state.annuli().stream().map(this::never).toList();
    }
    Settings alone = Physics.withOnly(settings, process).with(Setting.FRAGMENTATION, false);
    // Only damping that conserves momentum needs the mergers.
    return read(
        process == Setting.DAMPING ? alone : alone.with(Setting.CONSTANT_MASS, true),
        rates -> rates.byBatch(j -> Math.abs(2 * rates.e2(j) / rates.e2PerYr(j))));
  }

  List<Long> isolatedBodies() {
    return read(
        ProcessGroup.noneIn(settings),
        rates -> Math.round(Arrays.stream(rates.byBatch(rates::isolatedBodies)).sum()));
  }

  private <T> List<T> read(Settings stage, Function<InstantRates, T> reader) {
    return Cores.call(
        () -> InstantRates.read(origin, state, DiscPhysics.rules(origin, stage, 0), reader));
  }

  private double[] never(AnnulusState annulus) {
    double[] years = new double[Swarm.byBin(origin.grid(), annulus.batches()).size()];
    Arrays.fill(years, Double.POSITIVE_INFINITY);
    return years;
  }
}
