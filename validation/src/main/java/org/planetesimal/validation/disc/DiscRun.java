package org.planetesimal.validation.disc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Batch;
import org.planetesimal.Checkpoints;
import org.planetesimal.Plan;
import org.planetesimal.Progress;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.GrowthPoint;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;

/** A finished disc, read annulus by annulus. NaN means not reached. */
record DiscRun(Origin origin, Settings stage, StageResult result) {
  /** A model whose seeds are each run once, when they are first asked for. */
  static final class Seeds {
    private final IntFunction<DiscRun> run;
    private final int count;
    private final Map<Integer, DiscRun> done = new TreeMap<>();

    Seeds(int count, Settings model, boolean shortcuts) {
      this.count = count;
      run = k -> of(model.with(Setting.SEED, 1 + k), List.of(), shortcuts);
    }

    Seeds(int count, Settings model) {
      this(count, model, true);
    }

    /** Takes one run in which nothing is random. */
    Seeds(Supplier<DiscRun> only) {
      count = 1;
      run = k -> only.get();
    }

    synchronized DiscRun get(int seed) {
      return done.computeIfAbsent(seed, run::apply);
    }

    Estimate median(ToDoubleFunction<DiscRun> measure) {
      return Estimate.of(
          IntStream.range(0, count).mapToObj(this::get).mapToDouble(measure).toArray());
    }
  }

  /** Runs from these batches, or from the settings if there are none. */
  static DiscRun of(Settings model, List<Batch> batches, boolean shortcuts) {
    Settings start = batches.isEmpty() ? model : model.with(Setting.SIZE_DISTRIBUTION, "table");
    Settings stage = Plan.start(start).evolve(start).settings();
    Origin origin =
        batches.isEmpty()
            ? new InitialBatches(stage).fromSettings()
            : new GivenBatches(stage, batches).origin();
    DiscRules rules = DiscPhysics.rules(origin, stage, Integrator.batchesLeft(origin, List.of()));
    return new DiscRun(
        origin,
        stage,
        Integrator.run(
            origin,
            origin.state(),
            shortcuts ? rules : rules.withShortcuts(Set.of()),
            Progress.NONE,
            Checkpoints.NONE));
  }

  /** Returns the snapshot at a time that was asked for. */
  State at(double timeYr) {
    return result.snapshots().stream()
        .filter(state -> state.timeYr() == timeYr)
        .findFirst()
        .orElseThrow();
  }

  Batches batches(double timeYr, int annulus) {
    return at(timeYr).annuli().get(annulus).batches();
  }

  /** Returns when any annulus first had a body of this radius. */
  double myrTo(double radiusKm) {
    return IntStream.range(0, origin.annuli().size())
        .mapToDouble(annulus -> myrTo(radiusKm, annulus))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  double myrTo(double radiusKm, int annulus) {
    double massKg = origin.annuli().get(annulus).bodyMassKg(radiusKm);
    List<GrowthPoint> curve = result.annuli().get(annulus).growth();
    for (int at = 1; at < curve.size(); at++) {
      GrowthPoint before = curve.get(at - 1);
      GrowthPoint after = curve.get(at);
      if (after.largestKg() >= massKg) {
        return myrWhere(
            massKg, before.largestKg(), before.timeYr(), after.largestKg(), after.timeYr());
      }
    }
    return Double.NaN;
  }

  /** Returns when half of the first bodies had merged. They are the lightest batch while δ < 2. */
  double myrToLoseHalf() {
    State before = origin.state();
    double half = firstBodies(before) / 2;
    for (State after : result.snapshots()) {
      if (firstBodies(after) <= half) {
        return myrWhere(
            half, firstBodies(before), before.timeYr(), firstBodies(after), after.timeYr());
      }
      before = after;
    }
    return Double.NaN;
  }

  private static double firstBodies(State state) {
    return state.annuli().stream().mapToDouble(annulus -> annulus.batches().number()[0]).sum();
  }

  /** Interpolates between two times, in the logarithm of a quantity. */
  private static double myrWhere(double value, double from, double fromYr, double to, double toYr) {
    return (fromYr + (toYr - fromYr) * Math.log(value / from) / Math.log(to / from)) / Models.MYR;
  }

  /** Returns the bodies of this radius or more at the end, in all annuli. */
  double bodiesFrom(double radiusKm) {
    return IntStream.range(0, origin.annuli().size())
        .mapToDouble(
            k -> new Counts(origin.single(k), result.end().single(k).batches()).fromKm(radiusKm))
        .sum();
  }

  /** Returns the eccentricity at the end: its root mean square over the disc's mass. */
  double eccentricity() {
    State end = result.end();
    double energy =
        end.annuli().stream()
            .map(annulus -> annulus.batches())
            .mapToDouble(batches -> batches.totalMassKg() * batches.meanByMass(batches.e2()))
            .sum();
    return Math.sqrt(energy / end.totalMassKg());
  }

  /** Returns the radius of the largest body of the annulus that has grown least. */
  double leastLargestKm() {
    return IntStream.range(0, origin.annuli().size())
        .mapToDouble(k -> origin.annuli().get(k).bodyRadiusKm(result.end().single(k).largestKg()))
        .min()
        .orElseThrow();
  }

  double kgBelow(double radiusKm, double timeYr) {
    double mostKg = origin.annuli().get(0).bodyMassKg(radiusKm);
    double sumKg = 0;
    for (int k = 0; k < origin.annuli().size(); k++) {
      Batches batches = batches(timeYr, k);
      for (int batch = 0; batch < batches.size() && batches.bodyMassKg(batch) < mostKg; batch++) {
        sumKg += batches.massKg()[batch];
      }
    }
    return sumKg;
  }

  double massLeft() {
    return result.end().totalMassKg() / origin.state().totalMassKg();
  }

  /**
   * Returns the worst relative error of the mass in bodies plus the mass lost, over all snapshots.
   */
  double massError() {
    double startKg = origin.state().totalMassKg();
    return result.snapshots().stream()
        .mapToDouble(state -> Math.abs((state.totalMassKg() + state.totalLostKg()) / startKg - 1))
        .max()
        .orElseThrow();
  }
}
