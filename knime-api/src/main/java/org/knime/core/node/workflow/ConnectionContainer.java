package org.knime.core.node.workflow;

public class ConnectionContainer {
  ConnectionContainer() {}

  public native NodeID getDest();

  public native int getDestPort();
}
