package org.planetesimal.validation.runs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** Runs models on all cores, each model and seed once, for any number of asking threads. */
public final class Runs implements AutoCloseable {
  /** Enough where seeds agree closely, and all that a fine grid can afford. */
  public static final int FEW_SEEDS = 9;

  /** For evolving velocities, where late growth is truly random. */
  public static final int MANY_SEEDS = 101;

  /** For variants of such a model that are only reported, without a band. */
  public static final int UNBANDED_SEEDS = 33;

  /** A grid with a smaller mass ratio is too slow for many seeds. */
  private static final double FINEST_WITH_MANY_SEEDS = 1.25;

  private final Map<List<String>, CompletableFuture<Run>> started = new ConcurrentHashMap<>();
  private final ExecutorService cores =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

  /** Returns the runs with seeds 1 to {@code count}. */
  public List<Run> seeds(Settings model, int count) {
    return all(
        LongStream.rangeClosed(1, count).mapToObj(seed -> model.with(Setting.SEED, seed)).toList());
  }

  /** Returns the run with seed 1, which is the one that figures show. */
  public Run first(Settings model) {
    return seeds(model, 1).get(0);
  }

  /** Takes the number of seeds from the kind of model alone, never from a result. */
  public Estimate median(Settings model, ToDoubleFunction<Run> measure) {
    boolean many =
        !model.isOn(Setting.CONSTANT_VELOCITY)
            && model.number(Setting.MASS_RATIO) >= FINEST_WITH_MANY_SEEDS;
    return median(model, many ? MANY_SEEDS : FEW_SEEDS, measure);
  }

  public Estimate median(Settings model, int count, ToDoubleFunction<Run> measure) {
    return Estimate.of(seeds(model, count).stream().mapToDouble(measure).toArray());
  }

  private List<Run> all(List<Settings> models) {
    List<CompletableFuture<Run>> futures = models.stream().map(this::start).toList();
    return futures.stream().map(CompletableFuture::join).toList();
  }

  private CompletableFuture<Run> start(Settings model) {
    // Keyed by values, so that setting a default explicitly makes no second run.
    return started.computeIfAbsent(
        Stream.of(Setting.values()).map(model::text).toList(),
        key -> CompletableFuture.supplyAsync(() -> Run.of(model), cores));
  }

  @Override
  public void close() {
    cores.shutdownNow();
  }
}
