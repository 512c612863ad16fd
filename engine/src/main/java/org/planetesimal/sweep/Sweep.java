package org.planetesimal.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Checkpoints;
import org.planetesimal.Column;
import org.planetesimal.Comparison;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Progress;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.ModelTable;
import org.planetesimal.input.ModelTable.Model;
import org.planetesimal.internal.Cores;

/**
 * A table of models, each to be run with one or more seeds. Its columns are known before it runs.
 * Rows are handed on as they finish, so memory does not grow with the number of runs.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.of(models, Settings.defaults(), 9);
 * var medians = sweep.statistics(System.out::println);
 * sweep.run(4, (summary, history) -> medians.accept(summary));
 * }</pre>
 */
public final class Sweep {
  /** The most seeds for one model. */
  public static final int MAX_REPEATS = 10_000;

  /** The most threads for one sweep. */
  public static final int MAX_THREADS = 1024;

  /** How far the threads may get ahead of a slow run whose row is due. */
  private static final int RUNS_AHEAD_PER_THREAD = 16;

  private static final int TICK_MS = 100;

  private final Table table;
  private final ModelTable models;
  private final Runs runs;
  private final int repeats;
  private final long total;
  private final long first;
  private final int stride;

  /** Hears of results on the thread that runs the sweep. To cancel, throw from a method. */
  @FunctionalInterface
  public interface Listener {
    /** Takes a run's rows, in the table's order. A failed run has an error and no history. */
    void finished(List<@Nullable Object> summary, List<List<@Nullable Object>> history);

    /** Takes a run's rows of {@link Sweep#annuliColumns}, just before its other rows. */
    default void annuli(List<List<@Nullable Object>> rows) {}

    /** Takes the number of runs handed on so far, at least ten times a second. */
    default void progress(long done) {}

    /** Takes that number, and how many runs' worth of work is done on those not yet handed on. */
    default void progress(long done, double underWay) {
      progress(done);
    }

    /** Says where a run is kept while it is under way. That is then used on the run's thread. */
    default Checkpoints checkpoints(int model, int repeat) {
      return Checkpoints.NONE;
    }
  }

  private Sweep(
      Table table, ModelTable models, Runs runs, int repeats, long total, long first, int stride) {
    this.table = table;
    this.models = models;
    this.runs = runs;
    this.repeats = repeats;
    this.total = total;
    this.first = first;
    this.stride = stride;
  }

  /**
   * Plans a sweep, and refuses faults of the whole table. A bad row is reported in its row.
   *
   * @param models one model in each row, with columns named like the settings
   * @param base supplies what a row does not give
   * @param repeats runs of each model; their seeds count up from the model's own
   */
  public static Sweep of(Table models, Settings base, int repeats) {
    checkRange("repeats", repeats, MAX_REPEATS);
    ModelTable read = new ModelTable(models, base, false);
    long total = (long) models.rows().size() * repeats;
    return new Sweep(models, read, new Runs(read, base, null), repeats, total, 0, 1);
  }

  /**
   * Also compares each run with observations, so that the columns of {@link Comparison#fit} end its
   * summary. Settings of group COMPARISON come from the base or from a row, as others do.
   */
  public Sweep comparedWith(Observations observations) {
    ModelTable read = new ModelTable(table, runs.base(), true);
    Runs compared = new Runs(read, runs.base(), observations);
    return new Sweep(table, read, compared, repeats, total, first, stride);
  }

  /** Returns an empty ranking to give the statistics to. The sweep must have observations. */
  public Ranking ranking() {
    Observations observations = runs.observations();
    if (observations == null) {
      throw new IllegalStateException("Only a sweep that is compared with observations ranks.");
    }
    return new Ranking(statisticsColumns(), observations);
  }

  /** Tells whether the runs are compared with observations. */
  public boolean isCompared() {
    return runs.observations() != null;
  }

  /** Returns the number of threads that uses every core. */
  public static int allCores() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }

  /** Returns every {@code count}th run, beginning with run {@code index}, counted from 1. */
  public Sweep shard(int index, int count) {
    checkRange("shard", index, count);
    long start = first + (index - 1L) * stride;
    return new Sweep(table, models, runs, repeats, total, start, Math.multiplyExact(stride, count));
  }

  /** Returns what is left after the first {@code done} runs. */
  public Sweep after(long done) {
    return new Sweep(table, models, runs, repeats, total, first + done * stride, stride);
  }

  public long runCount() {
    return Math.max(0, (total - first + stride - 1) / stride);
  }

  /** Returns the input columns that are no setting. Show them, so that no slip goes unseen. */
  public List<String> passedThrough() {
    return models.otherColumns().stream().map(Column::name).toList();
  }

  /**
   * Says what had to be assumed about the table, which cells and base settings have no effect, and
   * whether the rows differ in their mass scheme unasked. This reads the whole table.
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(models.notes());
    warnings.addAll(IdleSettings.warnings(models, runs));
    MixedSchemes.warning(models, runs.base()).ifPresent(warnings::add);
    return warnings;
  }

  public List<Column> summaryColumns() {
    return runs.summaryColumns();
  }

  public List<Column> historyColumns() {
    return runs.historyColumns();
  }

  /** Returns those of each annulus's milestones; none unless the base or a column gives annuli. */
  public List<Column> annuliColumns() {
    return runs.annuliColumns();
  }

  public List<Column> statisticsColumns() {
    return new Statistics(runs, repeats, row -> {}).columns();
  }

  /**
   * Returns a consumer for the summary rows of the whole sweep, in order. After each model's last
   * repeat it gives {@code rows} that model's medians and ranges.
   */
  public Consumer<List<@Nullable Object>> statistics(Consumer<List<@Nullable Object>> rows) {
    return new Statistics(runs, repeats, rows)::add;
  }

  /**
   * Does all runs, on so many threads in all, discs included. An interrupt ends it with a {@link
   * CancellationException}.
   */
  public void run(int threads, Listener listener) {
    checkRange("threads", threads, MAX_THREADS);
    ExecutorService pool = Cores.pool(threads);
    try {
      Deque<Pending> pending = new ArrayDeque<>();
      long done = 0;
      long next = first;
      for (Model model : models) {
        long end = (long) model.number() * repeats;
        for (; next < end; next += stride) {
          int repeat = (int) (next % repeats) + 1;
          Checkpoints checkpoints = listener.checkpoints(model.number(), repeat);
          Pending run =
              new Pending(pool, progress -> runs.run(model, repeat, progress, checkpoints));
          pool.execute(run.task);
          pending.add(run);
          if (pending.size() >= threads * RUNS_AHEAD_PER_THREAD) {
            deliver(pending, done++, listener);
          }
        }
      }
      while (!pending.isEmpty()) {
        deliver(pending, done++, listener);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A run that has not been handed on. It ends early once its pool is shut down. */
  private static final class Pending {
    final FutureTask<Runs.Rows> task;
    volatile double share;

    Pending(ExecutorService pool, Function<Progress, Runs.Rows> run) {
      task =
          new FutureTask<>(
              () ->
                  run.apply(
                      (fraction, timeYr, radiusKm) -> {
                        if (pool.isShutdown()) {
                          throw new CancellationException();
                        }
                        share = fraction;
                      }));
    }
  }

  private static double underWay(Deque<Pending> pending) {
    return pending.stream().mapToDouble(run -> run.share).sum();
  }

  private static void deliver(Deque<Pending> pending, long done, Listener listener) {
    Runs.Rows rows = null;
    while (rows == null) {
      try {
        rows = pending.element().task.get(TICK_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        listener.progress(done, underWay(pending));
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The sweep was interrupted.");
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(failed.getCause());
      }
    }
    pending.remove();
    listener.annuli(rows.annuli());
    listener.finished(rows.summary(), rows.history());
    listener.progress(done + 1, underWay(pending));
  }

  private static void checkRange(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new InvalidInputException(
          name + " is " + value + "; it must be a whole number from 1 to " + most + ".");
    }
  }
}
