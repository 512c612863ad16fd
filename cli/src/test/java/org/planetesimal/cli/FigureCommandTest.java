package org.planetesimal.cli;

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
    assertThat(Files.readString(svg)).contains(">small<", ">large<", "width=\"900\"", "Time (yr)");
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

  @ParameterizedTest
  @CsvSource({
    "--chart pie, a.svg, 'sizes, mass, velocities, growth, velocity_history, runaway'",
    "--size 9cm, a.svg, 1200x800",
    "--size 10x800, a.svg, from 200 to 6000",
    "--label a --label b, a.svg, one for each run",
    "--overwrite, a.pdf, .svg or .png",
    "absent, a.svg, no such file"
  })
  void refusesWhatItCannotDraw(String flags, String name, String advice) {
    Outcome.of("figure " + flags + " --out", folder.resolve(name), small).wasRefused(advice);
    assertThat(folder.resolve(name)).doesNotExist();
  }
}
