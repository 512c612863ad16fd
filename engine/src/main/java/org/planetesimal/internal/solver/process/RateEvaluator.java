package org.planetesimal.internal.solver.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs the processes over all pairs. Many pairs are split into ranges, called lanes, that run on
 * all cores. The split depends only on the number of pairs, and lanes are summed in order, so the
 * result does not depend on the number of cores.
 */
public final class RateEvaluator {
  private static final int PAIRS_PER_LANE = 8 * Pairs.CAPACITY;
  private static final int MOST_LANES = 32;

  private final Supplier<List<PhysicalProcess>> processes;

  private final List<Lane> lanes = new ArrayList<>();

  /** By lane: its part of the sums. */
  private final List<Rates> partials = new ArrayList<>();

  public RateEvaluator(Supplier<List<PhysicalProcess>> processes) {
    this.processes = processes;
    lanes.add(new Lane(processes.get()));
  }

  /** Returns the set of processes that serves the caller's thread. */
  public List<PhysicalProcess> processes() {
    return List.of(lanes.get(0).processes);
  }

  public void markIsolated(ScaledBatches batches) {
    for (PhysicalProcess process : lanes.get(0).processes) {
      process.markIsolated(batches);
    }
  }

  public void evaluate(ScaledBatches batches, Rates rates) {
    int pairs = Pairs.rowStart(batches.count);
    if (rates.collision.length < pairs) {
      rates.collision = new double[Pairs.rowStart(batches.count + 16)];
    }
    rates.clear(batches.count);
    for (PhysicalProcess process : lanes.get(0).processes) {
      process.addBatchRates(batches, rates);
    }
    if (pairs < 2 * PAIRS_PER_LANE) {
      lanes.get(0).run(batches, 0, pairs, rates);
    } else {
      runInLanes(batches, pairs, rates);
    }
    rates.e2.finish(batches.e2, batches.count);
    rates.i2.finish(batches.i2, batches.count);
  }

  private void runInLanes(ScaledBatches batches, int pairs, Rates rates) {
    int used = Math.min(MOST_LANES, Integer.highestOneBit(pairs / PAIRS_PER_LANE));
    while (lanes.size() < used) {
      lanes.add(new Lane(processes.get()));
    }
    while (partials.size() < used) {
      partials.add(new Rates(batches.number.length));
    }
    IntStream.range(0, used)
        .parallel()
        .forEach(
            index -> {
              Rates partial = partials.get(index);
              partial.clear(batches.count);
              partial.collision = rates.collision;
              lanes
                  .get(index)
                  .run(batches, pairs * index / used, pairs * (index + 1) / used, partial);
            });
    for (int index = 0; index < used; index++) {
      Rates partial = partials.get(index);
      rates.e2.add(partial.e2, batches.count);
      rates.i2.add(partial.i2, batches.count);
    }
  }

  private static final class Lane {
    final PhysicalProcess[] processes;
    final Pairs pairs = new Pairs();

    Lane(List<PhysicalProcess> processes) {
      this.processes = processes.toArray(new PhysicalProcess[0]);
    }

    void run(ScaledBatches batches, int from, int to, Rates rates) {
      for (int first = from; first < to; first += Pairs.CAPACITY) {
        pairs.load(batches, first, Math.min(first + Pairs.CAPACITY, to));
        for (PhysicalProcess process : processes) {
          process.addPairRates(batches, pairs, rates);
        }
      }
    }
  }
}
