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
import org.planetesimal.validation.kernels.ExponentialStart;

/** Whole runs, from settings to ensemble, on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = WholeRuns.ONE_CORE)
public class WholeRuns {
  static final String ONE_CORE = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0";
  static final Settings SMOOTH = Settings.defaults().with(Setting.MASS_SCHEME, "smooth");
  static final Settings SMALL_BODIES = Settings.defaults().with(Setting.RADIUS_KM, 0.08);

  /** The paper's method takes hours beyond this: its step shrinks as the largest mass grows. */
  static final Settings TO_50_KM = Settings.defaults().with(Setting.UNTIL_RADIUS_KM, 50);

  /** Fails if the run does not fit the heap. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx64m")
  public Ensemble defaultRun() {
    return run(Settings.defaults());
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx64m")
  public Ensemble smoothRun() {
    return run(SMOOTH);
  }

  @Benchmark
  public Ensemble firstPart() {
    return run(TO_50_KM);
  }

  @Benchmark
  public Ensemble smallBodies() {
    return run(SMALL_BODIES);
  }

  @Benchmark
  public Ensemble constantKernel() {
    return run(ExponentialStart.CONSTANT.model());
  }

  @Benchmark
  public Ensemble sumKernel() {
    return run(ExponentialStart.SUM.model());
  }

  /** One run is long enough to warm itself up. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, timeUnit = TimeUnit.HOURS, time = 1)
  public double paperMethod() {
    PaperMethod baseline = new PaperMethod(TO_50_KM);
    double timeYr = baseline.run();
    System.out.printf("%d steps to %.1f Myr; ", baseline.steps(), timeYr / 1e6);
    return timeYr;
  }

  static Ensemble run(Settings settings) {
    return Ensemble.start(settings).evolve(settings);
  }
}
