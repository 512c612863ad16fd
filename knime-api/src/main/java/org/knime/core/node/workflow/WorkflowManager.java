package org.knime.core.node.workflow;

import java.util.Set;

public final class WorkflowManager extends NodeContainer {
  private WorkflowManager() {}

  public native NodeContainerParent getDirectNCParent();

  public native NodeContainer getNodeContainer(NodeID id);

  public native Set<ConnectionContainer> getOutgoingConnectionsFor(NodeID id, int port);
}
