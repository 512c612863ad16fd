package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.settings;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Progress;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.GivenBatches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** Outcomes other than merging: each projectile takes a fixed mass off a target, or adds one. */
class OutcomeTest {
  private static final double TARGETS = 1e6;

  /** Each target is hit 50 times a year by projectiles of a millionth of its first mass. */
  private record Pelting(double keptShare) implements PhysicalProcess {
    @Override
    public void addBatchRates(Bodies bodies, Rates rates) {
      rates.outcome = (all, i, j) -> keptShare;
      Arrays.fill(rates.collision, 0);
      for (int j = 1; j < bodies.count; j++) {
        rates.collision[Pairs.rowStart(j)] = 50 / bodies.number[0];
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "smooth, -1, 15000, 0.25",
    "moving, -1, 15000, 0.25",
    "smooth, 0.5, 40000, 2",
    "smooth, -5e4, 0.1, 0.75",
    "smooth, -1e5, 0.02, 0.9",
    "moving, -1e5, 0.02, 0.9"
  })
  void targetsMoveUpOrDownAndTheRestIsDebris(
      String scheme, double keptShare, double years, double massLeft) {
    Settings settings = settings("mass_scheme=" + scheme + " until_time_yr=" + years);
    Origin origin =
        new GivenBatches(settings, List.of(bodies(1, 1e14), bodies(100, TARGETS))).origin();
    StageRules rules =
        Physics.rules(origin, settings, 0).with(() -> List.of(new Pelting(keptShare)));
    State end = Integrator.run(origin, origin.state(), rules, Progress.NONE).end();

    Batches start = origin.state().batches();
    Batches left = end.batches();
    double targetsKg = Arrays.stream(left.massKg()).skip(1).sum();
    assertThat(Arrays.stream(left.number()).skip(1).sum()).isEqualTo(TARGETS);
    assertThat(targetsKg / start.massKg()[1]).isCloseTo(massLeft, withinPercentage(0.5));
    assertThat(left.totalMassKg() + end.lostKg().get(Transfer.DEBRIS))
        .isCloseTo(start.totalMassKg(), withinPercentage(1e-10));
    for (int batch = 0; batch < left.size(); batch++) {
      assertThat(origin.grid().indexOf(left.bodyMassKg(batch))).isEqualTo(left.index()[batch]);
    }
  }
}
