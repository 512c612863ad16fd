package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Folders;

/** In a new JVM with another locale, compares the saved workflow with the same one built afresh. */
class ReopenedTest extends WithFlow {
  private Flow reopened;
  private Node fresh;

  @BeforeEach
  void openSavedWorkflow() throws Exception {
    assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
    reopened = Flow.open(Folders.copy(SavedWorkflowTest.folder(), folder.resolve("saved")));
    fresh = SavedWorkflowTest.addFourNodes(flow);
  }

  @AfterEach
  void closeSavedWorkflow() throws Exception {
    reopened.close();
  }

  @Test
  void theNodesAreStillExecutedWithTheSameTables() throws Exception {
    assertThat(reopened.nodes()).hasSize(4).allMatch(node -> node.state().isExecuted());

    assertThat(reopened.only(ANALYSE_GROWTH).tables())
        .isEqualTo(flow.only(ANALYSE_GROWTH).tables());
  }

  @Test
  void theViewsOpenWithoutRunningAgain() throws Exception {
    assertThat(Views.of(reopened.only(ANALYSE_GROWTH)).equals(Views.of(flow.only(ANALYSE_GROWTH))))
        .as("the same page of Analyse Growth")
        .isTrue();
    assertThat(Views.ofPort(reopened.only(VELOCITY_EVOLVE)).equals(Views.ofPort(fresh)))
        .as("the same page of the port")
        .isTrue();
  }

  @Test
  void continuingFromTheReloadedPortIsContinuingInMemory() throws Exception {
    Node continued = reopened.only(VELOCITY_EVOLVE).then(COAGULATE).then(ANALYSE_GROWTH);

    assertThat(continued.tables()).isEqualTo(fresh.then(COAGULATE).then(ANALYSE_GROWTH).tables());
    assertThat(continued.table(SUMMARY).number("r_max_km")).isGreaterThanOrEqualTo(1000);
  }

  @Test
  void joiningAReloadedStageIsJoiningInMemory() throws Exception {
    Node joined = reopened.only(COAGULATE).then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH);

    assertThat(joined.tables()).isEqualTo(flow.only(ANALYSE_GROWTH).tables());
  }
}
