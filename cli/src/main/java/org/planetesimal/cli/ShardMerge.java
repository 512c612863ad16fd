package org.planetesimal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.csv.CsvOutput;
import org.planetesimal.cli.files.SweepFolder;
import org.planetesimal.sweep.Sweep;

/** Deals the runs of finished shards back into the order of the whole sweep. */
final class ShardMerge {
  private final List<Path> folders = new ArrayList<>();

  /** Refuses unless all shards of this very sweep have finished. */
  ShardMerge(Path folder, String digest, int count) throws IOException {
    if (count < 1 || count > Shard.MAX_COUNT) {
      throw new InvalidInputException(
          "--merge is " + count + "; it must be from 1 to " + Shard.MAX_COUNT + ".");
    }
    List<Integer> missing = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      Shard shard = new Shard(index, count);
      folders.add(shard.folderIn(folder));
      if (SweepFolder.finished(shard.folderIn(folder), shard.digest(digest)).isEmpty()) {
        missing.add(index);
      }
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          ("Shards " + missing + " of " + count + " in " + folder + " are missing or unfinished,")
              + " or were run with another table, other settings or another version of this program.");
    }
  }

  /** Hands on the runs after the first {@code done}, as running the sweep would. */
  void replay(Sweep sweep, long done, Sweep.Listener listener) throws IOException {
    List<Stream<?>> open = new ArrayList<>();
    try {
      List<Reading> shards = new ArrayList<>();
      for (Path folder : folders) {
        shards.add(
            new Reading(
                rows(folder.resolve(SweepFolder.SUMMARY), sweep.summaryColumns(), open),
                rows(folder.resolve(SweepFolder.HISTORY), sweep.historyColumns(), open)));
      }
      for (long run = 0; run < sweep.runCount(); run++) {
        Reading shard = shards.get((int) (run % shards.size()));
        List<@Nullable Object> summary = shard.summaries.next();
        List<List<@Nullable Object>> history = shard.historyOf(summary);
        if (run >= done) {
          listener.finished(summary, history);
          listener.progress(run + 1 - done);
        }
      }
    } finally {
      open.forEach(Stream::close);
    }
  }

  private static Iterator<List<@Nullable Object>> rows(
      Path file, List<Column> columns, List<Stream<?>> open) throws IOException {
    Stream<List<@Nullable Object>> rows = CsvOutput.readBack(file, columns);
    open.add(rows);
    return rows.iterator();
  }

  private static final class Reading {
    /** Both tables begin with the model and the repeat. */
    private static final int KEY_COLUMNS = 2;

    private final Iterator<List<@Nullable Object>> summaries;
    private final Iterator<List<@Nullable Object>> histories;
    private @Nullable List<@Nullable Object> ahead;

    Reading(
        Iterator<List<@Nullable Object>> summaries, Iterator<List<@Nullable Object>> histories) {
      this.summaries = summaries;
      this.histories = histories;
      ahead = histories.hasNext() ? histories.next() : null;
    }

    List<List<@Nullable Object>> historyOf(List<@Nullable Object> summary) {
      List<List<@Nullable Object>> rows = new ArrayList<>();
      while (ahead != null
          && ahead.subList(0, KEY_COLUMNS).equals(summary.subList(0, KEY_COLUMNS))) {
        rows.add(ahead);
        ahead = histories.hasNext() ? histories.next() : null;
      }
      return rows;
    }
  }
}
