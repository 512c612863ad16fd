package org.planetesimal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The work behind {@code planetesimal validate}. */
public final class Validation {
  private Validation() {}

  /**
   * Runs every row and figure on all cores, prints the table to {@code out}, and writes
   * validation.html and validation.md into {@code outDir}.
   *
   * @return false if a row misses its band without being listed as a known miss
   */
  public static boolean run(Path outDir, PrintWriter out, PrintWriter progress) throws IOException {
    return run(topics(), outDir, out, progress);
  }

  static boolean run(List<Topic> topics, Path outDir, PrintWriter out, PrintWriter progress)
      throws IOException {
    // Fail now, not after minutes of work, if nothing can be written there.
    Files.createDirectories(outDir);
    Files.delete(Files.createTempFile(outDir, "validation", null));

    Outcome outcome = Evaluation.of(topics, progress);
    Reports.text(outcome).forEach(out::println);
    out.flush();
    Path html = replace(outDir.resolve("validation.html"), Reports.html(outcome));
    Path table = replace(outDir.resolve("validation.md"), Reports.markdown(outcome));
    out.println("Wrote " + html + " and " + table);
    out.flush();
    return outcome.passed();
  }

  /** An interruption or a full disk leaves an earlier report whole. */
  private static Path replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try {
      return Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static List<Topic> topics() {
    return List.of(
        OneAu.topic(),
        ConstantVelocity.topic(),
        VelocityEvolution.topic(),
        Kernels.topic(),
        ExponentialStart.topic(),
        Convergence.accuracyTopic(),
        Convergence.massRatioTopic(),
        OtherPhysics.topic());
  }
}
