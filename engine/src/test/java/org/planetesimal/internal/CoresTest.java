package org.planetesimal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Analysis;
import org.planetesimal.Checkpoints;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.Tables;
import org.planetesimal.sweep.Sweep;

@SuppressWarnings("try")
class CoresTest {
  private static final Settings DISC = settings("annuli=4 mass_ratio=2 until_time_yr=1e5");

  @ParameterizedTest
  @CsvSource({"1, 9, 1", "4, 0, 1", "4, 1, 2", "3, 9, 3"})
  void workKeepsToTheLimitAndToWhatIsLent(int limit, int free, int threads)
      throws InterruptedException {
    AtomicInteger left = new AtomicInteger(free);
    CountDownLatch givenBack = new CountDownLatch(threads - 1);
    Cores.Lender lender =
        () -> left.getAndDecrement() > 0 ? Optional.of(givenBack::countDown) : Optional.empty();
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    CountDownLatch allAtWork = new CountDownLatch(threads);
    try (Cores cores = Cores.limit(limit, lender)) {
      Cores.call(
          () ->
              IntStream.range(0, 200)
                  .parallel()
                  .mapToObj(
                      job -> {
                        if (seen.add(Thread.currentThread())) {
                          allAtWork.countDown();
                        }
                        return await(allAtWork);
                      })
                  .toList());
    }
    assertThat(seen).hasSize(threads);
    assertThat(givenBack.await(10, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aDiscRunsWithinTheLimitAndGivesTheSameBytes() {
    Set<Integer> parallelism = new HashSet<>();
    Ensemble limited;
    try (Cores cores = Cores.limit(1, Cores.Lender.ALWAYS)) {
      limited =
          Ensemble.start(DISC)
              .evolve(
                  DISC,
                  (fraction, timeYr, radiusKm) ->
                      parallelism.add(ForkJoinTask.getPool().getParallelism()));
    }
    assertThat(parallelism).containsExactly(1);
    assertThat(Runs.bytes(limited)).isEqualTo(Runs.bytes(run(DISC)));
  }

  @Test
  void theTablesRatesAreWorkedOutWithinTheLimit() {
    Ensemble disc = run(DISC);
    AtomicInteger asked = new AtomicInteger();
    Cores.Lender counting =
        () -> {
          asked.incrementAndGet();
          return Optional.empty();
        };
    try (Cores cores = Cores.limit(2, counting)) {
      Analysis.of(disc).history();
    }
    assertThat(asked.get()).isPositive();
  }

  @Test
  void aCancellationReachesTheCaller() {
    try (Cores cores = Cores.limit(2, Cores.Lender.ALWAYS)) {
      assertThatThrownBy(
              () ->
                  Ensemble.start(DISC)
                      .evolve(
                          DISC,
                          (fraction, timeYr, radiusKm) -> {
                            throw new IllegalStateException("cancelled");
                          }))
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("cancelled");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, true", "8, false"})
  void aSweepsDiscsKeepToItsThreadsAndToWhatIsLent(int threads, boolean lends) {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    Table models =
        new Table(List.of(new Column("seed", Column.Type.INTEGER, "")), List.of(List.of(1L)));
    try (Cores cores = Cores.limit(8, lends ? Cores.Lender.ALWAYS : Optional::empty)) {
      Sweep.of(models, DISC, 2)
          .run(
              threads,
              new Sweep.Listener() {
                @Override
                public void finished(List<Object> summary, List<List<Object>> history) {}

                @Override
                public Checkpoints checkpoints(int model, int repeat) {
                  return new Checkpoints() {
                    @Override
                    public Optional<byte[]> latest() {
                      return Optional.empty();
                    }

                    @Override
                    public boolean isDue() {
                      IntStream.range(0, 64)
                          .parallel()
                          .forEach(job -> seen.add(Thread.currentThread()));
                      return false;
                    }

                    @Override
                    public void save(byte[] checkpoint) {}
                  };
                }
              });
    }
    assertThat(seen).hasSize(1);
  }

  @Test
  void aSweepsProgressCountsRunsThatAreUnderWay() {
    CountDownLatch seen = new CountDownLatch(1);
    Sweep.of(Tables.of("seed", 1), settings("radius_km=8 mass_ratio=2"), 1)
        .run(
            1,
            new Sweep.Listener() {
              @Override
              public void finished(List<Object> summary, List<List<Object>> history) {}

              @Override
              public void progress(long done, double underWay) {
                if (done == 0 && underWay > 0) {
                  seen.countDown();
                }
              }

              @Override
              public Checkpoints checkpoints(int model, int repeat) {
                return new Checkpoints() {
                  private int steps;

                  @Override
                  public Optional<byte[]> latest() {
                    return Optional.empty();
                  }

                  /** Holds the run until its progress has been seen. */
                  @Override
                  public boolean isDue() {
                    return ++steps == 100 && !await(seen);
                  }

                  @Override
                  public void save(byte[] checkpoint) {}
                };
              }
            });
    assertThat(seen.getCount()).isZero();
  }

  private static boolean await(CountDownLatch latch) {
    try {
      return latch.await(10, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
