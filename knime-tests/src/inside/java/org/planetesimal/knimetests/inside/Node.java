package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.ImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.ConfigEntries;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.missing.MissingNodeFactory;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;

/** A node in a workflow. Ports count as in KNIME: 0 carries flow variables, and data start at 1. */
record Node(Flow flow, NativeNodeContainer container) {
  static final int SUMMARY = 1;
  static final int HISTORY = 2;
  static final int DISTRIBUTION = 3;
  static final int ANNULI = 4;
  static final int BINS = 1;
  static final int FIT = 2;

  /** A change to a tree of settings. */
  interface Edit {
    void apply(NodeSettings settings) throws Exception;
  }

  NodeID id() {
    return container.getID();
  }

  String factoryId() {
    NodeFactory<?> factory = container.getNode().getFactory();
    return factory instanceof MissingNodeFactory missing
        ? missing.getNodeAndBundleInfo().getFactoryClass().orElseThrow()
        : factory.getFactoryId();
  }

  /** Whether this KNIME lacks the node, and shows a placeholder for it. */
  boolean isMissing() {
    NodeFactory<?> factory = container.getNode().getFactory();
    return factory instanceof MissingNodeFactory;
  }

  /** Where the node was last saved. */
  Path settingsFile() {
    return container.getNodeContainerDirectory().getFile().toPath().resolve("settings.xml");
  }

  /** Adds a node behind this one's first output. */
  Node then(Kind kind) throws Exception {
    return flow.add(kind).from(this, 1, 1);
  }

  Node from(Node source, int outPort, int inPort) {
    manager().addConnection(source.id(), outPort, id(), inPort);
    return this;
  }

  /** The node at this one's first input. */
  Node source() {
    return flow.node(manager().getIncomingConnectionFor(id(), 1).getSource());
  }

  /** Adds an input to Growth Figure, as the plus on the node does, and connects it. */
  Node alsoFrom(Node source) {
    Node widened = withPort("Further ensemble");
    return widened.from(source, 1, widened.container.getNrInPorts() - 1);
  }

  /** Adds a port of that name, as the plus on the node does. The result takes this node's place. */
  Node withPort(String name) {
    ModifiableNodeCreationConfiguration creation =
        container.getNode().getCopyOfCreationConfig().orElseThrow();
    ExtendablePortGroup group =
        creation.getPortConfig().orElseThrow().getExtendablePorts().get(name);
    group.addPort(group.getSupportedPortTypes()[0]);
    manager().replaceNode(id(), creation);
    return flow.node(id());
  }

  /** The file that Growth Figure's image would be written as. */
  byte[] image() throws Exception {
    ImagePortObject port = (ImagePortObject) execute().container.getOutPort(1).getPortObject();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ((ImageValue) port.toDataCell()).getImageContent().save(bytes);
    return bytes.toByteArray();
  }

  NodeSettings settings() {
    return container.getNodeSettings();
  }

  NodeSettings modelSettings() throws InvalidSettingsException {
    return settings().getNodeSettings("model");
  }

  List<String> keys() throws InvalidSettingsException {
    return List.copyOf(modelSettings().keySet());
  }

  Node edit(Edit edit) throws Exception {
    NodeSettings settings = settings();
    edit.apply(settings);
    manager().loadNodeSettings(id(), settings);
    return this;
  }

  Node editModel(Edit edit) throws Exception {
    return edit(settings -> edit.apply(settings.getNodeSettings("model")));
  }

  /**
   * Sets a setting that the node has: a switch to a Boolean, any other to what the value prints as.
   */
  Node set(String key, Object value) throws Exception {
    assertThat(keys()).as("settings of %s", this).contains(key);
    return editModel(
        model -> {
          if (value instanceof Boolean on) {
            model.addBoolean(key, on);
          } else if (model.getEntry(key).getType() == ConfigEntries.xint) {
            model.addInt(key, Integer.parseInt(value.toString()));
          } else {
            model.addString(key, value.toString());
          }
        });
  }

  /** Lets the flow variable of that name overwrite a setting, as the dialog's button does. */
  Node bind(String key, String variable) throws Exception {
    return edit(
        settings -> {
          SettingsFile.branch(settings, "variables").addString("version", "V_2019_09_13");
          NodeSettings binding = SettingsFile.branch(settings, "variables/tree/" + key);
          binding.addString("used_variable", variable);
          binding.addString("exposed_variable", null);
        });
  }

  Node bind(String key, FlowVariable variable) throws Exception {
    manager().addWorkflowVariables(false, variable);
    return bind(key, variable.getName());
  }

  /** Copies and pastes the node, with its incoming connections. */
  Node copy() {
    WorkflowCopyContent content =
        WorkflowCopyContent.builder().setNodeIDs(id()).setIncludeInOutConnections(false).build();
    Node copy = flow.node(manager().copyFromAndPasteHere(manager(), content).getNodeIDs()[0]);
    manager()
        .getIncomingConnectionsFor(id())
        .forEach(in -> copy.from(flow.node(in.getSource()), in.getSourcePort(), in.getDestPort()));
    return copy;
  }

  void start() {
    manager().executeUpToHere(id());
  }

  /** Executes the node and those before it, whatever comes of it. */
  Node attempt() throws InterruptedException {
    start();
    flow.awaitRest();
    return this;
  }

  Node execute() throws InterruptedException {
    attempt();
    assertThat(state().isExecuted())
        .as("%s executes; the workflow is %s", this, flow.nodes())
        .isTrue();
    return this;
  }

  void reset() {
    manager().resetAndConfigureNode(id());
  }

  NodeContainerState state() {
    return container.getNodeContainerState();
  }

  /** The warning or error that KNIME shows on the node. */
  String message() {
    return container.getNodeMessage().getMessage();
  }

  NodeMessage.Type messageType() {
    return container.getNodeMessage().getMessageType();
  }

  DataTableSpec spec(int port) {
    return (DataTableSpec) container.getOutPort(port).getPortObjectSpec();
  }

  Rows table(int port) throws InterruptedException {
    return Rows.of((BufferedDataTable) execute().container.getOutPort(port).getPortObject());
  }

  /** The tables at all outputs. */
  List<Rows> tables() throws InterruptedException {
    List<Rows> tables = new ArrayList<>();
    for (int port = 1; port < container.getNrOutPorts(); port++) {
      tables.add(table(port));
    }
    return tables;
  }

  private WorkflowManager manager() {
    return flow.manager();
  }

  @Override
  public String toString() {
    return container.getNameWithID() + " (" + state() + ") " + message();
  }
}
