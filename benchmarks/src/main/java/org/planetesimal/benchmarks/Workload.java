package org.planetesimal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.planetesimal.Progress;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;

/** A run, with a count of the pairs whose rates it worked out. */
record Workload(Origin origin, StageResult result, long pairs) {
  static Workload of(Settings settings) {
    Origin origin = new InitialBatches(settings).fromSettings();
    LongAdder count = new LongAdder();
    PhysicalProcess counter =
        new PhysicalProcess() {
          @Override
          public void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {
            count.add(pairs.count);
          }
        };
    StageRules plain = Physics.rules(origin, settings, Integrator.MAX_HISTORY_BATCHES);
    StageRules counted =
        plain.with(
            () -> {
              List<PhysicalProcess> processes = new ArrayList<>(plain.processes().get());
              processes.add(counter);
              return processes;
            });
    StageResult result = Integrator.run(origin, origin.state(), counted, Progress.NONE);
    return new Workload(origin, result, count.sum());
  }
}
