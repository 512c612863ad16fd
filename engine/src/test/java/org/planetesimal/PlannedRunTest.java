package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A stage that is planned first and run later. */
class PlannedRunTest {
  private static final Settings FIRST =
      Settings.defaults().with(Setting.RADIUS_KM, 8).with(Setting.UNTIL_TIME_YR, 1e5);
  private static final Settings SECOND = FIRST.with(Setting.UNTIL_TIME_YR, 2e5);

  private final Ensemble start = Ensemble.start(FIRST);
  private final Ensemble once = start.coagulate(FIRST, Progress.NONE);
  private final Ensemble twice = once.coagulate(SECOND, Progress.NONE);

  private static byte[] saved(Ensemble ensemble) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    EnsembleFormat.write(ensemble, bytes);
    return bytes.toByteArray();
  }

  @Test
  void oneRunOfThePlanIsTheChainOfRuns() throws IOException {
    Plan coupled = twice.plan().evolveVelocities(SECOND);
    byte[] chained = saved(twice.evolveVelocities(SECOND, Progress.NONE));

    assertThat(saved(once.run(coupled, Progress.NONE))).isEqualTo(chained);
    assertThat(saved(twice.run(coupled, Progress.NONE))).isEqualTo(chained);
  }

  @Test
  void theFirstStagesAreTheEnsembleAsItWas() throws IOException {
    assertThat(saved(twice.firstStages(0))).isEqualTo(saved(start));
    assertThat(saved(twice.firstStages(1))).isEqualTo(saved(once));
  }

  @Test
  void aPlanThatDoesNotGoOnFromTheEnsembleIsRefused() {
    for (Plan other :
        List.of(
            start.plan(),
            Plan.start(FIRST.with(Setting.SEED, 2)).coagulate(FIRST),
            start.plan().evolve(FIRST).evolve(SECOND),
            twice.plan().coagulate(SECOND))) {
      assertThatThrownBy(() -> once.run(other, Progress.NONE))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("no stage that goes on");
    }
  }
}
