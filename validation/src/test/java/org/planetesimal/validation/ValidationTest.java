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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Result;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** How rows are judged and reported; the rows here are made up. */
class ValidationTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter progress = new StringWriter();

  private static Check row(double value) {
    return row(value, 1);
  }

  private static Check row(double value, double error) {
    return new Check(
        "Row <1>", Target.within(100, 5), runs -> new Estimate(value, 1, 200, error, 3));
  }

  private boolean validate(Check... checks) throws IOException {
    return new Validation(
            List.of(new Topic("topic", "Topic", "Method.", "Ours.", List.of(checks), List.of())))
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
    assertThat(validate(row(150).knownToMiss(151, "The reason."))).isTrue();

    for (String report :
        List.of(out.toString(), written("validation.md"), written("validation.html"))) {
      assertThat(report).contains("known miss", "The reason.", "Known misses: 1");
    }
  }

  @ParameterizedTest
  @CsvSource({"160, 1", "140, 1", "100, 1", "200, 1000"})
  void aKnownMissThatMovesFails(double value, double error) throws IOException {
    assertThat(validate(row(value, error).knownToMiss(150, "The reason."))).isFalse();
    assertThat(out.toString()).contains("has moved from 150");
  }

  @ParameterizedTest
  @CsvSource({
    "100, 2.5, PASS",
    "100, 2.6, UNDECIDED",
    "110, 2.6, UNDECIDED",
    "113, 2.6, MISS",
    "106, 2.5, MISS",
    "100, Infinity, UNDECIDED",
    "100, NaN, PASS"
  })
  void aRowWithALargeErrorIsUndecidedUnlessItIsFarOut(
      double value, double error, Result.Verdict verdict) throws IOException {
    assertThat(validate(row(value, error))).isEqualTo(verdict != Result.Verdict.MISS);
    assertThat(out.toString())
        .contains(verdict.text, "Undecided: " + (verdict == Result.Verdict.UNDECIDED ? 1 : 0));
  }

  @Test
  void aOneSidedBandIsJudgedByTheDistanceToItsEnd() {
    assertThat(Target.atMost("", 7).decides(new Estimate(5, 0, 9, 1, 3))).isTrue();
    assertThat(Target.atLeast("", 0).decides(new Estimate(1, 0, 9, 1, 3))).isFalse();
  }

  @Test
  void aPublishedRangeIsNeverWidened() {
    assertThat(
            Validation.topics().stream()
                .flatMap(topic -> topic.checks().stream())
                .map(Check::target))
        .filteredOn(target -> target.hasBand() && target.reference().contains(" to "))
        .hasSizeGreaterThan(5)
        .allMatch(target -> target.band().equals(target.reference()));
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

  @Test
  void anUndecidedRowOutsideItsBandIsListed() throws IOException {
    validate(row(110, 2.6));
    assertThat(out.toString()).contains("Undecided.");
  }
}
