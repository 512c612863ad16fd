package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.charts.Pages;
import org.planetesimal.cli.csv.CsvOutput;
import org.planetesimal.cli.files.Disk;
import org.planetesimal.cli.files.Leftovers;
import org.planetesimal.cli.files.RunFolder;
import org.planetesimal.cli.tables.TableKind;
import org.planetesimal.input.BatchTable;
import org.planetesimal.internal.Numbers;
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
      "A value may carry a unit, as in --radius 800m; a bare number is in the unit shown."
    })
final class RunCommand implements Callable<Integer> {
  private static final List<String> FILES =
      List.of("summary.csv", "history.csv", "distribution.csv", "final.ensemble", "report.html");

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
      description = "Goes on from a saved ensemble, with its settings unless flags change them.")
  private @Nullable Path resume;

  @Option(
      names = "--batches",
      paramLabel = "FILE",
      description =
          "Starts from a table of sizes, such as radius_km, and optionally number, e and i.")
  private @Nullable Path batches;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Settings flags = SettingFlags.given(spec);
    Ensemble start = resume == null ? start(flags) : resumed(resume, flags);
    Settings settings = resume == null ? flags : start.plan().settings().with(flags);
    start.plan().evolve(settings);
    Analysis.check(settings);
    if (batches == null) {
      tableOptions.warnIfGiven(terminal);
    }
    Set<String> warned = warnBefore(start, flags);
    RunFolder folder = new RunFolder(out, "run", overwrite, FILES);

    Ensemble end =
        start.evolve(
            settings,
            (fraction, timeYr, radiusKm) ->
                terminal.progress(() -> progress(fraction, timeYr, radiusKm)));
    terminal.note(progress(1, end.timeYr(), end.largestRadiusKm()));
    end.warnings().stream().filter(warning -> !warned.contains(warning)).forEach(terminal::warning);

    Analysis analysis = Analysis.of(end, settings);
    Table summary = analysis.summary();
    Path saved = folder.save(files(end, analysis, summary));
    if (overwrite) {
      Leftovers.OF_SWEEP.removeFrom(saved, terminal::note);
    }
    if (json) {
      terminal.out().println(SummaryJson.of(summary));
      terminal.note("Results are in " + saved);
    } else {
      List<String> lines = new ArrayList<>(SummaryText.of(end, summary));
      lines.addAll(List.of("", "Results are in " + saved + ": " + String.join(", ", FILES)));
      // In one piece, which a reader such as head takes whole before it closes the pipe.
      terminal.out().println(String.join(System.lineSeparator(), lines));
    }
    return ExitCode.OK;
  }

  /** Says before the wait what is known by then, and returns it. */
  private Set<String> warnBefore(Ensemble start, Settings flags) {
    Map<Setting, String> idle = start.plan().settings().with(flags).idleSettings();
    idle.keySet().removeIf(setting -> !flags.isGiven(setting));
    idle.forEach(
        (setting, warning) -> terminal.warning(SettingFlags.flag(setting) + ": " + warning));
    Set<String> warned = new HashSet<>(idle.values());
    if (resume == null) {
      start.warnings().stream().filter(warned::add).forEach(terminal::warning);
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
              case MASS_MEARTH, SURFACE_DENSITY_G_CM2, RADIUS_KM, MAX_RADIUS_KM, SIZE_SLOPE -> true;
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

  private static Map<String, Disk.Content> files(Ensemble end, Analysis analysis, Table summary) {
    List<Disk.Content> contents =
        List.of(
            stream -> CsvOutput.write(summary, stream),
            stream -> CsvOutput.write(analysis.history(), stream),
            stream -> CsvOutput.write(analysis.distribution(), stream),
            stream -> EnsembleFormat.write(end, stream),
            stream -> stream.write(Pages.growth(analysis).getBytes(UTF_8)));
    Map<String, Disk.Content> files = new LinkedHashMap<>();
    for (int index = 0; index < FILES.size(); index++) {
      files.put(FILES.get(index), contents.get(index));
    }
    return files;
  }

  private static String progress(double fraction, double timeYr, double radiusKm) {
    return ((int) (100 * fraction) + "%: " + Numbers.duration(timeYr, 3))
        + (", largest radius " + Numbers.rounded(radiusKm, 3) + " km");
  }
}
