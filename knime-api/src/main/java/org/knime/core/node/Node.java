package org.knime.core.node;

public final class Node {
  private Node() {}

  public native NodeFactory<NodeModel> getFactory();
}
