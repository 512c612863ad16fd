package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;

class RunCommandTest {
  private static final String SHORT = "run --radius 8000m --until-radius 30 --seed 7";
  private static final Settings SETTINGS =
      Settings.defaults()
          .with(Setting.RADIUS_KM, 8)
          .with(Setting.UNTIL_RADIUS_KM, 30)
          .with(Setting.SEED, 7);

  @TempDir Path folder;

  @Test
  void writesWhatTheEngineGivesAndPrintsOnlyJson() throws IOException {
    JsonObject json = Outcome.of(SHORT, "--no-gas-drag --json --out", folder).json();
    Settings settings = SETTINGS.with(Setting.GAS_DRAG, false);
    Ensemble expected = Ensemble.start(settings).evolve(settings);

    assertThat(json.keySet())
        .containsExactlyElementsOf(
            Analysis.summaryColumns(settings).stream().map(Column::name).toList());
    assertThat(json.get("time_yr").getAsDouble()).isEqualTo(expected.timeYr());
    assertThat(json.get("gas_drag").getAsBoolean()).isFalse();
    assertThat(json.get("time_to_1000km_yr").isJsonNull()).isTrue();
    assertThat(Outcome.column(folder.resolve("summary.csv"), "r_max_km"))
        .map(Double::valueOf)
        .containsExactly(expected.largestRadiusKm());
    assertThat(Outcome.column(folder.resolve("distribution.csv"), "batch"))
        .hasSameSizeAs(Analysis.of(expected).distribution().rows());
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "summary.csv", "history.csv", "distribution.csv", "final.ensemble", "report.html");
  }

  @Test
  void printsASummaryInWords() {
    double radiusKm = Ensemble.start(SETTINGS).evolve(SETTINGS).largestRadiusKm();
    assertThat(Outcome.of(SHORT, "--milestone-radii 12.5,1000 --out", folder).succeeded().out())
        .containsPattern("Largest radius +" + Numbers.rounded(radiusKm, 4) + " km")
        .containsPattern("Time to 12.5 km +[\\d.]+ [kM]yr")
        .containsPattern("Time to 1000 km +not reached")
        .contains(folder.toString());
  }

  @Test
  void adviceNamesItsFlag() {
    assertThat(
            SettingFlags.withFlags("Raise until_time_yr to go on, or set until_radius_km to none."))
        .isEqualTo(
            "Raise until_time_yr (--until-time) to go on, or set until_radius_km to none (--until-radius none).");
  }

  @Test
  void aGrindingBeltsSummaryLeadsWithItsDust() {
    String belt =
        "run --semi-major-axis 2.7 --width 1 --mass 0.001 --radius 10km --min-radius 1km --eccentricity 0.1 --mass-ratio 2 --fragmentation --constant-velocity --until-time 1Myr --threads 1";
    assertThat(Outcome.of(belt, "--out", folder).succeeded().out())
        .containsSubsequence("Stopped at", "Dust at the end", "Impact speed", "Largest mass")
        .doesNotContain("Pluto", "Verdict", "Time to");
  }

  @Test
  void replacesResultsOnlyWhenAsked() throws IOException {
    Outcome.of(SHORT, "--out", folder).succeeded();
    Map<String, String> first = Outcome.files(folder);
    Outcome.of(SHORT, "--mass 20 --out", folder).wasRefused("summary.csv", "--overwrite");
    assertThat(Outcome.files(folder)).isEqualTo(first);
    Outcome.of(SHORT, "--mass 20 --overwrite --out", folder).succeeded();
    assertThat(Outcome.files(folder).values()).doesNotContainAnyElementsOf(first.values());
  }

  @Test
  void resumingEqualsGoingOnInMemory() throws IOException {
    Outcome.of(SHORT, "--physics modern --out", folder).succeeded();
    Path saved = folder.resolve("final.ensemble");
    Outcome.of("run --until-radius 60 --overwrite --resume", saved, "--out", folder).succeeded();

    Settings settings = SETTINGS.with(Setting.PHYSICS, "modern");
    Ensemble expected =
        Ensemble.start(settings)
            .evolve(settings)
            .evolve(settings.with(Setting.UNTIL_RADIUS_KM, 60));
    try (InputStream in = Files.newInputStream(saved)) {
      assertThat(Analysis.of(EnsembleFormat.read(in)).history().rows())
          .isEqualTo(Analysis.of(expected).history().rows());
    }

    Outcome.of("run --mass 3 --resume", saved).wasRefused("--mass", "--resume");
    Files.write(saved, Arrays.copyOf(Files.readAllBytes(saved), 200));
    Outcome.of("run --resume", saved).wasRefused("final.ensemble", "truncated");
  }

  @Test
  void oneSnapshotOfTheDistributionGoesBackInUnchanged() throws IOException {
    Outcome.of(SHORT, "--out", folder).succeeded();
    Path all = folder.resolve("distribution.csv");
    Outcome.of("run --batches", all).wasRefused("several snapshots");

    List<String> lines = Files.readAllLines(all);
    String last = lines.get(lines.size() - 1).split(",")[0] + ",";
    Path one = folder.resolve("one.csv");
    Files.write(
        one,
        Stream.concat(Stream.of(lines.get(0)), lines.stream().filter(l -> l.startsWith(last)))
            .toList());
    Path again = folder.resolve("again");
    Outcome.of("run --until-radius 31 --batches", one, "--out", again).succeeded();

    for (String name : List.of("mass_kg", "number", "eccentricity", "inclination_rad")) {
      List<String> given = Outcome.column(one, name);
      List<String> read = Outcome.column(again.resolve("distribution.csv"), name);
      for (int row = 0; row < given.size(); row++) {
        assertThat(Double.valueOf(read.get(row)))
            .as(name)
            .isCloseTo(Double.valueOf(given.get(row)), withinPercentage(1e-12));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--radius 0, --radius: radius_km is '0'",
    "--mass -1, mass_mearth is '-1'",
    "--mass NaN, mass_mearth is 'NaN'",
    "--mass 5km, mass_mearth is '5km'",
    "--eccentricity 1, eccentricity is '1'",
    "--mass-ratio 1, mass_ratio is '1'",
    "--width 80AU, width_au",
    "--semi-major-axis 2.5, '--width was not given, so width_au is '",
    "--semi-major-axis 2, such as 0.34",
    "--until-time 1Myr --start-time 2Myr, --until-time: until_time_yr",
    "--mass 1kg, mass_mearth",
    "--physics old, 'kl98, modern'",
    "--stirring --no-stirring, contradict",
    "--seed 1 --seed 2, only once",
    "--raduis 1, --radius",
    "--size-distribution table, --batches",
    "--batches absent.csv, no such file",
    "--batches absent.csv --mass 3, --mass cannot be given",
    "--resume pom.xml, pom.xml"
  })
  void refusesBadInputBeforeWritingAnything(String flags, String message) {
    Path out = folder.resolve("out");
    Outcome.of("run", flags, "--out", out).wasRefused(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void resumingKeepsTheMilestonesUnlessNewOnesAreGiven() {
    Outcome.of(SHORT, "--milestone-radii 12,35 --out", folder).succeeded();
    Path saved = folder.resolve("final.ensemble");
    String resume = "run --until-radius 40 --json --overwrite --resume";
    assertThat(Outcome.of(resume, saved, "--out", folder).json().keySet())
        .contains("time_to_12km_yr", "time_to_35km_yr")
        .doesNotContain("time_to_50km_yr");
    assertThat(Outcome.of(resume, saved, "--milestone-radii 9 --out", folder).json().keySet())
        .contains("time_to_9km_yr")
        .doesNotContain("time_to_12km_yr");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Needs a folder that not even root can write to")
  void aDiskThatCannotBeWrittenIsNoFaultOfTheInput() {
    Outcome outcome = Outcome.of(SHORT, "--out /proc/planetesimal");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("Cannot write the results");
  }

  @Test
  void columnsNamesAFileWithoutNames() throws IOException {
    Path file = Files.writeString(folder.resolve("sizes.txt"), "4 3e9\n16 1e9\n");
    Outcome.of("run --batches", file).wasRefused("names are missing", "--columns");
    Outcome.of("run --until-time 1 --columns diameter_km,number --batches", file, "--out", folder)
        .succeeded();
    Path distribution = folder.resolve("distribution.csv");
    assertThat(Outcome.column(distribution, "number")).startsWith("3e9", "1e9");
    assertThat(Double.valueOf(Outcome.column(distribution, "radius_km").get(0)))
        .isCloseTo(2, withinPercentage(1e-9));
  }

  @Test
  void warnsOnceOfEachFlagWithoutEffect() {
    String err =
        Outcome.of(SHORT, "--size-slope 3 --kernel-time 5 --out", folder).succeeded().err();
    assertThat(err)
        .containsOnlyOnce("size_slope is '3', but has no effect")
        .containsOnlyOnce("kernel_time_yr is '5'")
        .contains("Warning: --size-slope: ");
  }

  @Test
  void helpGroupsTheFlagsAsTheNodesDo() {
    assertThat(Outcome.of("run --help").succeeded().out())
        .containsSubsequence(
            "--batches",
            "Initial Distribution:",
            "--radius=",
            "Coagulate:",
            "--collision-rate",
            "Velocity Evolve:",
            "--gas-drag",
            "Analyse Growth:",
            "--milestone-radii")
        .containsOnlyOnce("--seed=");
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Outcome.of("run --out", file).wasRefused("in the way");
    Outcome.of("run --out", file.resolve("below")).wasRefused("in the way");
  }
}
