package org.knime.core.node.workflow;

public class NodeID {
  NodeID() {}

  @Override
  public native boolean equals(Object other);

  @Override
  public native int hashCode();
}
