package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bytes;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.state.AnnulusResult;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

class DiscRunTest {
  private static final String COARSE = "mass_ratio=2 accuracy=0.1 ";
  private static final String WIDE = COARSE + "inner_edge_au=30 outer_edge_au=60 annuli=4 ";

  private static StageResult stage(Ensemble ensemble) {
    return ensemble.stages().get(0);
  }

  private static Batch at(double distanceAu, double radiusKm, double number) {
    return new Batch(radiusKm, null, number, null, null, null, null, 0, distanceAu);
  }

  private static Batches end(Ensemble ensemble, int annulus) {
    return stage(ensemble).end().annuli().get(annulus).batches();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "physics=modern", "fragmentation=true min_radius_km=0.1"})
  void separateAnnuliAreTheSingleRuns(String pairs) {
    Ensemble disc =
        run(
            WIDE
                + "coupling=none until_radius_km=1e5 until_time_yr=2e8 snapshot_times_yr=7e7 "
                + pairs);
    for (int k = 0; k < 4; k++) {
      int annulus = k;
      StageResult alone = stage(run(new DiscLayout(disc.plan().settings()).single(k)));
      assertThat(stage(disc).annuli().get(k)).isEqualTo(alone.annuli().get(0));
      for (double timeYr : new double[] {7e7, 2e8}) {
        assertThat(stage(disc).snapshots())
            .filteredOn(state -> state.timeYr() == timeYr)
            .map(state -> state.single(annulus))
            .usingRecursiveComparison()
            .isEqualTo(alone.snapshots().stream().filter(s -> s.timeYr() == timeYr).toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"any, 0", "all, 3"})
  void separateAnnuliStopWhenTheDecidingOneWould(String until, int deciding) {
    Ensemble disc = run(WIDE + "coupling=none until_radius_km=100 until_annuli=" + until);
    Ensemble alone = run(new DiscLayout(disc.plan().settings()).single(deciding));
    assertThat(disc.stopReason()).isEqualTo("radius");
    assertThat(disc.timeYr()).isEqualTo(alone.timeYr());
  }

  @Test
  void coupledAnnuliStopAtTheFirstOrTheLast() {
    String disc = COARSE + "annuli=4 until_radius_km=50 until_annuli=";
    double stopKg = run("until_time_yr=1").origin().annulus().bodyMassKg(50);
    Ensemble any = run(disc + "any");
    assertThat(end(any, 0).largestKg()).isBetween(stopKg, 2.5 * stopKg);
    assertThat(end(any, 3).largestKg()).isLessThan(stopKg);
    assertThat(stage(run(disc + "all")).end().annuli())
        .allMatch(annulus -> annulus.batches().largestKg() >= stopKg);
  }

  @Test
  void slowAnnuliTakeFewerSteps() {
    List<AnnulusResult> annuli =
        stage(run(COARSE + "preset=outer_disc annuli=8 until_radius_km=100")).annuli();
    assertThat(annuli.get(7).steps()).isLessThan(annuli.get(0).steps() / 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coupling=none", "", "fragmentation=true min_radius_km=0.1"})
  void resultsDoNotDependOnTheNumberOfCores(String pairs) {
    Settings settings = settings(COARSE + "annuli=8 width_au=1 until_radius_km=300 " + pairs);
    assertThat(onCores(4, settings)).isEqualTo(onCores(1, settings));
  }

  private static byte[] onCores(int cores, Settings settings) {
    ForkJoinPool pool = new ForkJoinPool(cores);
    try {
      return pool.submit(() -> bytes(run(settings))).join();
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "neighbours"})
  void progressComesOnTheCallingThreadAndCanCancel(String coupling) {
    Settings settings = settings(WIDE + "until_radius_km=100 coupling=" + coupling);
    Thread caller = Thread.currentThread();
    List<Double> fractions = new ArrayList<>();
    Progress cancelsHalfWay =
        (fraction, timeYr, radiusKm) -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          fractions.add(fraction);
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Ensemble.start(settings).evolve(settings, cancelsHalfWay))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).hasSizeGreaterThan(5).allMatch(done -> done >= 0 && done < 0.7);
  }

  @Test
  void driftFillsEmptyAnnuliAndLeavesOnlyFromTheFirst() throws IOException {
    String drifting =
        "annuli=4 constant_mass=true stirring=false friction=false damping=false"
            + " gas_density_g_cm3=1e-13 until_time_yr=1e7 coupling=";
    Ensemble flow = run(drifting + "neighbours", at(37.9, 0.01, 1e15));
    State end = stage(flow).end();
    assertThat(end.annuli()).allMatch(annulus -> annulus.batches().totalNumber() > 1e12);
    assertThat(end.annuli().get(0).lostKg().get("gas_drag"))
        .isPositive()
        .isEqualTo(end.totalLostKg());
    DiscSoundnessTest.assertSound(flow);

    Ensemble apart = run(drifting + "none", at(37.9, 0.01, 1e15));
    assertThat(end(apart, 2).size()).isZero();
    assertThat(end(apart, 3).totalNumber())
        .isCloseTo(end(flow, 3).totalNumber(), withinPercentage(1));
  }

  @Test
  void aLoneBodyFeedsOnItsNeighbourAsIfItWereAmongThem() {
    String hot =
        "width_au=0.2 constant_velocity=true eccentricity=0.1 isolation=false until_radius_km=1e4"
            + " until_time_yr=2e7 mass_scheme=smooth annuli=";
    Batch[] bodies = {at(34.95, 8, 1e10), at(35.05, 2000, 1)};
    Ensemble disc = run(hot + 2, bodies);
    double startKg = disc.origin().state().largestKg();
    double aloneKg = end(run(hot + 1, bodies), 0).largestKg();
    assertThat(end(disc, 1).totalNumber()).isEqualTo(1);
    assertThat(aloneKg).isGreaterThan(1.01 * startKg);
    assertThat(end(disc, 1).largestKg() - startKg)
        .isCloseTo(aloneKg - startKg, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"6, true, 2", "6, false, 1", "0.2, true, 1"})
  void bodiesOfTwoAnnuliMeetUnlessBothAreIsolated(double widthAu, boolean isolation, int left) {
    Ensemble ended =
        run(
            "annuli=2 constant_velocity=true eccentricity=0.01 until_radius_km=1e4"
                + (" until_time_yr=1e15 width_au=" + widthAu + " isolation=" + isolation),
            at(35 - widthAu / 4, 1000, 1),
            at(35 + widthAu / 4, 2000, 1));
    assertThat(end(ended, 0).totalNumber()).isEqualTo(left - 1);
    assertThat(end(ended, 1).totalNumber()).as("the heavier body's annulus").isEqualTo(1);
  }

  /** Were its neighbour's heat spread over all of it, every second annulus would stall. */
  @Test
  void noAnnulusStallsAtATenthOfItsDistance() {
    Ensemble disc =
        run(
            "physics=modern gas_drag=false inner_edge_au=30 outer_edge_au=45 annuli=4 mass_mearth=18"
                + " mass_ratio=2 accuracy=0.05 until_time_yr=2e8 until_radius_km=1e5");
    assertThat(Arrays.stream(Runs.column(Analysis.of(disc).annuli(), "r_max_km")))
        .hasSize(4)
        .allMatch(km -> km > 700);
  }

  @Test
  void annuliThatAreTooNarrowGetANoteAndNoWarning() {
    String gasless = COARSE + "gas_drag=false ";
    Ensemble narrow = run(gasless + "annuli=8 width_au=0.1 mass_mearth=0.1 until_time_yr=1");
    assertThat(narrow.warnings()).isEmpty();
    assertThat(Analysis.of(narrow).summary().cell(0, "advice"))
        .asString()
        .contains("more than 5 annuli");
    assertThat(run(gasless + "annuli=4").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"annuli=1", "annuli=4"})
  void debrisOfAnEarlierStageIsNoPartOfTheMeanMass(String annuli) {
    Ensemble broken = run(COARSE + "fragmentation=true until_time_yr=1e5 " + annuli);
    assertThat(end(broken, 0).index()[0]).isNegative();
    StageResult later = broken.evolve(settings("until_time_yr=2e5")).stages().get(1);
    double firstKg = broken.origin().state().largestKg();
    assertThat(later.growth()).allMatch(point -> point.meanKg() > 0.9 * firstKg);
  }

  @Test
  void aFullHistoryIsThinnedEvenly() {
    Settings settings = settings(WIDE + "coupling=none snapshot_times_yr=1e3,2e3,3e3");
    Ensemble whole = run(settings);
    Origin origin = whole.origin();
    StageResult thinned =
        Integrator.run(
            origin,
            origin.state(),
            DiscPhysics.rules(origin, whole.plan().settings(), 1100),
            Progress.NONE,
            Checkpoints.NONE);
    List<Double> timesYr = thinned.snapshots().stream().map(State::timeYr).toList();
    assertThat(timesYr).isSorted().contains(1e3, 2e3, 3e3, whole.timeYr());
    assertThat(timesYr.size()).isLessThan(stage(whole).snapshots().size());
    assertThat(timesYr.get(timesYr.size() - 2)).isGreaterThan(whole.timeYr() / 3);
    assertThat(thinned.warnings()).anyMatch(warning -> warning.contains("thinned"));
  }
}
