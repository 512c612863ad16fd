package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandTest {
  @TempDir static Path folder;
  private static Path small;
  private static Path large;

  @BeforeAll
  static void run() {
    small = folder.resolve("small");
    large = folder.resolve("large");
    Outcome.of("run --until-time 1Myr --out", small).succeeded();
    Outcome.of("run --until-time 1Myr --radius 8 --out", large).succeeded();
  }

  @Test
  void overlaysFoldersAndFilesUnderTheirNames() throws IOException {
    Path svg = folder.resolve("new/both.svg");
    Outcome.of(
            "figure --chart growth --size 900x500 --out",
            svg,
            small,
            large.resolve("final.ensemble"))
        .succeeded();
    assertThat(Files.readString(svg)).contains(">small<", ">large<", "width=\"900\"", "Time (Myr)");
  }

  @Test
  void keepsAnExistingFileUnlessToldOtherwise() throws IOException {
    Path png = Files.writeString(folder.resolve("mine.png"), "mine");
    Outcome.of("figure --out", png, small).wasRefused("mine.png", "--overwrite");
    assertThat(png).hasContent("mine");

    Outcome done = Outcome.of("figure --overwrite --linear-time --out", png, small).succeeded();
    assertThat(done.err()).contains("--linear-time has no effect");
    assertThat(Files.readAllBytes(png)).startsWith(0x89, 'P', 'N', 'G');
  }

  @Test
  void warnsOfASnapshotAtAnotherTimeAndOfIdleFlags() {
    Path pdf = folder.resolve("early.pdf");
    Outcome done = Outcome.of("figure --time 0.8Myr --albedo 0.1 --out", pdf, small).succeeded();
    assertThat(done.err())
        .contains("no snapshot at 800 kyr", "snapshot_times_yr", "--albedo has no effect");
    assertThat(pdf).content(ISO_8859_1).startsWith("%PDF");
  }

  @Test
  void comparesWithTheBeltOrASurvey() throws IOException {
    Path svg = folder.resolve("compared.svg");
    Outcome.of("figure --compare-with hot --albedo 0.2 --x-label R --y-label N --out", svg, large)
        .succeeded();
    assertThat(svg).content().contains("OSSOS: hot; albedo 0.2", ">R (km)<", ">N<");

    Path survey = Files.writeString(folder.resolve("survey.csv"), "H_r,bias\n6,0.1\n7.2,0.01\n");
    Outcome.of("figure --overwrite --out", svg, large, "--compare-with", survey).succeeded();
    assertThat(svg).content().contains("Your survey");
  }

  @ParameterizedTest
  @CsvSource({
    "--chart pie, a.svg, 'sizes, mass, velocities, growth, velocity_history, runaway'",
    "--size 9cm, a.svg, 1200x800",
    "--size 10x800, a.svg, from 200 to 6000",
    "--label a --label b, a.svg, one for each run",
    "--overwrite, a.eps, '.svg, .png or .pdf'",
    "--time 4Gyr, a.svg, lasts from 0 yr to 1 Myr",
    "--x-min 5km, a.svg, Nothing of the chart lies within x_min = 5 km",
    "--y-max 1Myr, a.svg, without a unit",
    "--chart growth --log-time --linear-time, a.svg, both on",
    "--chart comparison, a.svg, needs --compare-with",
    "--compare-with cold --chart mass, a.svg, shows no observations",
    "--compare-with cold --time 0 --compare-time 0, a.svg, give one",
    "absent, a.svg, no such file"
  })
  void refusesWhatItCannotDraw(String flags, String name, String advice) {
    Outcome.of("figure " + flags + " --out", folder.resolve(name), small).wasRefused(advice);
    assertThat(folder.resolve(name)).doesNotExist();
  }
}
