package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.Runs.summary;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

class IntegratorTest {
  @Test
  void errorFallsAsTheSquareOfTheAccuracy() {
    assertThat(numberError(0.1) / numberError(0.01)).isBetween(50.0, 200.0);
  }

  /** The constant kernel leaves 1 / (1 + η/2) of the bodies, on any grid. */
  private static double numberError(double accuracy) {
    Ensemble grown =
        run(
            "collision_rate=constant constant_velocity=true until_time_yr=2e7 accuracy="
                + accuracy);
    double start = Analysis.of(grown).history().number(0, "total_number");
    return Math.abs(Arrays.stream(lastSnapshot(grown, "number")).sum() / start * 11 - 1);
  }

  @Test
  void landsOnTheStopTimeAndRadius() {
    assertThat(run("until_time_yr=12345678.9").timeYr()).isEqualTo(12345678.9);
    // A merger of two large bodies can overshoot, so judge the median.
    assertThat(Runs.median(9, seed -> run("radius_km=8 seed=" + seed).largestRadiusKm()))
        .isBetween(1000.0, 1000.5);
  }

  @Test
  void moreSnapshotsDoNotChangeTheRun() {
    Ensemble few = run("snapshots_per_decade=0");
    Ensemble many = run("snapshots_per_decade=100 snapshot_times_yr=100,1e6,4.4e7");
    assertThat(Analysis.of(few).history().rows()).hasSize(2);
    assertThat(Runs.column(Analysis.of(many).history(), "time_yr"))
        .hasSizeGreaterThan(200)
        .contains(100, 1e6, 4.4e7);
    assertThat(many.timeYr()).isEqualTo(few.timeYr());
    assertThat(lastSnapshot(many, "h_m_s")).isEqualTo(lastSnapshot(few, "h_m_s"));
    assertThat(summary(many, "time_to_100km_yr")).isEqualTo(summary(few, "time_to_100km_yr"));
  }

  @Test
  void aFullHistoryKeepsItsEndAndSaysSo() {
    Settings settings = settings("radius_km=8");
    Origin origin = new InitialBatches(settings).fromSettings();
    var result =
        Integrator.run(
            origin, origin.state(), Physics.rules(origin, settings, 100), (share, yr, km) -> {});
    assertThat(result.snapshots()).hasSizeBetween(2, 6);
    assertThat(result.end().timeYr()).isEqualTo(run(settings).timeYr());
    assertThat(result.warnings()).singleElement().asString().contains("history is full");
  }

  @Test
  void aFineGridGivesTheSameBitsOnAnyNumberOfCores() throws Exception {
    assertThat(fineGridOn(1)).isEqualTo(fineGridOn(5));
  }

  private static byte[] fineGridOn(int threads) throws InterruptedException, ExecutionException {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      String fine = "size_distribution=power_law mass_ratio=1.02 until_time_yr=1e5";
      return pool.submit(() -> Runs.bytes(run(fine))).get();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void thePairLoopAllocatesNothing() {
    Settings settings = settings("size_distribution=power_law mass_ratio=1.05");
    Origin origin = new InitialBatches(settings).fromSettings();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    Tendencies now =
        new Tendencies(
            origin.annulus(),
            swarm,
            new RateEvaluator(() -> Physics.processes(origin, settings)),
            Fragments.Factory.NONE);
    now.evaluate(swarm, 0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    now.evaluate(swarm, 0);
    long allocatedBytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(Pairs.rowStart(now.batches.count)).isGreaterThan(10_000);
    assertThat(allocatedBytes).as("a few iterators, outside the loop").isLessThan(1000);
  }
}
