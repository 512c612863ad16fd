package org.planetesimal.internal.solver.disc;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shares jobs that do not touch one another among the cores. */
final class Parallel {
  private Parallel() {}

  /** Each core takes the next job as it comes free. */
  static <T> void forEach(List<T> jobs, Consumer<T> work) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, jobs.size())
        .parallel()
        .forEach(
            unused -> {
              for (int at = next.getAndIncrement(); at < jobs.size(); at = next.getAndIncrement()) {
                work.accept(jobs.get(at));
              }
            });
  }
}
