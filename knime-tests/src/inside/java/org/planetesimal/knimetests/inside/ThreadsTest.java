package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** A node takes each further thread from KNIME's pool, and none from Java's. */
class ThreadsTest extends WithFlow {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aDiscKeepsToKnimesLimit(int limit) throws Exception {
    Node disc = smallDisc().set("annuli", 8).then(COAGULATE).set("until_time_yr", "1e8");
    disc.source().execute();
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    long most = 0;
    pool.setMaxThreads(limit);
    try {
      while (workers() > 0) {
        Thread.sleep(1);
      }
      disc.start();
      while (disc.state().isExecutionInProgress()) {
        most = Math.max(most, workers());
        Thread.sleep(1);
      }
    } finally {
      pool.setMaxThreads(usual);
    }
    assertThat(disc.state().isExecuted()).isTrue();
    assertThat(most).isEqualTo(Math.min(limit, Runtime.getRuntime().availableProcessors()));
  }

  private static long workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(
            thread ->
                thread instanceof ForkJoinWorkerThread worker
                    && worker.getPool() != ForkJoinPool.commonPool()
                    && thread.getClass().getName().contains("planetesimal"))
        .count();
  }
}
