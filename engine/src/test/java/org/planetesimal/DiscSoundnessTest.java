package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planetesimal.Runs.bytes;
import static org.planetesimal.Runs.run;
import static org.planetesimal.SoundnessTest.logUniform;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.planetesimal.internal.format.FieldCodec;
import org.planetesimal.internal.format.HistoryCodec;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

/** What must hold of every disc: at the extremes, and for random set-ups. */
class DiscSoundnessTest {
  private static final int SET_UPS = Integer.getInteger("setUps", 5);

  @ParameterizedTest
  @CsvSource({
    "radius_km=2000, radius",
    "radius_km=1m constant_mass=true gas_density_g_cm3=1e-9 mass_mearth=1e-18, no_bodies",
    "radius_km=1m constant_mass=true gas_density_g_cm3=1e-9 coupling=none, no_bodies",
    "radius_km=500 constant_velocity=true eccentricity=0.1 isolation=false until_radius_km=1e9"
        + " until_time_yr=1e15, one_body",
    "radius_km=500 constant_velocity=true isolation=false until_radius_km=1e9 until_time_yr=1e15"
        + " coupling=none, one_body",
    "radius_km=5000 constant_mass=true isolation=false damping=false until_time_yr=1e15, unbound",
    "radius_km=5000 constant_mass=true isolation=false damping=false until_time_yr=1e15"
        + " coupling=none, unbound",
    "width_au=1e-4 mass_mearth=1e-4 edges=open gas_drag=false, time",
    "inclination_rad=0 physics=modern until_radius_km=100, radius",
    "fragmentation=true min_radius_km=0.1 strength_erg_g=1 gravity_strength=0 eccentricity=0.1"
        + " gas_drag=false, time"
  })
  void extremesEndForAReason(String pairs, String reason) throws IOException {
    Ensemble ended = run("annuli=3 mass_ratio=2 accuracy=0.2 " + pairs);
    assertThat(ended.stopReason()).isEqualTo(reason);
    assertSound(ended);
  }

  /** Two large bodies shatter, and their debris is among the neighbours within one long round. */
  @Test
  void suddenDebrisDoesNotUseUpTheSteps() throws IOException {
    String few =
        "preset=one_au annuli=3 mass_ratio=2 accuracy=0.05 physics=modern inclination_rad=0"
            + " eccentricity=0.01 start_time_yr=1e3 radius_km=500 mass_mearth=0.005"
            + " fragmentation=true ";
    Ensemble ended =
        run(few + "until_time_yr=1e4 material=weak_ice gas_drag=false")
            .evolve(
                Runs.settings(
                    few + "until_time_yr=1e7 strength_erg_g=1 gravity_strength=0 gas_drift=false"));
    assertThat(ended.stopReason()).isEqualTo("time");
    assertSound(ended);
  }

  @Test
  void saysWhichAnnulusStoppedTheDisc() {
    Ensemble ended =
        run(
            "annuli=3 coupling=none accuracy=0.2 radius_km=5000 constant_mass=true isolation=false"
                + " damping=false until_time_yr=1e15");
    assertThat(ended.warnings().get(0)).containsPattern("in the annulus at 3.* AU, because an ecc");
  }

  @ParameterizedTest
  @MethodSource
  void randomSetUps(Settings settings) throws IOException {
    assertRepeatable(Ensemble.start(settings), settings);
  }

  /** Some annuli start empty, some with a lone body, and neighbours differ in size and speed. */
  @ParameterizedTest
  @MethodSource("randomSetUps")
  void unevenStarts(Settings settings) throws IOException {
    Random random = new Random(Long.parseLong(settings.text(Setting.SEED)));
    Settings gassy = settings.with(Setting.GAS_DENSITY_G_CM3, logUniform(random, 1e-16, 1e-11));
    double radiusKm = settings.number(Setting.RADIUS_KM);
    List<Batch> batches = new ArrayList<>();
    for (int row = 0; row < 5; row++) {
      double distanceAu =
          settings.number(Setting.SEMI_MAJOR_AXIS_AU)
              + (random.nextDouble() - 0.5) * settings.number(Setting.WIDTH_AU);
      double size = row == 0 ? 1 : logUniform(random, 1, 30);
      double number = row > 2 ? 1 + random.nextInt(2) : 1e10 / Math.pow(size * radiusKm, 3);
      double eccentricity = logUniform(random, 1e-5, 0.05);
      batches.add(
          new Batch(
              size * radiusKm,
              null,
              Math.ceil(number),
              eccentricity,
              null,
              null,
              null,
              0,
              distanceAu));
    }
    assertRepeatable(Ensemble.start(gassy, batches), gassy);
  }

  /** Runs a stage, and again from a checkpoint, with other snapshots, and on from a saved end. */
  private static void assertRepeatable(Ensemble start, Settings settings) throws IOException {
    Saves saves = Saves.every(11);
    Ensemble ended = start.evolve(settings, Progress.NONE, saves);
    assertThat(ended.stopReason()).as("%s", settings).isNotEqualTo("step_limit");
    assertSound(ended);
    BreakingSoundnessTest.assertBalanced(ended);
    if (!saves.saved.isEmpty()) {
      Saves late = Saves.from(saves.saved.get(3 * saves.saved.size() / 4));
      assertThat(bytes(start.evolve(settings, Progress.NONE, late))).isEqualTo(bytes(ended));
    }
    Settings watched =
        settings
            .with(Setting.SNAPSHOTS_PER_DECADE, 1)
            .with(Setting.SNAPSHOT_TIMES_YR, ended.timeYr() / 7 + "," + ended.timeYr() / 2);
    assertThat(end(start.evolve(watched))).isEqualTo(end(ended));

    Settings further =
        settings.with(Setting.UNTIL_TIME_YR, Math.min(1e15, 1.05 * ended.timeYr() + 1));
    Ensemble later = ended.evolve(further);
    assertThat(bytes(Runs.load(bytes(ended)).evolve(further))).isEqualTo(bytes(later));
    assertSound(later);
  }

  static Stream<Settings> randomSetUps() {
    Random random = new Random(2008);
    return Stream.generate(() -> randomSetUp(random)).limit(SET_UPS);
  }

  private static Settings randomSetUp(Random random) {
    Settings single = SoundnessTest.randomSetUp(random);
    double radiusKm = single.number(Setting.RADIUS_KM);
    List<String> laws = List.of("spaute", "inaba", "geometric");
    Settings disc =
        single
            .with(Setting.COLLISION_RATE, laws.get(random.nextInt(laws.size())))
            .with(Setting.ANNULI, 2 + random.nextInt(5))
            .with(Setting.WIDTH_AU, single.number(Setting.WIDTH_AU) * logUniform(random, 0.01, 1))
            .with(Setting.SURFACE_DENSITY_SLOPE, 3 * random.nextDouble())
            .with(Setting.COUPLING, random.nextInt(5) == 0 ? "none" : "neighbours")
            .with(Setting.EDGES, random.nextBoolean() ? "mirror" : "open")
            .with(Setting.UNTIL_ANNULI, random.nextInt(4) == 0 ? "all" : "any")
            .with(Setting.MASS_SCHEME, random.nextInt(4) == 0 ? "moving" : "smooth")
            .with(Setting.DRAG_LAW, random.nextBoolean() ? "quadratic" : "all_regimes");
    return random.nextInt(3) > 0
        ? disc
        : disc.with(Setting.CONSTANT_MASS, false)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MATERIAL, random.nextBoolean() ? "weak_ice" : "basalt_3kms")
            .with(Setting.MIN_RADIUS_KM, radiusKm * logUniform(random, 0.03, 0.1));
  }

  /** Returns the bodies, ledgers and random numbers at the end, to be compared bit for bit. */
  static byte[] end(Ensemble ensemble) throws IOException {
    List<StageResult> stages = ensemble.stages();
    return FieldCodec.encode(HistoryCodec.write(stages.get(stages.size() - 1).end()));
  }

  /** Loading checks that numbers are whole, values finite, and each batch within its bin. */
  static void assertSound(Ensemble ensemble) throws IOException {
    double startKg = ensemble.origin().state().totalMassKg();
    double timeYr = 0;
    for (StageResult stage : ensemble.stages()) {
      for (State state : stage.snapshots()) {
        assertThat((state.totalMassKg() + state.totalLostKg()) / startKg)
            .isCloseTo(1, within(1e-12));
        assertThat(state.timeYr()).isGreaterThanOrEqualTo(timeYr);
        timeYr = state.timeYr();
      }
    }
    assertThat(bytes(Runs.load(bytes(ensemble)))).isEqualTo(bytes(ensemble));
  }
}
