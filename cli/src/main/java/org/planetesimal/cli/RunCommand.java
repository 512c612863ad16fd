package org.planetesimal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.cli.files.Disk;
import org.planetesimal.cli.files.Leftovers;
import org.planetesimal.cli.files.OptionalTable;
import org.planetesimal.cli.files.RunFolder;
import org.planetesimal.cli.files.UnfinishedRun;
import org.planetesimal.cli.tables.TableKind;
import org.planetesimal.input.BatchTable;
import org.planetesimal.internal.Cores;
import org.planetesimal.internal.Numbers;
import org.planetesimal.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Runs one model, and writes its tables, its ensemble and a report.",
      "After an interruption, repeat the command to go on.",
      "A value may carry a unit, as in --radius 800m; a bare number is in the unit shown."
    })
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: a new results/run-N.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces results that the folder already holds.")
  private boolean overwrite;

  @Option(names = "--json", description = "Prints only the summary row, as one JSON object.")
  private boolean json;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description =
          "Goes on from a saved ensemble, with its settings unless flags change them. With --compare-with and no such flag, only compares it.")
  private @Nullable Path resume;

  @Option(
      names = "--batches",
      paramLabel = "FILE",
      description =
          "Starts from a table of sizes, such as radius_km, and optionally number, e and i.")
  private @Nullable Path batches;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads at work. Default: all cores.")
  private int threads = Sweep.allCores();

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private CompareOption compare = new CompareOption();
  @Mixin private CheckpointOption checkpoint = new CheckpointOption();

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  @SuppressWarnings("try") // the limit only has to be open
  public Integer call() throws IOException {
    SweepCommand.checkRange("--threads", threads, Sweep.MAX_THREADS);
    try (Cores limit = Cores.limit(threads, Cores.Lender.ALWAYS)) {
      return run();
    }
  }

  private int run() throws IOException {
    Settings flags = compare.addTo(SettingFlags.given(spec));
    Ensemble start = resume == null ? start(flags) : resumed(resume, flags);
    Settings settings = resume == null ? flags : start.plan().settings().with(flags);
    boolean evolves = resume == null || !compare.isGiven() || changesStage(flags);
    if (evolves) {
      start.plan().evolve(settings);
    }
    Analysis.check(settings);
    double intervalS = checkpoint.intervalS();
    Observations observations = observations();
    if (observations != null) {
      // What it refuses, it should refuse before the run.
      Comparison.of(start, observations, settings);
    }
    Set<String> warned = warnBefore(start, flags);
    RunFolder folder =
        new RunFolder(out, "run", overwrite, RunResults.names(start.plan(), compare.isGiven()));

    UnfinishedRun unfinished = folder.unfinished(() -> Digests.ofRun(start, settings));
    Ensemble end = evolves ? evolve(start, settings, unfinished, intervalS) : start;
    Settings chosen = withAnalysis(flags, settings);
    end.warnings(chosen).stream()
        .filter(warning -> !warned.contains(warning))
        .forEach(terminal::warning);
    Comparison comparison =
        observations == null ? null : Comparison.of(end, observations, settings);
    if (comparison != null) {
      comparison.warnings().forEach(terminal::warning);
    }
    save(new RunResults(end, Analysis.of(end, chosen), comparison), folder);
    unfinished.finish();
    return ExitCode.OK;
  }

  /** A saved stage gives every setting, so only the flags tell what the user chose now. */
  private static Settings withAnalysis(Settings flags, Settings all) {
    Settings chosen = flags;
    for (Setting setting : Setting.values()) {
      if (setting.group() == Setting.Group.ANALYSIS && all.isGiven(setting)) {
        chosen = chosen.with(setting, all.text(setting));
      }
    }
    return chosen;
  }

  /** Without such a flag, a saved ensemble is compared as it is. */
  private static boolean changesStage(Settings flags) {
    return Arrays.stream(Setting.values())
        .filter(flags::isGiven)
        .map(Setting::group)
        .anyMatch(group -> group != Setting.Group.ANALYSIS && group != Setting.Group.COMPARISON);
  }

  /** The options of a table go to the batches if there are any, and else to the survey. */
  private @Nullable Observations observations() {
    if (batches == null && !compare.isFile()) {
      tableOptions.warnIfGiven(terminal);
    }
    return compare.read(batches == null ? tableOptions : new TableOptions(), terminal);
  }

  private Ensemble evolve(
      Ensemble start, Settings settings, UnfinishedRun unfinished, double intervalS) {
    if (out != null) {
      for (Path other : unfinished.others()) {
        terminal.warning(
            other
                + " is of a run with other settings, or of another build of this program. It is left as it is.");
      }
    }
    Ensemble end =
        start.evolve(
            settings,
            (fraction, timeYr, radiusKm) ->
                terminal.progress(() -> progress(fraction, timeYr, radiusKm)),
            unfinished.checkpoints(intervalS, terminal::note));
    terminal.note(progress(1, end.timeYr(), end.largestRadiusKm()));
    return end;
  }

  private void save(RunResults results, RunFolder folder) throws IOException {
    Map<String, Disk.Content> files = results.files();
    Path saved = folder.save(files);
    if (overwrite) {
      Leftovers.OF_SWEEP.removeFrom(saved, terminal::note);
      OptionalTable.removeStale(saved, files.keySet(), terminal::note);
    }
    if (json) {
      terminal.out().println(SummaryJson.of(results.summary()));
      terminal.note("Results are in " + saved);
    } else {
      List<String> lines = new ArrayList<>(results.lines());
      lines.addAll(
          List.of("", "Results are in " + saved + ": " + String.join(", ", files.keySet())));
      // In one piece, which a reader such as head takes whole before it closes the pipe.
      terminal.out().println(String.join(System.lineSeparator(), lines));
    }
  }

  /** Says before the wait what is known by then, and returns it. */
  private Set<String> warnBefore(Ensemble start, Settings flags) {
    Map<Setting, String> idle = start.plan().settings().with(flags).idleSettings();
    idle.keySet().removeIf(setting -> !flags.isGiven(setting));
    for (Setting setting : Setting.values()) {
      if (!compare.isGiven()
          && setting.group() == Setting.Group.COMPARISON
          && flags.isGiven(setting)) {
        idle.put(setting, "this has no effect without --compare-with.");
      }
    }
    idle.forEach(
        (setting, warning) -> terminal.warning(SettingFlags.flag(setting) + ": " + warning));
    Set<String> warned = new HashSet<>(idle.values());
    if (resume == null) {
      start.warnings(flags).stream().filter(warned::add).forEach(terminal::warning);
    }
    return warned;
  }

  private Ensemble start(Settings flags) {
    boolean fromTable = flags.text(Setting.SIZE_DISTRIBUTION).equals("table");
    if (batches == null) {
      if (fromTable) {
        throw new InvalidInputException("--size-distribution table needs --batches FILE.");
      }
      Plan.check(flags);
      return Ensemble.start(flags);
    }
    refuse(
        flags,
        "--batches gives the bodies",
        setting ->
            switch (setting) {
              case MASS_MEARTH,
                  SURFACE_DENSITY_G_CM2,
                  RADIUS_KM,
                  MAX_RADIUS_KM,
                  SIZE_SLOPE,
                  TAPER_SLOPE,
                  TAPER_SHARPNESS,
                  TAPER_RADIUS_KM,
                  EMBRYOS,
                  EMBRYO_RADIUS_KM ->
                  true;
              case SIZE_DISTRIBUTION -> !fromTable;
              default -> false;
            });
    Settings settings = flags.with(Setting.SIZE_DISTRIBUTION, "table");
    Plan.check(settings);
    return tableOptions.read(
        batches,
        TableKind.BATCHES,
        terminal,
        (table, notes) -> BatchTable.start(settings, table, notes));
  }

  private Ensemble resumed(Path file, Settings flags) {
    if (batches != null) {
      throw new InvalidInputException("--resume and --batches both give the bodies; choose one.");
    }
    refuse(
        flags,
        "--resume keeps the ensemble's star, annulus, bodies and seed",
        setting -> setting.group() == Setting.Group.INITIAL || setting == Setting.PRESET);
    return InputFiles.ensemble(file);
  }

  /** A flag that could have no effect is a mistake worth hearing of. */
  private static void refuse(Settings flags, String reason, Predicate<Setting> idle) {
    for (Setting setting : Setting.values()) {
      if (flags.isGiven(setting) && idle.test(setting)) {
        throw new InvalidInputException(
            reason + ", so " + SettingFlags.flag(setting) + " cannot be given with it.");
      }
    }
  }

  private static String progress(double fraction, double timeYr, double radiusKm) {
    return ((int) (100 * fraction) + "%: " + Numbers.duration(timeYr, 3))
        + (", largest radius " + Numbers.rounded(radiusKm, 3) + " km");
  }
}
