package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.Node;
import org.knime.core.node.NodeSettings;

public class NativeNodeContainer extends NodeContainer {
  NativeNodeContainer() {}

  public native Node getNode();

  public native NodeSettings getModelSettingsUsingFlowObjectStack() throws InvalidSettingsException;
}
