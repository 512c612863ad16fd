package org.planetesimal.internal.solver.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.Runs.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Progress;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/** What lets steps be long. Each test fails without the constant or term that its comment names. */
class LongStepsTest {
  private static final String KERNEL = "constant_velocity=true kernel_time_yr=1 collision_rate=";

  /**
   * HeatingRates.stiffness, Tendencies.MOST_HITS and MassTransfer.SEED_SHARE. The time is that of
   * 195,000 steps without the first.
   */
  @ParameterizedTest
  @ValueSource(strings = {"accuracy=0.02", "accuracy=0.1", "mass_scheme=smooth"})
  void seedsThatStirColdPebblesNeedFewSteps(String pairs) {
    Ensemble grown = run(pairs, bodies(1e-4, 9.5e24), bodies(500, 5));
    assertThat(summary(grown, "steps")).isLessThan(1000);
    assertThat(grown.timeYr()).isCloseTo(113_490, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    // VelocityRelaxation's allowance for other decay
    "constant_mass=true preset=one_au size_distribution=power_law radius_km=0.1, 1000",
    // StepControl.negligibleSquare
    "inclination_rad=0 until_time_yr=1e6, 800",
    // GasDrag.GONE
    "constant_mass=true stirring=false until_time_yr=1e11, 1500"
  })
  void calmRunsNeedFewSteps(String pairs, int mostSteps) {
    assertThat(summary(run(pairs), "steps")).isLessThan(mostSteps);
  }

  /** VelocityRelaxation.MOST_CORRECTION. Friction cools the large bodies a millionfold. */
  @Test
  void takingEnergyBackLeavesNoSpeedToClimbBack() {
    Ensemble end =
        run(
            "constant_mass=true stirring=false damping=false gas_drag=false accuracy=0.2"
                + " until_time_yr=1e12",
            new Batch(0.1, null, 1e15, 1e-6, null),
            new Batch(100.0, null, 1e4, 1e-2, null),
            new Batch(1000.0, null, 100, 1e-2, null));
    assertThat(summary(end, "steps")).isLessThan(180);
    assertThat(Runs.repairs(end).massKg(Repair.ENERGY_CLIPPED)).isPositive();
  }

  /**
   * StepControl.FIRST_SHARE and LENGTHENING. Bodies of k masses number (η/2)^(k−1) / (1 +
   * η/2)^(k+1).
   */
  @Test
  void theFirstStepsGiveLaterGenerationsTheirTime() {
    Ensemble grown = run(KERNEL + "constant until_time_yr=0.02 mass_ratio=1.1");
    double first = Analysis.of(grown).history().number(0, "total_number");
    assertThat(lastSnapshot(grown, "number")[4] / first)
        .isCloseTo(Math.pow(0.01, 4) / Math.pow(1.01, 6), withinPercentage(5));
  }

  /** StepControl.OVERSHOOT. The last bit of growth is far less than one partner's mass. */
  @Test
  void aRunDoesNotCreepUpOnItsStopRadius() {
    Ensemble grown =
        run("constant_velocity=true until_radius_km=500.00001", bodies(50, 1e7), bodies(500, 1));
    assertThat(grown.stopReason()).isEqualTo("radius");
    assertThat(summary(grown, "steps")).isLessThan(100);
  }

  /** Predictor.FEWEST_PREDICTED. */
  @Test
  void likelyBatchesTakePartInAStepAndFaintChancesDoNot() {
    Settings settings = settings("radius_km=8 mass_scheme=smooth until_radius_km=30");
    Origin origin = new InitialBatches(settings).fromSettings();
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    List<PhysicalProcess> processes = new ArrayList<>(Physics.processes(origin, settings));
    processes.add(
        new PhysicalProcess() {
          @Override
          public void addBatchRates(ScaledBatches batches, Rates rates) {
            Arrays.stream(batches.number, 0, batches.count).forEach(numbers);
          }
        });
    Integrator.run(
        origin,
        origin.state(),
        Physics.rules(origin, settings, 0).with(() -> processes),
        Progress.NONE);
    assertThat(numbers.getMin()).isBetween(1e-3, 0.1);
  }

  /** Tendencies.LONE. */
  @Test
  void aLoneBodyMakesNoTransitionsToOtherBins() {
    Settings settings = settings("gas_drag=false");
    Origin origin = new GivenBatches(settings, List.of(bodies(8, 1e10), bodies(10, 1))).origin();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    Tendencies now = tendencies(origin, settings, swarm, false);
    now.evaluate(swarm, 0);
    assertThat(now.growthPerYr[1]).isPositive();
    assertThat(now.leavingPerYr[1]).isZero();
  }

  /** MassShapes.LEAST_POWER and MOST_POWER. */
  @Test
  void anIsolatedNeighbourDoesNotTiltABatchWithoutBound() {
    Origin origin = new InitialBatches(settings("size_distribution=power_law")).fromSettings();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    ScaledBatches batches = new ScaledBatches(origin.annulus(), swarm.bins());
    batches.load(swarm, 0);
    assertThat(new MassShapes(batches).slopePerKg(3, 1, 1e-6, 0) * batches.bodyMassKg[3])
        .isBetween(-1.001, 0.0);
    assertThat(new MassShapes(batches).slopePerKg(3, 0, 1e-6, 1) * batches.bodyMassKg[3])
        .isBetween(1.0, 2.001);
  }

  /** Transitions.MOST_WIDENING. */
  @Test
  void aNarrowBatchAtAnEdgeIsNotStretchedToNegativeMasses() {
    Settings settings = settings("mass_ratio=2");
    Origin origin = new InitialBatches(settings).fromSettings();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    double edgeKg = swarm.upperEdgeKg[2];
    swarm.varianceKg2[1] = edgeKg * edgeKg;
    swarm.add(1e6, 1e6 * edgeKg * (1 - 1e-6), 1e-6 * edgeKg * edgeKg, 1e-6, 1e-6);
    Tendencies now = tendencies(origin, settings, swarm, true);
    now.evaluateWithin(now, swarm, swarm, 0);
    for (int t = now.transitions.first[1]; t < now.transitions.first[2]; t++) {
      assertThat(now.transitions.toBin[t]).isGreaterThan(2);
    }
  }

  private static Tendencies tendencies(
      Origin origin, Settings settings, Swarm swarm, boolean smooth) {
    RateEvaluator evaluator = new RateEvaluator(() -> Physics.processes(origin, settings));
    return new Tendencies(
        origin.annulus(), swarm, evaluator, Fragments.Factory.NONE, new Repairs(), 0.02, smooth);
  }
}
