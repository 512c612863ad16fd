package org.planetesimal.internal.solver.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The product kernel's runaway against a simulation that follows every body and merger. */
class StochasticRunawayTest {
  private static final int BODIES = 3000;
  private static final int RUNS = 150;

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.0, 1.2, 2.0})
  void theLargestBodyHasTheSameMeanMass(double eta) {
    SummaryStatistics direct = new SummaryStatistics();
    SummaryStatistics batched = new SummaryStatistics();
    Random random = new Random(1);
    for (int seed = 1; seed <= RUNS; seed++) {
      direct.addValue(largestByDirectSimulation(eta, random));
      batched.addValue(largestInBatches(eta, seed));
    }
    double standardError = Math.sqrt((direct.getVariance() + batched.getVariance()) / RUNS);
    assertThat(batched.getMean()).isCloseTo(direct.getMean(), within(3 * standardError));
  }

  /** Any two first bodies link at the rate 1/N, so two clusters merge at m_i m_j / N. */
  private static int largestByDirectSimulation(double eta, Random random) {
    int[] parent = new int[BODIES];
    int[] size = new int[BODIES];
    Arrays.setAll(parent, body -> body);
    Arrays.fill(size, 1);
    double meanWait = 2.0 / BODIES;
    for (double time = meanWait * random.nextExponential();
        time < eta;
        time += meanWait * random.nextExponential()) {
      int one = root(parent, random.nextInt(BODIES));
      int other = root(parent, random.nextInt(BODIES));
      if (one != other) {
        parent[other] = one;
        size[one] += size[other];
      }
    }
    return Arrays.stream(size).max().orElseThrow();
  }

  private static int root(int[] parent, int body) {
    int root = body;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private static double largestInBatches(double eta, int seed) {
    Settings settings =
        Runs.settings("collision_rate=product constant_velocity=true kernel_time_yr=1")
            .with(Setting.MASS_RATIO, 1.08)
            .with(Setting.UNTIL_TIME_YR, eta)
            .with(Setting.SEED, seed);
    Ensemble start = Ensemble.start(settings, List.of(new Batch(1.0, null, BODIES, null, null)));
    return Math.pow(start.evolve(settings).largestRadiusKm(), 3);
  }
}
