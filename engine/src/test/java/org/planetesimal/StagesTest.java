package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Progress.NONE;
import static org.planetesimal.Runs.bytes;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** How processes chain into stages, and how a run is continued. */
class StagesTest {
  private static final Settings DEFAULTS = Settings.defaults();
  private static final Ensemble START = Ensemble.start(DEFAULTS);

  @Test
  void coagulationAloneIsTheConstantVelocityModel() {
    Ensemble grown = START.coagulate(DEFAULTS, NONE);
    assertThat(grown.plan().processes()).containsExactly("coagulation");
    assertThat(bytes(grown)).isEqualTo(bytes(run("constant_velocity=true")));
    for (double eccentricity : Runs.lastSnapshot(grown, "eccentricity")) {
      assertThat(eccentricity).isCloseTo(1e-3, withinPercentage(1e-9));
    }
  }

  @Test
  void eitherOrderGivesTheCoupledModelBitForBit() {
    byte[] coupled = bytes(run(""));
    assertThat(bytes(START.coagulate(DEFAULTS, NONE).evolveVelocities(DEFAULTS, NONE)))
        .isEqualTo(coupled);
    assertThat(bytes(START.evolveVelocities(DEFAULTS, NONE).coagulate(DEFAULTS, NONE)))
        .isEqualTo(coupled);
  }

  @Test
  void velocityEvolutionAloneRunsToTheTimeLimit() {
    Ensemble stirred = START.evolveVelocities(DEFAULTS, NONE);
    assertThat(stirred.stopReason()).isEqualTo("time");
    assertThat(stirred.timeYr()).isEqualTo(5e9);
    assertThat(stirred.largestRadiusKm()).isCloseTo(0.8, withinPercentage(1e-9));
  }

  @Test
  void joiningKeepsTheUpstreamStopRule() {
    Plan joined = START.plan().coagulate(settings("until_radius_km=10")).evolveVelocities(DEFAULTS);
    assertThat(joined.stageCount()).isEqualTo(1);
    assertThat(joined.settings().number(Setting.UNTIL_RADIUS_KM)).isEqualTo(10);
  }

  @Test
  void aRepeatedProcessBeginsAStageThatKeepsTheOthers() {
    Plan next = START.plan().evolve(DEFAULTS).coagulate(settings("until_radius_km=1200"));
    assertThat(next.stageCount()).isEqualTo(2);
    assertThat(next.processes()).hasSize(5);
    assertThat(next.settings().number(Setting.UNTIL_RADIUS_KM)).isEqualTo(1200);
  }

  @Test
  void aStageCanBeForcedWithOrWithoutUpstreamProcesses() {
    Plan grown = START.plan().coagulate(DEFAULTS);
    Plan afterwards = grown.evolveVelocities(settings("stage=afterwards"));
    Plan alone = grown.evolveVelocities(settings("stage=alone"));
    assertThat(List.of(afterwards.stageCount(), alone.stageCount())).containsOnly(2);
    assertThat(afterwards.processes()).contains("coagulation", "gas drag");
    assertThat(alone.processes()).contains("gas drag").doesNotContain("coagulation");
  }

  @Test
  void joiningALaterStageKeepsTheEarlierOnes() {
    Ensemble first = START.coagulate(settings("until_radius_km=5"), NONE);
    Settings further = settings("until_radius_km=20");
    Ensemble joined = first.coagulate(further, NONE).evolveVelocities(DEFAULTS, NONE);
    assertThat(bytes(joined)).isEqualTo(bytes(first.evolve(further)));
  }

  @Test
  void continuingAfterReloadingIsBitIdentical() throws IOException {
    Ensemble half = run("until_radius_km=100");
    byte[] saved = bytes(half);
    byte[] inMemory = bytes(half.evolve(DEFAULTS));
    assertThat(bytes(Runs.load(saved).evolve(DEFAULTS))).isEqualTo(inMemory);
    assertThat(bytes(half)).as("a branch leaves its source alone").isEqualTo(saved);
  }

  @Test
  void seedsDecideTheRun() {
    assertThat(run("seed=2").timeYr()).isEqualTo(run("seed=2").timeYr());
    assertThat(run("seed=2").timeYr()).isNotEqualTo(run("seed=3").timeYr());
  }

  @Test
  void progressRisesAndCanCancel() {
    List<Double> fractions = new ArrayList<>();
    Ensemble whole = START.evolve(DEFAULTS, (fraction, timeYr, km) -> fractions.add(fraction));
    assertThat(fractions).allMatch(f -> f >= 0 && f <= 1).endsWith(1.0);
    assertThatThrownBy(
            () ->
                START.evolve(
                    DEFAULTS,
                    (fraction, timeYr, km) -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(bytes(START.evolve(DEFAULTS))).isEqualTo(bytes(whole));
  }
}
