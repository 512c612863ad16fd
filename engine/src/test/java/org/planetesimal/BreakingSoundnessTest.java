package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bytes;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.Runs.summary;
import static org.planetesimal.SoundnessTest.assertSound;
import static org.planetesimal.SoundnessTest.logUniform;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/** What must hold of every run in which bodies break. */
class BreakingSoundnessTest {
  private static final int SET_UPS = Integer.getInteger("setUps", 40);
  private static final String COARSE = "fragmentation=true mass_ratio=2 accuracy=0.1 ";

  @ParameterizedTest
  @CsvSource({
    "strength_erg_g=1e-3 gravity_strength=0 eccentricity=0.1 until_time_yr=1e15, time",
    "strength_erg_g=1e-9 gravity_strength=0 eccentricity=0.3 min_radius_km=0.8 until_time_yr=1e15,"
        + " no_bodies",
    "strength_erg_g=1 gravity_strength=0 eccentricity=0.1 radius_km=1000 min_radius_km=1"
        + " until_radius_km=1e5 isolation=false until_time_yr=1e15, no_bodies",
    "strength_erg_g=1e40, radius",
    "min_radius_km=1e-9 radius_km=1m eccentricity=0.1 until_time_yr=1e6, time",
    "radius_km=1m gas_density_g_cm3=1e-9 drag_law=all_regimes, radius",
    "inclination_rad=0 physics=modern, radius",
    "mass_scheme=moving until_radius_km=1e5 until_time_yr=1e9, time"
  })
  void extremesEndForAReason(String pairs, String reason) throws IOException {
    Ensemble ended = run(COARSE + pairs);
    assertThat(ended.stopReason()).isEqualTo(reason);
    assertSound(ended);
  }

  @Test
  void weakBodiesAreGroundToDust() {
    Ensemble ground =
        run(COARSE + "strength_erg_g=1 gravity_strength=0 eccentricity=0.1 constant_velocity=true");
    assertThat(ground.lostMassKg().get("dust"))
        .isCloseTo(summary(ground, "initial_mass_kg"), withinPercentage(1));
  }

  @Test
  void unbreakableBodiesLeaveNoDustToSpeakOf() {
    Ensemble grown = run(COARSE + "strength_erg_g=1e30 until_radius_km=100");
    assertThat(grown.lostMassKg().get("dust")).isLessThan(1e-15 * summary(grown, "final_mass_kg"));
  }

  @ParameterizedTest
  @MethodSource
  void randomSetUps(Settings settings) throws IOException {
    Ensemble ended = run(settings);
    assertThat(ended.stopReason()).as("%s", settings).isNotEqualTo("step_limit");
    assertSound(ended);
    assertBalanced(ended);
    double laterYr = Math.min(1e15, 1.2 * ended.timeYr() + 1);
    Settings further = settings.with(Setting.UNTIL_TIME_YR, laterYr);
    assertThat(bytes(Runs.load(bytes(ended)).evolve(further)))
        .isEqualTo(bytes(ended.evolve(further)));
  }

  @Test
  void snapshotsDoNotChangeTheRun() {
    Settings plain = settings(COARSE + "until_time_yr=6e7 snapshots_per_decade=0");
    Ensemble watched = run(plain.with(Setting.SNAPSHOT_TIMES_YR, "1e5, 3e7, 5e7"));
    assertThat(watched.lostMassKg()).isEqualTo(run(plain).lostMassKg());
  }

  static Stream<Settings> randomSetUps() {
    Random random = new Random(1999);
    return Stream.generate(() -> randomSetUp(random)).limit(SET_UPS);
  }

  private static Settings randomSetUp(Random random) {
    Settings merging = SoundnessTest.randomSetUp(random);
    List<String> materials = Setting.MATERIAL.choices();
    Settings settings =
        merging
            .with(Setting.CONSTANT_MASS, false)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MATERIAL, materials.get(random.nextInt(materials.size())))
            .with(
                Setting.MIN_RADIUS_KM,
                merging.number(Setting.RADIUS_KM) * logUniform(random, 0.003, 0.1))
            .with(Setting.GAS_DRIFT, random.nextBoolean())
            .with(Setting.DRAG_LAW, random.nextBoolean() ? "quadratic" : "all_regimes")
            .with(Setting.MASS_SCHEME, random.nextInt(5) == 0 ? "moving" : "smooth");
    return random.nextBoolean()
        ? settings
        : settings
            .with(Setting.STRENGTH_ERG_G, logUniform(random, 1e-2, 1e10))
            .with(Setting.STRENGTH_SLOPE, -0.9 * random.nextDouble())
            .with(Setting.GRAVITY_STRENGTH, random.nextInt(4) * logUniform(random, 1e-3, 10))
            .with(Setting.GRAVITY_SLOPE, 0.1 + 1.9 * random.nextDouble());
  }

  /** The cascade's mass is rescaled, so a leak would show here and not in the ledger. */
  static void assertBalanced(Ensemble ended) {
    Repairs repairs = Runs.repairs(ended);
    double startKg = ended.origin().state().totalMassKg();
    assertThat(repairs.massKg(Repair.CASCADE_RESCALED)).isLessThan(1e-5 * startKg);
    assertThat(repairs.massKg(Repair.DEBT_FORGIVEN)).isLessThan(1e-3 * startKg);
    assertThat(repairs.count(Repair.BALANCE_UNSETTLED)).isZero();
  }
}
