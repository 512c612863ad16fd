package org.planetesimal.knime;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.knime.core.util.ThreadPool;
import org.planetesimal.internal.Cores;
import org.planetesimal.sweep.Sweep;

/** Keeps a node's work within KNIME's limit on threads. */
final class KnimeThreads {
  private KnimeThreads() {}

  /** The node's own place in KNIME's pool pays for one thread, and each other takes a free one. */
  @SuppressWarnings("try") // the limit only has to be open
  static void within(Runnable execution) {
    ThreadPool pool = ThreadPool.currentPool();
    try (Cores limit =
        Cores.limit(Sweep.allCores(), pool == null ? Cores.Lender.ALWAYS : () -> occupy(pool))) {
      execution.run();
    }
  }

  private static Optional<Runnable> occupy(ThreadPool pool) {
    Semaphore givenBack = new Semaphore(0);
    Runnable holdPlace = givenBack::acquireUninterruptibly;
    return pool.trySubmit(holdPlace) == null ? Optional.empty() : Optional.of(givenBack::release);
  }
}
