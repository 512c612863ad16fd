package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Runs with a plugin that finds neither KNIME's types for views, nor those for workflows. */
class ChangedKnimeTest extends WithFlow {
  @ParameterizedTest
  @EnumSource(names = {"ANALYSE_GROWTH", "COMPARE", "GROWTH_FIGURE", "PARAMETER_SWEEP"})
  void aNodeLosesItsViewAndStillRuns(Kind kind) throws Exception {
    Node node = runnable(kind).execute();

    assertThat(NodeViewManager.hasNodeView(node.container())).isFalse();
    assertThat(NodeDialogManager.hasNodeDialog(node.container())).isTrue();
    assertThat(node.message()).isEmpty();
  }

  @Test
  void thePortLosesItsViewAndEveryNodeOfAChainRuns() throws Exception {
    Node first = runnable(Kind.COAGULATE);
    first.then(Kind.VELOCITY_EVOLVE).execute();

    assertThat(first.container().getOutPort(1).getPortObject().getSummary()).startsWith("100 kyr");
    assertThat(PortViewManager.getPortViews(first.container().getOutPort(1).getPortType()))
        .isNull();
  }
}
