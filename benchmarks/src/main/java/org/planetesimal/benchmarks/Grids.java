package org.planetesimal.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The default run on ever finer grids, on one core and on all. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 4)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class Grids {
  @Param({"1.4", "1.2", "1.1", "1.05", "1.03"})
  public double massRatio;

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = WholeRuns.ONE_CORE)
  public Ensemble oneCore() {
    return WholeRuns.run(model(massRatio));
  }

  @Benchmark
  @Fork(1)
  public Ensemble allCores() {
    return oneCore();
  }

  static Settings model(double massRatio) {
    return Settings.defaults().with(Setting.MASS_RATIO, massRatio);
  }
}
