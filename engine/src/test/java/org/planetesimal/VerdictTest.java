package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.column;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.internal.state.StageResult;

/** The summary says what the run settles, whatever is asked of its output. */
class VerdictTest {
  private static Table summary(Ensemble ensemble) {
    return Analysis.of(ensemble).summary();
  }

  @ParameterizedTest
  @CsvSource({
    "mass_mearth=30, success,",
    "until_radius_km=3000 snapshots_per_decade=0, success,",
    "mass_mearth=1 until_time_yr=2e8, failure,",
    "mass_mearth=0.0001 until_time_yr=1, failure,",
    "preset=one_au mass_mearth=0.02, partial,",
    "radius_km=0.08 mass_mearth=2 width_au=1.2 until_radius_km=1e5 until_time_yr=1e8, partial,",
    "radius_km=0.08 seed=4 until_radius_km=1e5 until_time_yr=1e8, success,",
    "radius_km=0.08 mass_mearth=2 width_au=1.2, , 'a Pluto but r5 below 50 km, which may change by 100 Myr. Set until_radius_km to none'",
    "until_time_yr=1e6, , 'ends at 1 Myr with no Pluto'",
    "start_time_yr=2e8 until_time_yr=2.01e8, , starts after 100 Myr"
  })
  void isGivenOnlyWhereItIsSettled(String pairs, String verdict, String reason) {
    Table summary = summary(run(pairs));
    assertThat(summary.cell(0, "verdict")).isEqualTo(verdict);
    if (reason == null) {
      assertThat(summary.cell(0, "verdict_reason")).isNull();
    } else {
      assertThat(summary.cell(0, "verdict_reason")).asString().contains(reason);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moving", "smooth"})
  void theRecordedTimeOfR5IsWhereTheHistoryCrosses50Km(String scheme) throws IOException {
    Ensemble grown =
        run("radius_km=8 until_radius_km=300 snapshots_per_decade=200 mass_scheme=" + scheme);
    double reachedYr = Runs.load(Runs.bytes(grown)).stages().get(0).r5ReachedYr();
    Table history = Analysis.of(grown).history();
    double[] r5Km = column(history, "r5_km");
    int first = (int) Arrays.stream(r5Km).takeWhile(km -> km < 50).count();
    assertThat(reachedYr)
        .isGreaterThan(history.number(first - 1, "time_yr"))
        .isLessThanOrEqualTo(history.number(first, "time_yr"));
  }

  @Test
  void anEnsembleOfTheFirstReleaseStaysWithoutThatRecord() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("format-1.ensemble")) {
      Ensemble saved = Runs.load(Runs.bytes(EnsembleFormat.read(in)));
      assertThat(saved.stages()).allMatch(stage -> Double.isNaN(stage.r5ReachedYr()));
      assertThat(summary(saved).cell(0, "verdict")).isEqualTo("failure");
    }
  }

  @ParameterizedTest
  @CsvSource({"8, success", "0,"})
  void withoutThatRecordSnapshotsCanShowOnlyASuccess(double perDecade, String verdict) {
    Ensemble grown = run("until_radius_km=3000 snapshots_per_decade=" + perDecade);
    StageResult s = grown.stages().get(0);
    StageResult old =
        new StageResult(
            s.snapshots(), s.growth(), s.stopReason(), s.steps(), s.warnings(), Double.NaN);
    Table summary = summary(new Ensemble(grown.plan(), grown.origin(), List.of(), List.of(old)));
    assertThat(summary.cell(0, "verdict")).isEqualTo(verdict);
    assertThat(String.valueOf(summary.cell(0, "verdict_reason")).contains("0.1.0"))
        .isEqualTo(verdict == null);
  }

  @Test
  void noResultDependsOnAnOutputSetting() {
    Random random = new Random(11);
    Set<Object> verdicts = new HashSet<>();
    for (int trial = 0; trial < 24; trial++) {
      Settings model =
          settings("accuracy=0.1 mass_ratio=2")
              .with(Setting.SEED, trial)
              .with(Setting.MASS_SCHEME, random.nextBoolean() ? "moving" : "smooth")
              .with(Setting.RADIUS_KM, 0.08 * Math.pow(100, random.nextDouble()))
              .with(Setting.MASS_MEARTH, 3 * Math.pow(10, random.nextDouble()))
              .with(Setting.UNTIL_RADIUS_KM, random.nextBoolean() ? 1000 : 4000)
              .with(Setting.UNTIL_TIME_YR, random.nextDouble(5e7, 4e8));
      Settings other =
          model
              .with(Setting.SNAPSHOTS_PER_DECADE, random.nextInt(1, 60))
              .with(
                  Setting.SNAPSHOT_TIMES_YR,
                  random.nextInt(1_000_000, 100_000_000) + " yr, 100 Myr")
              .with(Setting.MILESTONE_RADII_KM, "20, 50, 100, 500, 1000");
      Map<String, Object> sparse = results(model.with(Setting.SNAPSHOTS_PER_DECADE, 0));
      assertThat(results(other)).as("%s", other).containsAllEntriesOf(sparse);
      verdicts.add(sparse.get("verdict"));
    }
    assertThat(verdicts).contains("success", "failure", null);
  }

  /** Runs two stages, as the second takes its snapshots' room and start from the first. */
  private static Map<String, Object> results(Settings settings) {
    Ensemble grown = run(settings.with(Setting.UNTIL_RADIUS_KM, 60)).evolve(settings);
    Table summary = Analysis.of(grown, settings).summary();
    Map<String, Object> cells = new HashMap<>();
    summary.columns().forEach(column -> cells.put(column.name(), summary.cell(0, column.name())));
    cells.keySet().removeIf(name -> name.startsWith("snapshot"));
    return cells;
  }

  @Test
  void aLateStartKeepsItsClock() {
    Analysis late = Analysis.of(run("radius_km=60 start_time_yr=4e7 until_time_yr=5e7"));
    assertThat(late.history().cell(0, "snapshot_label")).isEqualTo("40 Myr");
    assertThat(late.growth().number(0, "time_yr")).isEqualTo(4e7);
    assertThat(late.summary().cell(0, "time_to_50km_yr")).isEqualTo(4e7);

    String kernel = "collision_rate=sum constant_velocity=true";
    assertThat(
            Runs.lastSnapshot(run(kernel + " start_time_yr=4e6 until_time_yr=5e6"), "exact_number")[
                0])
        .isEqualTo(Runs.lastSnapshot(run(kernel + " until_time_yr=1e6"), "exact_number")[0]);
  }
}
