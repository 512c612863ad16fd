package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.SCATTER_PLOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.planetesimal.knimetests.Build;
import org.planetesimal.knimetests.Folders;

/** The examples, taken from the .knwf files that users import. */
class ExamplesTest {
  @TempDir Path folder;

  static List<String> archives() throws IOException {
    List<Path> archives = Folders.files(Build.path("workflows/target"), ".knwf");
    assertThat(archives).hasSize(10);
    return archives.stream().map(archive -> archive.getFileName().toString()).toList();
  }

  private Path imported(String archive) throws IOException {
    List<Path> workflows =
        Folders.children(Folders.unzip(Build.path("workflows/target").resolve(archive), folder));
    assertThat(workflows).hasSize(1);
    return workflows.get(0);
  }

  @ParameterizedTest
  @MethodSource("archives")
  void loadsExecutesAndFeedsItsCharts(String archive) throws Exception {
    Path workflow = imported(archive);
    WorkflowLoadResult result = Flow.load(workflow);
    try (Flow flow = new Flow(result.getWorkflowManager(), workflow)) {
      List<Node> charts = flow.nodes(SCATTER_PLOT);
      // KNIME may complain of charts that it lacks, and so cannot configure, and of nothing else.
      assertThat(complaints(result))
          .allMatch(text -> text.contains(" Plot\" not available") || text.endsWith("to IDLE"));
      assertThat(flow.nodes())
          .allMatch(
              node ->
                  charts.contains(node) || node.state().isConfigured() && node.message().isEmpty());

      // One seed and a million years show that a sweep runs.
      for (Node sweep : flow.nodes(Kind.PARAMETER_SWEEP)) {
        sweep.set("repeats", 1).set("until_time_yr", "1 Myr");
      }
      // Likewise three annuli for a disc.
      for (Node start : flow.nodes(Kind.INITIAL_DISTRIBUTION)) {
        if (start.modelSettings().getString("preset").equals("outer_disc")) {
          start.set("annuli", 3);
        }
      }
      for (Node node : flow.nodes()) {
        if (!(charts.contains(node) && node.isMissing())) {
          node.start();
        }
      }
      flow.awaitRest();
      assertThat(flow.nodes())
          .allMatch(node -> node.state().isExecuted() || charts.contains(node) && node.isMissing());
      // Only the sweep's warning is a lesson.
      assertThat(flow.nodes())
          .filteredOn(
              node -> !charts.contains(node) && !flow.nodes(Kind.PARAMETER_SWEEP).contains(node))
          .extracting(Node::message)
          .containsOnly("");
      for (Node chart : charts) {
        assertPlotsColumnsThatExist(chart);
      }
    }
  }

  private static List<String> complaints(LoadResultEntry entry) {
    if (entry.getChildren().length == 0) {
      return entry.getType() == LoadResultEntryType.Ok ? List.of() : List.of(entry.getMessage());
    }
    return Arrays.stream(entry.getChildren()).flatMap(child -> complaints(child).stream()).toList();
  }

  private static void assertPlotsColumnsThatExist(Node chart) throws Exception {
    ConnectionContainer input = chart.flow().manager().getIncomingConnectionFor(chart.id(), 1);
    Rows table = chart.flow().node(input.getSource()).table(input.getSourcePort());
    NodeSettings view = SettingsFile.read(chart.settingsFile()).getNodeSettings("view");

    List<String> axes = List.of(view.getString("xAxisColumnV3"), view.getString("yAxisColumnV3"));
    String colour = view.getNodeSettings("colorColumnV2").getString("regularChoice");
    if (colour != null) {
      assertThat(table.column(colour)).hasOnlyElementsOfType(String.class);
    }
    assertThat(List.of(view.getString("customXAxisLabel"), view.getString("customYAxisLabel")))
        .noneMatch(label -> label.isBlank() || label.contains("_"));
    for (String axis : axes) {
      assertThat(new HashSet<>(table.column(axis)))
          .as("values of %s for %s", axis, chart)
          .filteredOn(Double.class::isInstance)
          .hasSizeGreaterThan(2);
    }
    assertThat(table.cells()).hasSizeLessThanOrEqualTo(view.getInt("maxRows"));
  }

  @Test
  void chartsHaveTheSettingsThatKnimeSaves() throws Exception {
    List<Path> charts =
        Folders.files(Build.path("workflows"), "settings.xml").stream()
            .filter(file -> file.getParent().getFileName().toString().contains(" Plot "))
            .toList();
    assertThat(charts).isNotEmpty();

    for (Path file : charts) {
      NodeSettings saved = SettingsFile.read(file);
      List<String> outline = new ArrayList<>();
      outline(saved.getNodeSettings("model"), "model", outline);
      outline(saved.getNodeSettings("view"), "view", outline);
      assertThat(outline).containsExactlyInAnyOrderElementsOf(expectedOutline());
    }
  }

  /** The path and type of every setting. An array counts as one. */
  private static void outline(NodeSettings tree, String path, List<String> lines) throws Exception {
    if (tree.getChildCount() == 0 || tree.containsKey("array-size")) {
      lines.add(path + " list");
      return;
    }
    for (String key : tree.keySet()) {
      if (tree.getEntry(key) instanceof NodeSettings branch) {
        outline(branch, path + "/" + key, lines);
      } else {
        lines.add(path + "/" + key + " " + tree.getEntry(key).getType().name().substring(1));
      }
    }
  }

  private static List<String> expectedOutline() throws IOException {
    return Files.readAllLines(Build.path("knime-tests/src/inside/chart-settings.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("archives")
  void isLabelledTidyAndFreeOfLocalPaths(String archive) throws Exception {
    Path workflow = imported(archive);
    for (Path file : Folders.files(workflow, "")) {
      assertThat(Files.readString(file))
          .as(file.toString())
          .doesNotContainPattern("[\">](/\\w|[A-Z]:\\\\|file:)");
    }
    try (Flow flow = Flow.openDespiteComplaints(workflow)) {
      assertThat(flow.manager().getAuthorInformation().getAuthor()).isEqualTo("Planetesimal");
      assertThat(flow.manager().getWorkflowAnnotations()).isNotEmpty();
      assertThat(flow.nodes())
          .noneMatch(node -> node.state().isExecuted())
          .noneMatch(node -> node.container().getNodeAnnotation().getText().isBlank())
          .map(node -> Arrays.toString(node.container().getUIInformation().getBounds()))
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @MethodSource("archives")
  void isFromTheOldestKnimeAndHasWhatTheHubShows(String archive) throws Exception {
    Path workflow = imported(archive);
    String createdBy =
        SettingsFile.read(workflow.resolve("workflow.knime")).getString("created_by");
    assertThat(Platform.getBundle("org.planetesimal.knime").getHeaders().get("Require-Bundle"))
        .contains("org.knime.core;bundle-version=\"[" + createdBy + ",");

    String preview =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(workflow.resolve("workflow.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    try (Flow flow = Flow.openDespiteComplaints(workflow)) {
      assertThat(flow.manager().getMetadata().getDescription().orElseThrow()).isNotBlank();
      assertThat(flow.manager().getMetadata().getTags())
          .contains("Astronomy")
          .hasSizeGreaterThan(3);
      for (Node node : flow.nodes()) {
        assertThat(preview)
            .contains(node.container().getNodeAnnotation().getText().lines().toList());
      }
    }
  }
}
