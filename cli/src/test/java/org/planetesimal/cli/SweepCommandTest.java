package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  @TempDir Path folder;
  private Path grid;
  private Path out;

  @BeforeEach
  void writeGrid() throws IOException {
    out = folder.resolve("out");
    grid = folder.resolve("grid.csv");
    Files.writeString(grid, "label,mass_mearth\n=1+1,10\nbad,-1\n\"two,\nlines\",30\n");
  }

  @Test
  void writesARowPerRunAndMediansPerModel() throws IOException {
    Outcome outcome = sweep("--repeats 3").succeeded();
    assertThat(outcome.err())
        .contains("passed through: label", "Row 2 (line 3)", "3 of 9 runs gave no result");
    Path summary = out.resolve("summary.csv");
    assertThat(Outcome.column(summary, "seed"))
        .containsExactly("1", "2", "3", "", "", "", "1", "2", "3");
    List<Double> times =
        Outcome.column(summary, "time_yr").stream().skip(6).map(Double::valueOf).sorted().toList();
    Path statistics = out.resolve("statistics.csv");
    assertThat(Outcome.column(statistics, "label")).containsExactly("'=1+1", "bad", "two,\nlines");
    assertThat(Outcome.column(statistics, "runs")).containsExactly("3", "0", "3");
    assertThat(Double.valueOf(Outcome.column(statistics, "median_time_yr").get(2)))
        .isEqualTo(times.get(1));
    assertThat(Outcome.column(out.resolve("history.csv"), "model")).containsOnly("1", "3");
    assertThat(out.resolve("report.html")).content().contains("mass_mearth");
  }

  @Test
  void mergedShardsEqualTheWholeSweep() throws IOException {
    sweep("--repeats 3 --threads 1").succeeded();
    Map<String, String> whole = Outcome.files(out);
    out = folder.resolve("sharded");
    for (int shard = 1; shard <= 3; shard++) {
      sweep("--repeats 3 --shard " + shard + "/4").succeeded();
    }
    sweep("--repeats 3 --merge 4").wasRefused("Shards [4] of 4");
    sweep("--repeats 3 --shard 4/4").succeeded();
    sweep("--repeats 2 --merge 4").wasRefused("Shards [1, 2, 3, 4]");
    sweep("--repeats 3 --merge 4").succeeded();
    assertThat(Outcome.files(out)).isEqualTo(whole);
  }

  @Test
  void anotherSweepReplacesResultsOnlyWhenAsked() throws IOException {
    sweep("--seed 1").succeeded();
    Map<String, String> first = Outcome.files(out);
    assertThat(sweep("--seed 1").succeeded().err()).contains("already finished");
    sweep("--seed 2").wasRefused("--overwrite");
    assertThat(Outcome.files(out)).isEqualTo(first);
    sweep("--seed 2 --overwrite").succeeded();
    assertThat(Outcome.column(out.resolve("summary.csv"), "seed")).contains("2");
  }

  @Test
  void aRunAndASweepLeaveNothingOfEachOther() throws IOException {
    String run = "run --radius 8km --until-radius 9km --overwrite --out";
    Outcome.of(run, out).succeeded();
    Files.writeString(out.resolve("statistics.csv"), "mine");
    Outcome.of(run, out).succeeded();
    assertThat(out.resolve("statistics.csv")).hasContent("mine");

    sweep("--overwrite").succeeded();
    assertThat(Outcome.files(out)).doesNotContainKeys("distribution.csv", "final.ensemble");
    Outcome.of(run, out).succeeded();
    assertThat(Outcome.files(out)).doesNotContainKeys("statistics.csv", "sweep.properties");
  }

  @Test
  void aKillBetweenTheLastRenamesLosesNothing() throws IOException {
    sweep("--seed 1").succeeded();
    Map<String, String> whole = Outcome.files(out);
    Path unfinished = Files.createDirectory(out.resolve("unfinished"));
    for (String name : List.of("statistics.csv", "sweep.properties")) {
      Files.move(out.resolve(name), unfinished.resolve(name));
    }
    assertThat(sweep("--seed 1").succeeded().err()).contains("already finished");
    assertThat(Outcome.files(out)).isEqualTo(whole);
  }

  @Test
  void refusesBadInputBeforeWritingAnything() throws IOException {
    sweep("--shard 0/4").wasRefused("--shard", "from 1");
    sweep("--repeats 0").wasRefused("--repeats");
    sweep("--threads 0").wasRefused("--threads");
    sweep("--encoding klingon").wasRefused("--encoding");
    Files.writeString(grid, "seed,eccentricty\n1,0.01\n");
    sweep("--seed 1").wasRefused("grid.csv", "looks like eccentricity");
    Files.writeString(grid, "seed\n");
    sweep("--seed 1").wasRefused("no rows");
    assertThat(out).doesNotExist();
  }

  @Test
  void readsNumPysSwitchesAndWarnsOfCellsWithoutEffect() throws IOException {
    Files.writeString(grid, "# gas_drag headwind_m_s\n1.000e+00 4.0e+01\n0.000e+00 4.0e+01\n");
    assertThat(sweep("--seed 1").succeeded().err())
        .contains("Row 2: headwind_m_s is '40', but has no effect", "1 of 2 runs have warnings");
    assertThat(Outcome.column(out.resolve("summary.csv"), "gas_drag"))
        .containsExactly("true", "false");
  }

  @Test
  void failsWhenNoRowGivesAResult() throws IOException {
    Files.writeString(grid, "mass_mearth\n-1\n");
    assertThat(sweep("--seed 1").code()).isEqualTo(2);
  }

  private Outcome sweep(String flags) {
    return Outcome.of("sweep", grid, "--radius 8km --until-radius 20km", flags, "--out", out);
  }
}
