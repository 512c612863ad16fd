package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.internal.Constants.AU_M;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Setting.Group;
import org.planetesimal.internal.state.Starlight;

/** How fragmentation joins a stage, and what it asks of the stages around it. */
class FragmentStageTest {
  private static final Settings SHORT =
      settings("eccentricity=0.02 min_radius_km=0.08 until_time_yr=1e5");

  @ParameterizedTest
  @CsvSource({
    "COAGULATION, VELOCITY, FRAGMENTATION",
    "COAGULATION, FRAGMENTATION, VELOCITY",
    "VELOCITY, COAGULATION, FRAGMENTATION",
    "VELOCITY, FRAGMENTATION, COAGULATION",
    "FRAGMENTATION, COAGULATION, VELOCITY",
    "FRAGMENTATION, VELOCITY, COAGULATION"
  })
  void everyOrderGivesTheRunOfTheCommandLine(Group first, Group second, Group third)
      throws IOException {
    Ensemble chained = Ensemble.start(SHORT);
    for (Group processes : List.of(first, second, third)) {
      chained = Runs.load(Runs.bytes(chained.add(processes, SHORT, Progress.NONE)));
    }
    Ensemble direct = Runs.run(SHORT.with(Setting.FRAGMENTATION, true));
    assertThat(direct.lostMassKg().get("dust")).isPositive();
    assertThat(Runs.bytes(chained)).isEqualTo(Runs.bytes(direct));
  }

  @Test
  void withoutCoagulationNothingBreaksAndAWarningSaysWhy() {
    Ensemble start = Ensemble.start(SHORT);
    Ensemble waiting = start.add(Group.FRAGMENTATION, SHORT, Progress.NONE);
    assertThat(waiting.plan().has(Group.FRAGMENTATION)).isTrue();
    assertThat(waiting.plan().has(Group.COAGULATION)).isFalse();
    assertThat(waiting.plan().processes()).isEmpty();
    assertThat(Runs.lastSnapshot(waiting, "number")).isEqualTo(Runs.lastSnapshot(start, "number"));
    assertThat(waiting.warnings().get(0)).startsWith("fragmentation is").contains("Coagulate node");
  }

  @Test
  void thePapersSchemeIsAllowedWithAWarning() {
    Settings breaking = SHORT.with(Setting.FRAGMENTATION, true).with(Setting.GAS_DRAG, false);
    assertThat(Runs.run(breaking).warnings()).isEmpty();
    assertThat(Runs.run(breaking.with(Setting.MASS_SCHEME, "moving")).warnings())
        .singleElement()
        .asString()
        .startsWith("mass_scheme is 'moving'");
  }

  @ParameterizedTest
  @CsvSource({
    "min_radius_km=0.8, 1",
    "min_radius_km=0.4 annuli=2, 1",
    "min_radius_km=0.3, 0",
    "min_radius_km=0.8 size_distribution=power_law max_radius_km=80, 0",
    "min_radius_km=0.4 collision_rate=constant, 0"
  })
  void warnsWhereTheFirstBodiesWouldBeTakenForDebris(String model, int warnings) {
    assertThat(Runs.run("fragmentation=true until_time_yr=1 " + model).warnings())
        .filteredOn(warning -> warning.startsWith("min_radius_km is"))
        .hasSize(warnings);
  }

  @Test
  void aLaterStageMayLowerTheSmallestRadiusButNotRaiseIt() {
    Settings breaking = SHORT.with(Setting.FRAGMENTATION, true);
    Plan plan = Plan.start(SHORT).evolve(breaking).evolve(SHORT);
    assertThatNoException()
        .isThrownBy(() -> plan.evolve(breaking.with(Setting.MIN_RADIUS_KM, 0.01)));
    assertThatThrownBy(() -> plan.evolve(breaking.with(Setting.MIN_RADIUS_KM, 0.1)))
        .hasMessageContainingAll("min_radius_km is '0.1'", "at most 0.08", "earlier stage");
  }

  @Test
  void givenBatchesMustNotLieBelowTheSmallestRadius() {
    assertThatThrownBy(() -> Runs.run("fragmentation=true", Runs.bodies(0.0005, 1e20)))
        .hasMessageContainingAll("min_radius_km is '0.001'", "at most 0.0005");
  }

  /** β = 0.574 / (ρ r/µm), r_blow = 1.148 µm / ρ and t_PR = 400.5 yr (a/AU)² / β, for the Sun. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "16, 2, 3"})
  void starlightHasItsTextbookValues(double lsun, double msun, double gCm3) {
    Starlight light =
        Starlight.of(
            settings(
                "star_luminosity_lsun="
                    + lsun
                    + " star_mass_msun="
                    + msun
                    + " density_g_cm3="
                    + gCm3));
    double scale = lsun / msun / gCm3;
    assertThat(light.beta(1e-9)).isCloseTo(0.574 * scale, withinPercentage(0.1));
    assertThat(light.blowOutRadiusKm()).isCloseTo(1.148e-9 * scale, withinPercentage(0.1));
    assertThat(light.poyntingRobertsonYr(light.blowOutRadiusKm(), 3 * AU_M))
        .isCloseTo(400.5 * 9 / msun / 0.5, withinPercentage(0.1));
  }
}
