package org.planetesimal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Comparison;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.cli.files.Checkpoint;
import org.planetesimal.cli.files.Leftovers;
import org.planetesimal.cli.files.OptionalTable;
import org.planetesimal.cli.files.RunFolder;
import org.planetesimal.cli.files.SweepFolder;
import org.planetesimal.cli.tables.TableKind;
import org.planetesimal.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = {
      "Runs every row of a table as a model, on all cores.",
      "Flags supply what a row does not give. After an interruption, repeat the command to go on."
    })
final class SweepCommand implements Callable<Integer> {
  private static final int DIGEST_IN_NAME = 8;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "GRID.csv",
      description = "One model per row, in columns such as mass_mearth, radius_km and seed.")
  private Path grid = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: results/sweep-ID, with an ID for each sweep.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces results that the folder already holds.")
  private boolean overwrite;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each model, with seeds counting up from its own. Default: 1.")
  private int repeats = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads at work. Default: all cores.")
  private int threads = Sweep.allCores();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Does part K of N, from 1, into the subfolder shard-K-of-N.")
  private @Nullable String shardText;

  @Option(
      names = "--merge",
      paramLabel = "N",
      description = "Joins the N finished shards in the folder into the whole sweep's results.")
  private @Nullable Integer merge;

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private CompareOption compare = new CompareOption();
  @Mixin private CheckpointOption checkpoint = new CheckpointOption();

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  private record Job(Sweep sweep, String digest) {}

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Settings base = compare.addTo(SettingFlags.given(spec));
    checkRange("--repeats", repeats, Sweep.MAX_REPEATS);
    checkRange("--threads", threads, Sweep.MAX_THREADS);
    checkpoint.intervalS();
    Shard shard = shardText == null ? null : Shard.parse(shardText);
    if (shard != null && merge != null) {
      throw new InvalidInputException("--merge joins all shards, so --shard cannot be given too.");
    }
    Observations observations = compare.read(new TableOptions(), terminal);
    if (observations != null) {
      Comparison.check(base);
    }
    Job job =
        tableOptions.read(
            grid, TableKind.MODELS, terminal, (table, notes) -> plan(table, base, observations));
    Path folder =
        out != null
            ? out
            : RunFolder.RESULTS.resolve("sweep-" + job.digest().substring(0, DIGEST_IN_NAME));
    if (shard != null) {
      job = new Job(job.sweep().shard(shard.index(), shard.count()), shard.digest(job.digest()));
      folder = shard.folderIn(folder);
    }
    Optional<Checkpoint> earlier =
        SweepFolder.finished(folder, job.digest()).filter(finished -> !overwrite);
    earlier.ifPresent(finished -> terminal.note("This sweep was already finished."));
    Checkpoint done = earlier.isPresent() ? earlier.get() : run(job, folder, shard == null);
    List<String> files = SweepFolder.names(job.sweep(), shard == null);
    if (overwrite) {
      Leftovers.OF_RUN.removeFrom(folder, terminal::note);
      OptionalTable.removeStale(folder, files, terminal::note);
    }
    return report(done, folder, files, shard);
  }

  private Job plan(Table table, Settings base, @Nullable Observations observations) {
    Sweep plain = Sweep.of(table, base, repeats);
    Sweep sweep = observations == null ? plain : plain.comparedWith(observations);
    if (sweep.runCount() == 0) {
      throw new InvalidInputException("The table has no rows; it needs one for each model.");
    }
    if (!sweep.passedThrough().isEmpty()) {
      terminal.note(
          "Columns that are no setting, and are passed through: "
              + String.join(", ", sweep.passedThrough()));
    }
    sweep.warnings().forEach(terminal::warning);
    return new Job(sweep, Digests.ofSweep(table, base, repeats, observations));
  }

  private Checkpoint run(Job job, Path folder, boolean whole) throws IOException {
    ShardMerge shards = merge == null ? null : new ShardMerge(folder, job.digest(), merge);
    try (SweepFolder files = new SweepFolder(folder, job.sweep(), job.digest(), overwrite)) {
      long earlier = files.runs();
      if (earlier > 0) {
        terminal.note("Resuming after " + earlier + " of " + job.sweep().runCount() + " runs.");
      }
      SweepRecorder recorder =
          new SweepRecorder(job.sweep(), files, checkpoint.intervalS(), terminal);
      if (shards == null) {
        job.sweep().after(earlier).run(threads, recorder);
      } else {
        shards.replay(job.sweep(), earlier, recorder);
      }
      terminal.note(recorder.progressLine());
      recorder.reportWarnings();
      return files.finish(whole);
    }
  }

  private int report(Checkpoint done, Path folder, List<String> files, @Nullable Shard shard)
      throws IOException {
    if (done.failed() > 0) {
      terminal.warning(
          (done.failed() + " of " + done.runs() + " runs gave no result; see the column error of ")
              + (folder.resolve(SweepFolder.SUMMARY) + "."));
    }
    List<String> lines = new ArrayList<>();
    if (shard == null && compare.isGiven()) {
      lines.addAll(RankingText.of(folder.resolve(OptionalTable.RANKING.file()), terminal));
    }
    lines.add("Results are in " + folder + ": " + String.join(", ", files));
    terminal.out().println(String.join(System.lineSeparator(), lines));
    if (shard != null) {
      terminal.note(
          "When all shards are done, put --merge " + shard.count() + " in place of --shard.");
    }
    return shard == null && done.failed() == done.runs() ? ExitCode.USAGE : ExitCode.OK;
  }

  static void checkRange(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new InvalidInputException(
          flag + " is " + value + "; it must be from 1 to " + most + ".");
    }
  }
}
