package org.planetesimal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** How rows are judged and reported; the rows here are made up. */
class ValidationTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter progress = new StringWriter();

  private static Check row(double value) {
    return new Check("Row <1>", Target.within(100, 5), runs -> Estimate.of(1, value, 200));
  }

  private boolean validate(Check... checks) throws IOException {
    return new Validation(
            List.of(new Topic("topic", "Topic", "Method.", List.of(checks), List.of())))
        .write(folder.resolve("report"), new PrintWriter(out), new PrintWriter(progress));
  }

  private String written(String name) throws IOException {
    return Files.readString(folder.resolve("report").resolve(name));
  }

  @Test
  void passesInsideTheBandAndShowsProgress() throws IOException {
    assertThat(validate(row(95), row(105))).isTrue();

    assertThat(out.toString()).containsPattern("Row <1> +100 +\\+-5% +95 .* 1 to 200 +3 +pass");
    assertThat(progress.toString()).contains("0 of 2", "2 of 2");
    assertThat(folder.resolve("report").toFile().list())
        .containsExactlyInAnyOrder("validation.html", "validation.md");
  }

  @Test
  void failsOnEitherSideOfTheBand() throws IOException {
    assertThat(validate(row(100), row(94.9))).isFalse();
    assertThat(validate(row(105.1))).isFalse();
    assertThat(out.toString()).contains("MISS");
  }

  @Test
  void knownMissPassesButStaysVisible() throws IOException {
    assertThat(validate(row(150).knownToMiss("The reason."))).isTrue();

    for (String report :
        List.of(out.toString(), written("validation.md"), written("validation.html"))) {
      assertThat(report).contains("known miss", "The reason.", "Known misses: 1");
    }
  }

  @Test
  void unusableFolderFailsBeforeAnyRun() throws IOException {
    Files.writeString(folder.resolve("report"), "a file");

    assertThatThrownBy(() -> validate(row(100))).isInstanceOf(IOException.class);
    assertThat(progress.toString()).isEmpty();
  }

  @Test
  void runThatCrashesIsNotPassedOver() {
    Settings impossible = Settings.defaults().with(Setting.WIDTH_AU, 1000);

    assertThatThrownBy(() -> validate(Check.of("Row", Target.noBand(""), impossible, run -> 1)))
        .hasMessageContaining("width_au");
  }

  @Test
  void reportHasEveryFigureAndTableOfThePaper() {
    List<String> names =
        Validation.topics().stream()
            .flatMap(topic -> topic.exhibits().stream())
            .map(exhibit -> exhibit.title().split("\\.")[0])
            .toList();

    assertThat(names)
        .contains("Table 2", "Table 3")
        .containsSubsequence(IntStream.rangeClosed(1, 18).mapToObj(n -> "Figure " + n).toList());
  }

  @Test
  void theLongTopicRunsOnlyWhenAskedFor() {
    assertThat(Validation.of(List.of()).topics)
        .extracting(Topic::key)
        .contains("smooth")
        .doesNotContain("fine-grid");
    assertThat(Validation.of(List.of("all")).topics)
        .extracting(Topic::key)
        .contains("smooth", "fine-grid")
        .doesNotHaveDuplicates();
  }

  @Test
  void equalModelsShareOneRun() {
    Settings model = Models.through(Settings.defaults(), 100);
    try (Runs runs = new Runs()) {
      List<Run> seeds = runs.seeds(model, 2);

      assertThat(runs.first(model.with(Setting.MASS_RATIO, 1.4))).isSameAs(seeds.get(0));
      assertThat(seeds).extracting(run -> run.result("seed")).containsExactly(1.0, 2.0);
    }
  }
}
