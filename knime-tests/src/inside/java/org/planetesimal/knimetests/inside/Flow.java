package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowEvent;
import org.knime.core.node.workflow.WorkflowListener;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.planetesimal.knimetests.Folders;

/** An open KNIME workflow. */
record Flow(WorkflowManager manager, Path folder) implements AutoCloseable {
  static Flow create(Path folder) throws Exception {
    WorkflowCreationHelper helper = new WorkflowCreationHelper(context(Folders.empty(folder)));
    String name = folder.getFileName().toString();
    return new Flow(WorkflowManager.ROOT.createAndAddProject(name, helper), folder);
  }

  /** Opens a saved workflow, of which KNIME must have nothing to complain. */
  static Flow open(Path folder) throws Exception {
    WorkflowLoadResult result = load(folder);
    assertThat(result.getType())
        .as(result.getFilteredError("", LoadResultEntryType.Warning))
        .isEqualTo(LoadResultEntryType.Ok);
    return new Flow(result.getWorkflowManager(), folder);
  }

  static Flow openDespiteComplaints(Path folder) throws Exception {
    return new Flow(load(folder).getWorkflowManager(), folder);
  }

  static WorkflowLoadResult load(Path folder) throws Exception {
    return WorkflowManager.loadProject(
        folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }

  /** Adds a node as the node repository does: by the name under which its factory is registered. */
  Node add(Kind kind) throws Exception {
    NodeFactory<?> factory =
        NodeFactoryProvider.getInstance()
            .getNodeFactory(kind.factory())
            .orElseThrow(() -> new AssertionError("KNIME does not know " + kind.factory()));
    return node(
        manager.addNodeAndApplyContext(factory, (ModifiableNodeCreationConfiguration) null, -1));
  }

  Node node(NodeID id) {
    return new Node(this, (NativeNodeContainer) manager.getNodeContainer(id));
  }

  /** Leaves out metanodes and components. */
  List<Node> nodes() {
    return manager.getNodeContainers().stream()
        .filter(NativeNodeContainer.class::isInstance)
        .map(node -> node(node.getID()))
        .toList();
  }

  List<Node> nodes(Kind kind) {
    return nodes().stream().filter(node -> node.factoryId().equals(kind.factory())).toList();
  }

  Node only(Kind kind) {
    assertThat(nodes(kind)).as("nodes of kind %s", kind).hasSize(1);
    return nodes(kind).get(0);
  }

  /** Moves nodes into a new metanode, and returns its inside. */
  Flow intoMetanode(Node... nodes) {
    NodeID[] ids = Stream.of(nodes).map(Node::id).toArray(NodeID[]::new);
    NodeID metanode =
        manager
            .collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], "Inside")
            .getCollapsedMetanodeID();
    return new Flow((WorkflowManager) manager.getNodeContainer(metanode), folder);
  }

  /** Moves nodes into a new component, and returns its inside. */
  Flow intoComponent(Node... nodes) {
    NodeID id = intoMetanode(nodes).manager.getID();
    manager.convertMetaNodeToSubNode(id);
    return new Flow(((SubNodeContainer) manager.getNodeContainer(id)).getWorkflowManager(), folder);
  }

  void awaitRest() throws InterruptedException {
    assertThat(manager.waitWhileInExecution(4, TimeUnit.MINUTES)).as("execution ends").isTrue();
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() throws InterruptedException {
    manager.cancelExecution();
    awaitRest();
    // KNIME keeps views by node id until another thread hears of this. The next flow has the same
    // ids.
    CountDownLatch heard = new CountDownLatch(1);
    WorkflowListener last =
        event -> {
          if (event.getType() == WorkflowEvent.Type.NODE_REMOVED
              && event.getOldValue() == manager) {
            heard.countDown();
          }
        };
    WorkflowManager.ROOT.addListener(last);
    WorkflowManager.ROOT.removeProject(manager.getID());
    assertThat(heard.await(1, TimeUnit.MINUTES)).as("KNIME reports the workflow closed").isTrue();
    WorkflowManager.ROOT.removeListener(last);
  }
}
