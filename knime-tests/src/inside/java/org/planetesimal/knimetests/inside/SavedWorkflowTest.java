package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Build;

/** Leaves an executed workflow for {@link ReopenedTest}, which runs in the next start of KNIME. */
class SavedWorkflowTest {
  static Path folder() {
    return Build.kept("saved workflow");
  }

  /** Adds the four nodes, and returns the last one that gives an ensemble. */
  static Node addFourNodes(Flow flow) throws Exception {
    Node coupled =
        flow.add(INITIAL_DISTRIBUTION)
            .set("density_g_cm3", 1.25)
            .then(COAGULATE)
            .set("until_radius_km", 100)
            .then(VELOCITY_EVOLVE);
    coupled.then(ANALYSE_GROWTH).execute();
    return coupled;
  }

  @Test
  void fourExecutedNodesAreSavedWithTheirData() throws Exception {
    try (Flow flow = Flow.create(folder())) {
      addFourNodes(flow);
      flow.save();

      assertThat(flow.manager().isDirty()).isFalse();
    }
    assertThat(folder().resolve("Velocity Evolve (#3)/port_1")).isNotEmptyDirectory();
  }
}
