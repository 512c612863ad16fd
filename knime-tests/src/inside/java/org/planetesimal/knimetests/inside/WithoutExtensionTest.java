package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;

/** What a colleague who lacks the extension gets from {@link SavedTablesTest}'s files. */
class WithoutExtensionTest extends WithFlow {
  @BeforeAll
  static void knimeLacksOurPlugin() {
    assertThat(Platform.getBundle("org.planetesimal.knime")).isNull();
  }

  private Node reader(Path kept) throws Exception {
    return StockNodes.withFile(flow.add(Kind.TABLE_READER), kept.resolve("filtered.table"));
  }

  @Test
  void aTableMadeFromAPlainOneOpens() throws Exception {
    Path kept = SavedTablesTest.kept(true);

    assertThat(reader(kept).table(1).number("time_yr")).isEqualTo(1e5);
    try (Flow saved = Flow.openDespiteComplaints(kept.resolve("workflow"))) {
      assertThat(saved.only(Kind.PARAMETER_SWEEP).isMissing()).isTrue();
      assertThat(saved.only(Kind.ROW_FILTER).table(1).number("time_yr")).isEqualTo(1e5);
    }
  }

  /** The manual quotes these messages. */
  @Test
  void aTableMadeFromAFormattedOneDoesNot() throws Exception {
    Path kept = SavedTablesTest.kept(false);

    assertThat(reader(kept).attempt().message()).contains("Unable to read spec from file");
    WorkflowLoadResult result = Flow.load(kept.resolve("workflow"));
    try (Flow saved = new Flow(result.getWorkflowManager(), kept.resolve("workflow"))) {
      assertThat(saved.only(Kind.ROW_FILTER).state().isExecuted()).isFalse();
      assertThat(result.getFilteredError("", LoadResultEntryType.Warning))
          .contains("Can't load attached formatter");
    }
  }
}
