package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs the processes over all pairs. Many pairs are split into lanes that run on all cores. The
 * split depends only on the number of pairs, and lanes are summed in order, so the result does not
 * depend on the number of cores.
 */
final class RateEvaluator {
  private static final int PAIRS_PER_LANE = 8 * Pairs.CAPACITY;
  private static final int MOST_LANES = 32;

  private final Supplier<List<PhysicalProcess>> processes;
  private final int slots;
  private final List<Lane> lanes = new ArrayList<>();

  RateEvaluator(Supplier<List<PhysicalProcess>> processes, int slots) {
    this.processes = processes;
    this.slots = slots;
    lanes.add(new Lane(processes.get(), slots));
  }

  void markIsolated(Bodies bodies) {
    for (PhysicalProcess process : lanes.get(0).processes) {
      process.markIsolated(bodies);
    }
  }

  void evaluate(Bodies bodies, Rates rates) {
    int pairs = Pairs.rowStart(bodies.count);
    if (rates.collision.length < pairs) {
      rates.collision = new double[Pairs.rowStart(bodies.count + 16)];
    }
    rates.clear(bodies.count);
    for (PhysicalProcess process : lanes.get(0).processes) {
      process.addBatchRates(bodies, rates);
    }
    if (pairs < 2 * PAIRS_PER_LANE) {
      lanes.get(0).run(bodies, 0, pairs, rates);
    } else {
      runInLanes(bodies, pairs, rates);
    }
    rates.e2.finish(bodies.e2, bodies.count);
    rates.i2.finish(bodies.i2, bodies.count);
  }

  private void runInLanes(Bodies bodies, int pairs, Rates rates) {
    int used = Math.min(MOST_LANES, Integer.highestOneBit(pairs / PAIRS_PER_LANE));
    while (lanes.size() < used) {
      lanes.add(new Lane(processes.get(), slots));
    }
    IntStream.range(0, used)
        .parallel()
        .forEach(
            index -> {
              Lane lane = lanes.get(index);
              lane.partial.clear(bodies.count);
              lane.partial.collision = rates.collision;
              lane.run(bodies, pairs * index / used, pairs * (index + 1) / used, lane.partial);
            });
    for (int index = 0; index < used; index++) {
      Rates partial = lanes.get(index).partial;
      rates.e2.add(partial.e2, bodies.count);
      rates.i2.add(partial.i2, bodies.count);
    }
  }

  private static final class Lane {
    final PhysicalProcess[] processes;
    final Pairs pairs = new Pairs();
    final Rates partial;

    Lane(List<PhysicalProcess> processes, int slots) {
      this.processes = processes.toArray(new PhysicalProcess[0]);
      partial = new Rates(slots);
    }

    void run(Bodies bodies, int from, int to, Rates rates) {
      for (int first = from; first < to; first += Pairs.CAPACITY) {
        pairs.load(bodies, first, Math.min(first + Pairs.CAPACITY, to));
        for (PhysicalProcess process : processes) {
          process.addPairRates(bodies, pairs, rates);
        }
      }
    }
  }
}
