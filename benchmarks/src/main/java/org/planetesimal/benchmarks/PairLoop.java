package org.planetesimal.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/**
 * All rates of the default run's last state, against a bare loop with just a pair's square roots
 * and divisions. Each also runs with the JIT's vectoriser off, which shows what that gains.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class PairLoop {
  private static final String SCALAR = "-XX:-UseSuperWord";

  private final Swarm swarm;
  private final Tendencies tendencies;
  private final double[] first;
  private final double[] second;
  private final double[] third;
  private final double[] result;

  public PairLoop() {
    Workload run = Workload.of(Settings.defaults());
    Origin origin = run.origin();
    swarm = Swarm.of(origin.grid(), run.result().end().batches());
    tendencies =
        new Tendencies(
            origin.annulus(),
            swarm,
            new RateEvaluator(() -> Physics.processes(origin, Settings.defaults())),
            Fragments.Factory.NONE);
    int pairs = Pairs.rowStart(run.result().end().batches().size());
    SplittableRandom random = new SplittableRandom(1);
    first = random.doubles(pairs, 1, 2).toArray();
    second = random.doubles(pairs, 1, 2).toArray();
    third = random.doubles(pairs, 1, 2).toArray();
    result = new double[pairs];
  }

  @Benchmark
  public Tendencies rates() {
    tendencies.evaluate(swarm, 0);
    return tendencies;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = SCALAR)
  public Tendencies ratesScalar() {
    return rates();
  }

  /** Roots of V², I and E; divisions for 1/h², 1/H, 1/E, V_e²/V², Λ² and 1/m². */
  @Benchmark
  public double[] bare() {
    for (int p = 0; p < result.length; p++) {
      double roots = Math.sqrt(first[p]) / Math.sqrt(second[p]) / Math.sqrt(third[p]);
      result[p] = 1 / (roots / first[p] / second[p] / third[p]);
    }
    return result;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = SCALAR)
  public double[] bareScalar() {
    return bare();
  }
}
