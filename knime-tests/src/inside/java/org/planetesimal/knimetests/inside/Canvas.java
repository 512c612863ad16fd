package org.planetesimal.knimetests.inside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.core.node.workflow.WorkflowSaveHelper;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;
import org.planetesimal.knimetests.Folders;

/** An example being laid out on a grid, under a note that explains it. */
final class Canvas implements AutoCloseable {
  private static final int COLUMN_WIDTH = 160;
  private static final int ROW_HEIGHT = 140;
  private static final int NOTE_HEIGHT = 220;
  private static final int NOTE_COLUMNS = 6;
  private static final int NOTE_BORDER_RGB = 0xFFD800;

  private record PlacedChart(Chart chart, int sourceId, int sourcePort, int[] bounds) {}

  private final Flow flow;
  private final List<PlacedChart> charts = new ArrayList<>();

  /** The paragraphs are plain text. */
  Canvas(Path folder, String heading, String... paragraphs) throws Exception {
    flow = Flow.create(folder);
    AnnotationData note = new AnnotationData();
    note.setContentType(ContentTypeEnum.HTML);
    note.setText("<h4>" + heading + "</h4><p>" + String.join("</p><p>", paragraphs) + "</p>");
    note.setDimension(0, 0, NOTE_COLUMNS * COLUMN_WIDTH, NOTE_HEIGHT);
    note.setBgColor(0xFFFFFF);
    note.setBorderColor(NOTE_BORDER_RGB);
    note.setBorderSize(2);
    flow.manager().addWorkflowAnnotation(note, -1);
    flow.manager()
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(String.join("\n\n", paragraphs))
                .withAuthor("The Planetesimal developers")
                .build());
  }

  Flow flow() {
    return flow;
  }

  Node place(int column, double row, String label, Node node) {
    int[] at = bounds(column, row);
    node.container()
        .setUIInformation(
            NodeUIInformation.builder().setNodeLocation(at[0], at[1], at[2], at[3]).build());
    node.container().getNodeAnnotation().copyFrom(label(label), false);
    return node;
  }

  void place(int column, double row, Node source, int port, Chart chart) {
    charts.add(new PlacedChart(chart, source.id().getIndex(), port, bounds(column, row)));
  }

  private static int[] bounds(int column, double row) {
    return new int[] {
      60 + column * COLUMN_WIDTH, NOTE_HEIGHT + 60 + (int) (row * ROW_HEIGHT), -1, -1
    };
  }

  private static AnnotationData label(String text) {
    AnnotationData label = new AnnotationData();
    label.setText(text);
    label.setAlignment(AnnotationData.TextAlignment.CENTER);
    label.setBgColor(0xFFFFFF);
    return label;
  }

  /** KNIME saves the workflow, and then the charts are added to its files. */
  @Override
  public void close() throws Exception {
    flow.manager()
        .save(flow.folder().toFile(), new WorkflowSaveHelper(false, false), new ExecutionMonitor());
    flow.close();
    Path artifacts = flow.folder().resolve(".artifacts");
    Files.delete(Folders.empty(artifacts));
    Files.deleteIfExists(flow.folder().resolve(".knimeLock"));
    for (PlacedChart placed : charts) {
      SettingsFile.edit(flow.folder().resolve("workflow.knime"), file -> add(placed, file));
    }
  }

  private void add(PlacedChart placed, NodeSettings workflow) throws Exception {
    NodeSettings nodes = workflow.getNodeSettings("nodes");
    int id = nodes.getChildCount() + 1;
    String file = placed.chart().nodeName() + " (#" + id + ")/settings.xml";
    NodeSettings settings = placed.chart().nodeFile();
    label(placed.chart().title()).save(settings.addNodeSettings("nodeAnnotation"));
    Files.createDirectories(flow.folder().resolve(file).getParent());
    SettingsFile.write(settings, flow.folder().resolve(file));

    NodeSettingsWO node = nodes.addNodeSettings("node_" + id);
    node.addInt("id", id);
    node.addString("node_settings_file", file);
    node.addBoolean("node_is_meta", false);
    node.addString("node_type", "NativeNode");
    node.addString("ui_classname", NodeUIInformation.class.getName());
    node.addNodeSettings("ui_settings").addIntArray("extrainfo.node.bounds", placed.bounds());

    NodeSettings connections = workflow.getNodeSettings("connections");
    NodeSettingsWO connection =
        connections.addNodeSettings("connection_" + connections.getChildCount());
    connection.addInt("sourceID", placed.sourceId());
    connection.addInt("destID", id);
    connection.addInt("sourcePort", placed.sourcePort());
    connection.addInt("destPort", 1);
  }
}
