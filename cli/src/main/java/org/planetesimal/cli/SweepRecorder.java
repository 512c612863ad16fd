package org.planetesimal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Checkpoints;
import org.planetesimal.Table;
import org.planetesimal.cli.files.SweepFolder;
import org.planetesimal.sweep.Sweep;

/** Saves a sweep's rows as they come, and tells the user how it goes. */
final class SweepRecorder implements Sweep.Listener {
  private static final int ERRORS_SHOWN = 10;

  private final SweepFolder files;
  private final Terminal terminal;
  private final double intervalS;
  private final long total;
  private final long earlier;
  private final int errorAt;
  private final long startNs = System.nanoTime();
  private final int warningsAt;
  private double underWay;
  private long warned;
  private int errorsShown;
  private String lastError = "";
  private String firstWarning = "";

  SweepRecorder(Sweep sweep, SweepFolder files, double intervalS, Terminal terminal) {
    this.intervalS = intervalS;
    this.files = files;
    this.terminal = terminal;
    total = sweep.runCount();
    earlier = files.runs();
    errorAt = SweepFolder.errorColumn(sweep);
    warningsAt = new Table(sweep.summaryColumns(), List.of()).indexOf("warnings");
  }

  @Override
  public void finished(List<@Nullable Object> summary, List<List<@Nullable Object>> history) {
    files.add(summary, history);
    if (summary.get(warningsAt) instanceof String warning && warned++ == 0) {
      firstWarning = warning;
    }
    if (summary.get(errorAt) instanceof String error
        && !error.equals(lastError)
        && errorsShown < ERRORS_SHOWN) {
      terminal.warning(error);
      lastError = error;
      errorsShown++;
    }
  }

  @Override
  public void annuli(List<List<@Nullable Object>> rows) {
    files.addAnnuli(rows);
  }

  @Override
  public void progress(long done) {
    files.checkpoint();
    terminal.progress(this::progressLine);
  }

  @Override
  public Checkpoints checkpoints(int model, int repeat) {
    return files.checkpoints(model, repeat, intervalS, terminal::note);
  }

  /** Counts the runs of this sitting. */
  void reportWarnings() {
    if (warned > 0) {
      terminal.warning(
          (warned + " of " + (files.runs() - earlier) + " runs have warnings; see the column")
              + (" warnings of " + SweepFolder.SUMMARY + ". The first: " + firstWarning));
    }
  }

  @Override
  public void progress(long done, double shareUnderWay) {
    underWay = shareUnderWay;
    progress(done);
  }

  String progressLine() {
    long done = files.runs();
    String line = done + " of " + total + " runs";
    double worked = done - earlier + underWay;
    if (worked == 0 || done == total) {
      return line;
    }
    double leftS = (System.nanoTime() - startNs) * 1e-9 * (total - earlier - worked) / worked;
    String left = leftS < 120 ? Math.round(leftS) + " s" : Math.round(leftS / 60) + " min";
    return line + ", about " + left + " left";
  }
}
