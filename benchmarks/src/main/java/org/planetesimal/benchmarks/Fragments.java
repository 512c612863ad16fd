package org.planetesimal.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.runs.Models;

/** Runs with fragmentation, on one core. Each fails if it does not fit a 64 MB heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {WholeRuns.ONE_CORE, "-Xmx64m"})
public class Fragments {
  static final Settings FINE_GRID = Models.FRAGMENTING_DEFAULT.with(Setting.MASS_RATIO, 1.1);
  static final Settings TO_MILLIMETRES =
      Models.FRAGMENTING_DEFAULT.with(Setting.MIN_RADIUS_KM, 1e-6);
  static final Settings RING = Models.grindingRing().with(Setting.UNTIL_TIME_YR, 1e7);

  @Benchmark
  public Ensemble breakingRun() {
    return WholeRuns.run(Models.FRAGMENTING_DEFAULT);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 2, time = 1)
  public Ensemble breakingOnFineGrid() {
    return WholeRuns.run(FINE_GRID);
  }

  @Benchmark
  public Ensemble breakingToMillimetres() {
    return WholeRuns.run(TO_MILLIMETRES);
  }

  @Benchmark
  public Ensemble grindingRing() {
    return WholeRuns.run(RING);
  }
}
