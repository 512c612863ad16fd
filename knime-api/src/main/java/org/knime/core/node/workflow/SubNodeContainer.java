package org.knime.core.node.workflow;

public final class SubNodeContainer extends NodeContainer implements NodeContainerParent {
  private SubNodeContainer() {}

  public native WorkflowManager getWorkflowManager();

  public native NodeID getVirtualInNodeID();

  public native NodeID getVirtualOutNodeID();
}
