package org.planetesimal.internal.solver;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.cascade.CascadeFragments;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.solver.disc.NeighbourRates;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/**
 * The rates in a saved state of one annulus, to be read and not advanced. Batches that share a bin
 * are joined, lightest first.
 */
public final class InstantRates {
  private final Tendencies now;

  /** Works out the rates of the batches of one annulus. */
  public InstantRates(
      Origin origin, Batches batches, double timeYr, Supplier<List<PhysicalProcess>> processes) {
    now =
        new AnnulusLayout(origin, Swarm.byBin(origin.grid(), batches), processes, false)
            .tendencies(timeYr);
  }

  /** Reads the rates of each annulus, with what its neighbours do to it, on all cores. */
  public static <T> List<T> read(
      Origin origin, State state, DiscRules rules, Function<InstantRates, T> reader) {
    List<Supplier<List<PhysicalProcess>>> processes =
        NeighbourRates.processesIn(origin, state, rules);
    return IntStream.range(0, processes.size())
        .parallel()
        .mapToObj(
            k ->
                reader.apply(
                    new InstantRates(
                        origin.single(k),
                        state.annuli().get(k).batches(),
                        state.timeYr(),
                        processes.get(k))))
        .toList();
  }

  /** Returns a value for each batch. */
  public double[] byBatch(IntToDoubleFunction value) {
    return IntStream.range(0, now.batches.count).mapToDouble(value).toArray();
  }

  public double isolatedBodies(int j) {
    return now.batches.number[j] * now.batches.isolatedShare[j];
  }

  public double e2(int j) {
    return now.batches.e2[j];
  }

  /** Returns de²/dt. What a merger dissipates of both bodies is charged to the target. */
  public double e2PerYr(int j) {
    ScaledBatches batches = now.batches;
    double dissipated = 0;
    for (int i = 0; i <= j; i++) {
      double mergers = now.rates.collision[Pairs.rowStart(j) + i] * batches.number[i];
      dissipated +=
          now.rates.mergerRule.lost(mergers, batches.massShare(i, j))
              * (batches.e2[i] + batches.e2[j]);
    }
    return now.rates.e2.net(j, batches.e2[j]) - dissipated;
  }

  /** Returns the share of its mass that a body gains from projectiles up to its own size. */
  public double growthPerYr(int j) {
    return now.fragments instanceof CascadeFragments cascade
        ? cascade.erosion.growingPerYr[j]
        : now.growthPerYr[j];
  }

  /**
   * Returns the share that it loses in collisions that leave over half of the pair's mass in one
   * piece.
   */
  public double erosionPerYr(int j) {
    return now.fragments instanceof CascadeFragments cascade ? cascade.erosion.erodingPerYr[j] : 0;
  }

  /** Returns the share that it loses in other collisions. */
  public double shatteringPerYr(int j) {
    return now.fragments instanceof CascadeFragments cascade
        ? cascade.erosion.shatteringPerYr[j]
        : 0;
  }

  public double dustKgPerYr() {
    return now.fragments instanceof CascadeFragments cascade ? cascade.dustKgPerYr() : 0;
  }
}
