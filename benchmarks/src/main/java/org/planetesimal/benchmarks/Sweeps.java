package org.planetesimal.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.planetesimal.Column;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.sweep.Sweep;

/** A sweep of 1,000 default runs, on one thread and on two. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx64m")
@State(Scope.Thread)
public class Sweeps {
  static final int RUNS = 1000;

  @Setup
  public void warmUp() {
    run(300, 1, (summary, history) -> {});
  }

  @Benchmark
  public void oneThread() {
    run(RUNS, 1, (summary, history) -> {});
  }

  @Benchmark
  public void twoThreads() {
    run(RUNS, 2, (summary, history) -> {});
  }

  /** Returns the live heap in MB after a tenth of a sweep, and after nine tenths. */
  static double[] liveHeapMb() {
    double[] megabytes = new double[2];
    AtomicInteger done = new AtomicInteger();
    run(
        RUNS,
        2,
        (summary, history) -> {
          if (done.incrementAndGet() % (RUNS * 8 / 10) == RUNS / 10) {
            ManagementFactory.getMemoryMXBean().gc();
            long bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            megabytes[done.get() * 2 / RUNS] = bytes / 1e6;
          }
        });
    return megabytes;
  }

  private static void run(int runs, int threads, Sweep.Listener listener) {
    List<@Nullable Object> model = List.of(1L);
    Table models = new Table(List.of(new Column("seed", Column.Type.INTEGER, "")), List.of(model));
    Sweep.of(models, Settings.defaults(), runs).run(threads, listener);
  }
}
