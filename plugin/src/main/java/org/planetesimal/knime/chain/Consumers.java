package org.planetesimal.knime.chain;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** Finds the nodes that read an output, through the walls of metanodes and components. */
final class Consumers {
  private Consumers() {}

  static List<NodeContainer> of(NodeContainer node, int port) {
    return of(node.getParent(), node.getID(), port);
  }

  private static List<NodeContainer> of(WorkflowManager flow, NodeID source, int port) {
    List<NodeContainer> found = new ArrayList<>();
    for (ConnectionContainer connection : flow.getOutgoingConnectionsFor(source, port)) {
      found.addAll(behind(flow, connection.getDest(), connection.getDestPort()));
    }
    return found;
  }

  /** Inside a metanode, its own id stands for its ports. A component has two nodes for them. */
  private static List<NodeContainer> behind(WorkflowManager flow, NodeID target, int port) {
    if (target.equals(flow.getID())) {
      return of(flow, port);
    }
    if (flow.getDirectNCParent() instanceof SubNodeContainer around
        && target.equals(around.getVirtualOutNodeID())) {
      return of(around, port);
    }
    NodeContainer node = flow.getNodeContainer(target);
    if (node instanceof WorkflowManager metanode) {
      return of(metanode, target, port);
    }
    if (node instanceof SubNodeContainer component) {
      return of(component.getWorkflowManager(), component.getVirtualInNodeID(), port);
    }
    return List.of(node);
  }
}
