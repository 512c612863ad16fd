package org.planetesimal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  @Test
  void runsOneTopicAlone(@TempDir Path folder) {
    Outcome.of("validate --topic N_body --out", folder);
    assertThat(folder.resolve("validation.md"))
        .content()
        .contains("9 rows pass", "Other misses: 0")
        .containsOnlyOnce("## ");
  }

  @Test
  void refusesAnUnknownTopicBeforeItMakesAFolder(@TempDir Path folder) {
    Outcome.of("validate --topic kernels,orbits --out", folder.resolve("new"))
        .wasRefused("--topic", "'orbits'", "n-body", "all");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void keepsAnEarlierReport(@TempDir Path folder) throws IOException {
    Path report = Files.writeString(folder.resolve("validation.html"), "earlier");
    Outcome.of("validate --out", folder).wasRefused("validation.html", "--overwrite");
    assertThat(report).hasContent("earlier");
  }
}
