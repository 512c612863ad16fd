package org.planetesimal.internal.solver.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Progress;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

class SmoothSchemeTest {
  /** A body far above the rest then grows as exp(t), with t in years. */
  private static final String SUM_KERNEL =
      "mass_scheme=smooth constant_velocity=true collision_rate=sum kernel_time_yr=1 ";

  @ParameterizedTest
  @CsvSource({
    "'', moving",
    "collision_rate=wetherill_stewart slow_encounters=none, moving",
    "collision_rate=sum, moving",
    "physics=modern, smooth",
    "collision_rate=inaba, smooth",
    "velocity_rates=ohtsuki, smooth",
    "velocity_rates=ohtsuki constant_velocity=true, moving",
    "physics=modern mass_scheme=moving, moving",
    "mass_scheme=smooth, smooth"
  })
  void theSummaryNamesTheSchemeThatRan(String pairs, String scheme) {
    String brief = pairs + " until_time_yr=2e6";
    Ensemble ran = run(brief);
    assertThat(Analysis.of(ran).summary().cell(0, "mass_scheme")).isEqualTo(scheme);
    assertThat(lastSnapshot(ran, "number"))
        .isEqualTo(lastSnapshot(run(brief + " mass_scheme=" + scheme), "number"));
    assertThat(Arrays.stream(lastSnapshot(ran, "relative_mass_spread")).anyMatch(s -> s > 0))
        .isEqualTo(scheme.equals("smooth"));
  }

  @Test
  void aProcessThatJoinsAStageDecidesItsSchemeAgain() {
    Settings brief = settings("until_time_yr=1e5");
    Ensemble joined =
        Ensemble.start(brief)
            .coagulate(brief, Progress.NONE)
            .evolveVelocities(settings("velocity_rates=ohtsuki"), Progress.NONE);
    assertThat(Analysis.of(joined).summary().cell(0, "mass_scheme")).isEqualTo("smooth");
  }

  /** Σ m² grows as exp(2η) under the sum kernel, and it is the spread of masses that drives it. */
  @ParameterizedTest
  @CsvSource({"1.4, 1", "2, 3"})
  void theSecondMomentIsRightOnACoarseGrid(double massRatio, double percent) {
    Settings settings = settings(SUM_KERNEL + "until_time_yr=4 mass_ratio=" + massRatio);
    Origin origin = new InitialBatches(settings).fromSettings();
    Batches end =
        Integrator.run(origin, origin.state(), Physics.rules(origin, settings, 0), Progress.NONE)
            .end()
            .batches();
    assertThat(secondMoment(end) / secondMoment(origin.state().batches()))
        .isCloseTo(Math.exp(8), withinPercentage(percent));
  }

  private static double secondMoment(Batches batches) {
    return IntStream.range(0, batches.size())
        .mapToDouble(
            k ->
                batches.massKg()[k] * batches.bodyMassKg(k)
                    + batches.number()[k] * batches.varianceKg2()[k])
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass_ratio=1.4", "mass_ratio=2", "mass_ratio=1.2 accuracy=0.2"})
  void aThousandEqualBodiesStayNarrow(String grid) {
    Ensemble grown =
        run(
            SUM_KERNEL + grid + " until_time_yr=" + Math.log(1000),
            bodies(1e-4, 9.5e24),
            bodies(1, 1000));
    assertThat(grown.largestRadiusKm()).isCloseTo(10, withinPercentage(1));
    double[] radiiKm = lastSnapshot(grown, "radius_km");
    double[] numbers = lastSnapshot(grown, "number");
    assertThat(
            IntStream.range(0, numbers.length)
                .filter(k -> radiiKm[k] > 9.9)
                .mapToDouble(k -> numbers[k])
                .sum())
        .isEqualTo(1000);
  }

  /** The two start in different bins, and share one again and again as they grow. */
  @Test
  void theLargestBodyKeepsItsLead() {
    Ensemble start =
        Ensemble.start(settings(""), List.of(bodies(1e-3, 9.5e21), bodies(10, 1), bodies(10.8, 1)));
    assertThat(lastSnapshot(start, "number")).hasSize(3);
    for (double timeYr = 1; timeYr < 1.3; timeYr += 0.08) {
      Ensemble grown = start.evolve(settings(SUM_KERNEL + "until_time_yr=" + timeYr));
      assertThat(grown.largestRadiusKm())
          .isCloseTo(10.8 * Math.exp(timeYr / 3), withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass_scheme=smooth", "physics=modern radius_km=8"})
  void theFinalMassesAndSpeedsHaveNoTeeth(String pairs) {
    Ensemble grown = run(pairs);
    // Below a thousand bodies, chance alone moves a batch's mass by several per cent.
    assertNoTeeth(grown, "batch_mass_kg", 1000);
    assertNoTeeth(grown, "h_m_s", 100);
    assertNoTeeth(grown, "v_m_s", 100);
  }

  private static void assertNoTeeth(Ensemble grown, String column, double fewestBodies) {
    double[] numbers = lastSnapshot(grown, "number");
    double[] radiiKm = lastSnapshot(grown, "radius_km");
    double[] values = lastSnapshot(grown, column);
    assertThat(
            IntStream.range(1, numbers.length - 1)
                .filter(k -> numbers[k] > fewestBodies && radiiKm[k] > 10 * radiiKm[0]))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            k ->
                assertThat(values[k])
                    .as("%s at %s km", column, radiiKm[k])
                    .isCloseTo(Math.sqrt(values[k - 1] * values[k + 1]), withinPercentage(15)));
  }

  /** Stepper.BODIES_APART and BATCHES_APART, which bound the cost of the finer bins. */
  @Test
  void onlyTheLargestBodiesShareBins() {
    Settings settings = settings("mass_scheme=smooth radius_km=8");
    Origin origin = new InitialBatches(settings).fromSettings();
    StageRules rules = Physics.rules(origin, settings, Integrator.MAX_HISTORY_BATCHES);
    for (State state : Integrator.run(origin, origin.state(), rules, Progress.NONE).snapshots()) {
      Batches all = state.batches();
      int[] sharing =
          IntStream.range(1, all.size())
              .filter(k -> all.index()[k] == all.index()[k - 1])
              .toArray();
      assertThat(sharing).hasSizeLessThan(16);
      assertThat(Arrays.stream(sharing).mapToDouble(k -> all.number()[k]).sum()).isLessThan(1000);
    }
  }

  @Test
  void aStartKeepsTheSpreadOfItsFewLargestBodies() {
    Settings settings =
        settings(
            "mass_scheme=smooth size_distribution=power_law max_radius_km=900 until_time_yr=1");
    Ensemble start = Ensemble.start(settings);
    double[] numbers = lastSnapshot(start, "number");
    double[] spreads = lastSnapshot(start.evolve(settings), "relative_mass_spread");
    int top = numbers.length - 1;
    assertThat(numbers[top - 1]).isBetween(2.0, 1000.0);
    assertThat(spreads[top - 1]).isCloseTo(0.4 / Math.sqrt(1.4 * 12), withinPercentage(5));
  }

  @Test
  void aSavedRunGoesOnToTheSameBits() throws IOException {
    Settings first = settings("physics=modern radius_km=8 until_radius_km=150");
    Settings second = first.with(Setting.UNTIL_RADIUS_KM, 300);
    Ensemble half = run(first);
    assertThat(Runs.bytes(Runs.load(Runs.bytes(half)).evolve(second)))
        .isEqualTo(Runs.bytes(half.evolve(second)));
  }
}
