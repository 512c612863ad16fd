package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.port.PortViewManager;

/** Runs first, before any node has been loaded. */
class StartUpTest {
  @Test
  void thePortHasItsViewOnceKnimeCanOpenWorkflows() {
    // KNIME runs what is registered for start-up as it makes this.
    assertThat(WorkflowManager.ROOT).isNotNull();
    PortType ensemble =
        PortTypeRegistry.getInstance().availablePortTypes().stream()
            .filter(type -> type.getName().equals("Planetesimal Ensemble"))
            .findFirst()
            .orElseThrow();

    assertThat(PortViewManager.getPortViews(ensemble)).isNotNull();
  }
}
