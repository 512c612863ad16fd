package org.planetesimal.knimetests.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.GROWTH_FIGURE;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.UnsupportedWorkflowVersionException;
import org.planetesimal.knimetests.Build;
import org.planetesimal.knimetests.Folders;

/** Every release leaves a fixture, and every later version must honour it. */
class CompatibilityTest {
  static final String PROMISES = "promises.txt";
  static final String WORKFLOW = "executed.knwf";

  /** Columns that come straight from the saved ensemble, however its analysis may improve. */
  private static final List<String> SAVED_STATE =
      List.of("snapshot", "time_yr", "mass_kg", "number", "h_m_s", "v_m_s");

  @TempDir Path folder;

  static Path fixtures() {
    return Build.path("knime-tests/fixtures");
  }

  static List<String> releases() throws IOException {
    return Folders.children(fixtures()).stream()
        .map(path -> path.getFileName().toString())
        .toList();
  }

  private Flow open(String release) throws Exception {
    Path archive = fixtures().resolve(release).resolve(WORKFLOW);
    Path workflow = Folders.unzip(archive, folder).resolve("workflow");
    try {
      return Flow.open(workflow);
    } catch (UnsupportedWorkflowVersionException laterKnime) {
      // KNIME 5.8.3 wrote the first fixture; an earlier one opens a copy that does not say so.
      SettingsFile.edit(
          workflow.resolve("workflow.knime"),
          file -> file.addString("created_by", Canvas.OLDEST_KNIME));
      return Flow.open(workflow);
    }
  }

  /** Every fixture begins with the paper's chain. */
  private static Node papersAnalysis(Flow flow) {
    return flow.nodes(ANALYSE_GROWTH).get(0);
  }

  private static Rows state(Node analysis) throws InterruptedException {
    return analysis.table(DISTRIBUTION).select(SAVED_STATE);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nodeIdsPortsSettingsAndColumnsAreStillThere(String release) throws Exception {
    List<String> broken =
        new ArrayList<>(Files.readAllLines(fixtures().resolve(release).resolve(PROMISES)));
    assertThat(broken).isNotEmpty();

    broken.removeAll(Promises.current(folder));

    assertThat(broken).as("broken promises").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theWorkflowOpensExecutedAndItsEnsemblesAreWhole(String release) throws Exception {
    try (Flow flow = open(release)) {
      assertThat(flow.nodes()).isNotEmpty().allMatch(node -> node.state().isExecuted());
      Node sweep = flow.only(Kind.PARAMETER_SWEEP);
      assertThat(Views.of(sweep)).containsAnyOf("<script", "Execute");
      assertThat(sweep.container().getNrInPorts()).isEqualTo(2);
      assertThat(sweep.tables()).hasSize(3).noneMatch(table -> table.cells().isEmpty());
      assertThat(papersAnalysis(flow).tables()).hasSize(3);

      for (Node analysis : flow.nodes(ANALYSE_GROWTH)) {
        assertThat(Views.of(analysis)).contains("<script");
        assertThat(analysis.tables()).noneMatch(table -> table.cells().isEmpty());
        assertThat(state(analysis.source().then(ANALYSE_GROWTH)))
            .as("the ensemble before %s", analysis)
            .isEqualTo(state(analysis));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theWorkflowContinuesAndRunsAgain(String release) throws Exception {
    try (Flow flow = open(release)) {
      Node continued =
          papersAnalysis(flow)
              .source()
              .then(COAGULATE)
              .set("until_radius_km", 60)
              .then(ANALYSE_GROWTH);
      assertThat(continued.table(SUMMARY).number("r_max_km")).isGreaterThanOrEqualTo(60);

      flow.manager().resetAndConfigureAll();
      assertThat(flow.manager().executeAllAndWaitUntilDone()).as("%s", flow.nodes()).isTrue();
    }
  }

  /** The other chains may change, as their physics is corrected. */
  @Test
  void theSecondReleasesPaperModelGivesTheSameNumbersAgain() throws Exception {
    try (Flow flow = open("0.2.0")) {
      Node analysis = papersAnalysis(flow);
      Rows stored = state(analysis);

      flow.manager().resetAndConfigureAll();

      assertThat(analysis.state().isExecuted()).isFalse();
      assertThat(state(analysis)).isEqualTo(stored);
    }
  }

  @Test
  void theSecondReleasesDustAnnuliFitAndFigureAreReadable() throws Exception {
    try (Flow flow = open("0.2.0")) {
      assertThat(Kind.ours()).allMatch(kind -> !flow.nodes(kind).isEmpty());
      Rows fragmented = flow.only(FRAGMENT).then(ANALYSE_GROWTH).table(SUMMARY);
      List<Node> analyses = flow.nodes(ANALYSE_GROWTH);

      assertThat(fragmented.cell("collision_rate")).isEqualTo("inaba");
      assertThat(fragmented.number("dust_kg"))
          .isPositive()
          .isEqualTo(analyses.get(1).table(SUMMARY).number("dust_kg"));
      assertThat(analyses.get(2).table(Node.ANNULI).column("annulus")).containsExactly(0L, 1L, 2L);
      assertThat(flow.only(COMPARE).tables()).hasSize(2).noneMatch(t -> t.cells().isEmpty());
      assertThat(Views.of(flow.only(COMPARE))).contains("<script");
      assertThat(flow.only(GROWTH_FIGURE).image()).asString(UTF_8).contains("<svg");
    }
  }

  @Test
  void theSecondReleasesFragmentingRingAndDiscContinue() throws Exception {
    try (Flow flow = open("0.2.0")) {
      for (Node analysis : flow.nodes(ANALYSE_GROWTH).subList(1, 3)) {
        Node continued =
            analysis.source().then(COAGULATE).set("until_time_yr", "2e6").then(ANALYSE_GROWTH);

        assertThat(continued.table(HISTORY).last("time_yr")).isEqualTo(2e6);
      }
    }
  }

  @Test
  void theFirstReleasesNodesKeepMovingBatchesWithModernPhysics() throws Exception {
    try (Flow flow = open("0.1.0")) {
      flow.only(COAGULATE).set("collision_rate", "inaba");
      flow.only(VELOCITY_EVOLVE).set("velocity_rates", "ohtsuki");
      Node sweep = flow.only(Kind.PARAMETER_SWEEP).set("physics", "modern");

      assertThat(flow.only(ANALYSE_GROWTH).table(SUMMARY).cell("mass_scheme")).isEqualTo("moving");
      assertThat(sweep.table(SUMMARY).cell("mass_scheme")).isEqualTo("moving");
    }
  }
}
