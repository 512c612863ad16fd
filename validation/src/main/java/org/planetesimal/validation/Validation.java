package org.planetesimal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.validation.convergence.SmoothScheme;
import org.planetesimal.validation.convergence.StepAndGrid;
import org.planetesimal.validation.disc.DiscConvergence;
import org.planetesimal.validation.disc.Discs;
import org.planetesimal.validation.fragmentation.Cascades;
import org.planetesimal.validation.fragmentation.DebrisDiscs;
import org.planetesimal.validation.fragmentation.FragmentingConvergence;
import org.planetesimal.validation.fragmentation.FragmentingGrowth;
import org.planetesimal.validation.harness.Evaluation;
import org.planetesimal.validation.harness.Outcome;
import org.planetesimal.validation.harness.Reports;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.kernels.ExponentialStart;
import org.planetesimal.validation.kernels.Kernels;
import org.planetesimal.validation.literature.ColdGrowthAndTurbulence;
import org.planetesimal.validation.literature.NBody;
import org.planetesimal.validation.literature.ObservedBelt;
import org.planetesimal.validation.paper.ConstantVelocity;
import org.planetesimal.validation.paper.OneAu;
import org.planetesimal.validation.paper.OpenFigures;
import org.planetesimal.validation.paper.OtherPhysics;
import org.planetesimal.validation.paper.VelocityEvolution;

/** The work behind {@code planetesimal validate}. */
public final class Validation {
  private static final String ALL = "all";

  final List<Topic> topics;

  Validation(List<Topic> topics) {
    this.topics = topics;
  }

  /**
   * Runs the usual topics on all cores, prints the table to {@code out}, and writes validation.html
   * and validation.md into {@code outDir}.
   *
   * @return false if a row misses its band without being listed as a known miss
   */
  public static boolean run(Path outDir, PrintWriter out, PrintWriter progress) throws IOException {
    return of(List.of()).write(outDir, out, progress);
  }

  /**
   * Picks topics by name; with no names, all but the one that takes an hour.
   *
   * @throws InvalidInputException for a name that no topic has
   */
  public static Validation of(List<String> names) {
    List<Topic> all = topics();
    List<String> known = Stream.concat(all.stream().map(Topic::key), Stream.of(ALL)).toList();
    Set<String> wanted = new HashSet<>();
    for (String name : names) {
      String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
      if (!known.contains(key)) {
        throw new InvalidInputException(
            "--topic is '" + name + "'; it must be one of " + String.join(", ", known) + ".");
      }
      wanted.add(key);
    }
    return new Validation(
        all.stream()
            .filter(
                topic ->
                    names.isEmpty()
                        ? !topic.key().equals(SmoothScheme.FINE_GRID)
                        : wanted.contains(ALL) || wanted.contains(topic.key()))
            .toList());
  }

  /** Does as {@link #run} does, for these topics. */
  public boolean write(Path outDir, PrintWriter out, PrintWriter progress) throws IOException {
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
        StepAndGrid.accuracyTopic(),
        StepAndGrid.massRatioTopic(),
        OtherPhysics.topic(),
        OpenFigures.topic(),
        OpenFigures.slowEncountersTopic(),
        NBody.topic(),
        SmoothScheme.topic(),
        SmoothScheme.fineGridTopic(),
        Cascades.topic(),
        FragmentingGrowth.topic(),
        FragmentingConvergence.topic(),
        FragmentingConvergence.smallestRadiusTopic(),
        DebrisDiscs.topic(),
        ObservedBelt.topic(),
        ColdGrowthAndTurbulence.topic(),
        Discs.topic(),
        DiscConvergence.topic());
  }
}
