package org.planetesimal.validation.harness;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.validation.harness.Outcome.Part;
import org.planetesimal.validation.runs.Runs;

/**
 * Works out all rows and exhibits at once. Each gets a thread of its own, which mostly waits for
 * {@link Runs}. So all models are queued early, and no core is idle.
 */
public final class Evaluation {
  private static final int PROGRESS_LINES = 25;

  private final Runs runs;
  private final ExecutorService rowThreads;
  private final PrintWriter progress;
  private final int total;
  private int finished;

  private Evaluation(Runs runs, ExecutorService rowThreads, PrintWriter progress, int total) {
    this.runs = runs;
    this.rowThreads = rowThreads;
    this.progress = progress;
    this.total = total;
  }

  public static Outcome of(List<Topic> topics, PrintWriter progress) {
    int total = topics.stream().mapToInt(t -> t.checks().size() + t.exhibits().size()).sum();
    ExecutorService rowThreads = Executors.newCachedThreadPool(Evaluation::daemon);
    try (Runs runs = new Runs()) {
      Evaluation evaluation = new Evaluation(runs, rowThreads, progress, total);
      evaluation.report();
      List<CompletableFuture<Part>> parts = topics.stream().map(evaluation::start).toList();
      return new Outcome(joined(parts));
    } finally {
      rowThreads.shutdownNow();
    }
  }

  /** After a failure, threads still waiting for their runs must not keep Java alive. */
  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "validation");
    thread.setDaemon(true);
    return thread;
  }

  private CompletableFuture<Part> start(Topic topic) {
    List<CompletableFuture<Result>> results = start(topic.checks(), Check::run);
    List<CompletableFuture<Consumer<Page>>> exhibits = start(topic.exhibits(), Exhibit::run);
    return CompletableFuture.supplyAsync(
        () -> new Part(topic, joined(results), joined(exhibits)), rowThreads);
  }

  private <T, R> List<CompletableFuture<R>> start(List<T> items, BiFunction<T, Runs, R> work) {
    List<CompletableFuture<R>> futures = new ArrayList<>();
    for (T item : items) {
      futures.add(
          CompletableFuture.supplyAsync(() -> work.apply(item, runs), rowThreads)
              .whenComplete((result, failure) -> finishOne()));
    }
    return futures;
  }

  private static <T> List<T> joined(List<CompletableFuture<T>> futures) {
    return futures.stream().map(CompletableFuture::join).toList();
  }

  private synchronized void finishOne() {
    finished++;
    if (finished * PROGRESS_LINES / total > (finished - 1) * PROGRESS_LINES / total) {
      report();
    }
  }

  private synchronized void report() {
    progress.println("Validating: " + finished + " of " + total + " rows and figures done");
    progress.flush();
  }
}
