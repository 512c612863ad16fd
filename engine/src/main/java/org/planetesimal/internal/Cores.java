package org.planetesimal.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the threads that work for the calling thread, until it is closed. The engine shares
 * work through parallel streams, which keep to the pool that they are started in. Without a limit
 * that is Java's common pool.
 */
public final class Cores implements AutoCloseable {
  private static final ThreadLocal<Cores> CURRENT = new ThreadLocal<>();

  /** Longer than any run, so that a pool keeps its first thread, for which nothing was lent. */
  private static final long KEEP_DAYS = 3650;

  private final Lender lender;
  private final ForkJoinPool pool;

  /** A host that counts the threads at work, as KNIME does. */
  @FunctionalInterface
  public interface Lender {
    /** Has no count of its own. */
    Lender ALWAYS = () -> Optional.of(() -> {});

    /** Grants one more thread, if there is room, and returns the way to give it back. */
    Optional<Runnable> lend();
  }

  private Cores(int most, Lender lender) {

    this.lender = lender;
    pool = newPool(most, lender);
  }

  /** Allows so many threads. The first stands in for the caller, and each other must be lent. */
  public static Cores limit(int most, Lender lender) {
    Cores cores = new Cores(most, lender);
    CURRENT.set(cores);
    return cores;
  }

  /** Does work that may use parallel streams, within the calling thread's limit. */
  public static <T> T call(Supplier<T> work) {
    Cores cores = CURRENT.get();
    if (cores == null) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, cores.pool).join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  /** Returns a new pool of at most so many threads, lent as the calling thread's are. */
  public static ExecutorService pool(int threads) {
    Cores cores = CURRENT.get();
    return newPool(threads, cores == null ? Lender.ALWAYS : cores.lender);
  }

  @Override
  public void close() {
    CURRENT.remove();
    pool.shutdownNow();
  }

  private static ForkJoinPool newPool(int threads, Lender lender) {
    AtomicBoolean first = new AtomicBoolean(true);
    ForkJoinPool.ForkJoinWorkerThreadFactory factory =
        pool ->
            (first.getAndSet(false) ? Lender.ALWAYS : lender)
                .lend()
                .map(giveBack -> new Worker(pool, giveBack))
                .orElse(null);
    // A thread that waits is not replaced, as the limit would then not hold.
    return new ForkJoinPool(
        threads, factory, null, false, threads, threads, 0, full -> true, KEEP_DAYS, TimeUnit.DAYS);
  }

  private static final class Worker extends ForkJoinWorkerThread {
    private final Runnable giveBack;

    Worker(ForkJoinPool pool, Runnable giveBack) {
      super(pool);
      this.giveBack = giveBack;
    }

    @Override
    protected void onTermination(@Nullable Throwable failure) {
      giveBack.run();
      super.onTermination(failure);
    }
  }
}
