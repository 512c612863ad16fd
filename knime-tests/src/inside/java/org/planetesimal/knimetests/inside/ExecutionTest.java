package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeProgress;
import org.planetesimal.Setting;

/** What users see and do while a node runs. */
class ExecutionTest extends WithFlow {
  private static final String TIGHTEST_ACCURACY = "1e-4";

  /** So many batches that a run at the tightest accuracy outlasts any test. */
  private Node fineGrid() throws Exception {
    return flow.add(INITIAL_DISTRIBUTION).set("radius_km", "80 m").set("mass_ratio", 1.02);
  }

  @ParameterizedTest
  @EnumSource(names = {"COAGULATE", "VELOCITY_EVOLVE"})
  void showsTimeAndRadiusAndRunsAfreshAfterACancel(Kind kind) throws Exception {
    Node upstream = fineGrid().then(COAGULATE).set("until_time_yr", 10).execute();
    Node node = upstream.then(kind).set("stage", "afterwards").set("accuracy", TIGHTEST_ACCURACY);

    NodeProgress shown = cancelOnProgress(node, "yr");
    assertThat(shown.getMessage()).containsPattern("\\d ?[kMG]?yr").containsPattern("\\d ?k?m\\b");
    assertThat(shown.getProgress()).isBetween(0.0, 1.0);

    node.set("accuracy", Setting.ACCURACY.defaultText()).set("until_time_yr", 100);
    Node neverCancelled = upstream.then(kind).set("stage", "afterwards").set("until_time_yr", 100);
    assertThat(node.then(ANALYSE_GROWTH).tables())
        .isEqualTo(neverCancelled.then(ANALYSE_GROWTH).tables());
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "neighbours"})
  void aFragmentingDiscShowsProgressAndRunsAfreshAfterACancel(String coupling) throws Exception {
    Node upstream =
        smallDisc()
            .set("coupling", coupling)
            .set("eccentricity", 0.1)
            .then(COAGULATE)
            .set("until_time_yr", 10)
            .execute();
    Node node =
        upstream.then(FRAGMENT).set("stage", "afterwards").set("accuracy", TIGHTEST_ACCURACY);

    NodeProgress shown = cancelOnProgress(node, "yr");

    assertThat(shown.getMessage()).containsPattern("\\d ?[kMG]?yr").containsPattern("\\d ?k?m\\b");
    assertThat(shown.getProgress()).isBetween(0.0, 1.0);
    node.set("accuracy", Setting.ACCURACY.defaultText()).set("until_time_yr", 20);
    Node neverCancelled =
        upstream.then(FRAGMENT).set("stage", "afterwards").set("until_time_yr", 20);
    assertThat(node.then(ANALYSE_GROWTH).tables())
        .isEqualTo(neverCancelled.then(ANALYSE_GROWTH).tables());
  }

  /** No run of this chain would end, so a node that is executed has taken no step. */
  @Test
  void aChainsProgressIsOnItsLastNodeOrOnOneThatNeedsAWaitingStage() throws Exception {
    Node growth =
        fineGrid().set("mass_ratio", 1.03).then(COAGULATE).set("accuracy", TIGHTEST_ACCURACY);
    Node stirring = growth.then(VELOCITY_EVOLVE);

    cancelOnProgress(stirring.then(FRAGMENT).set("min_radius_km", "50 m"), "largest radius");
    assertThat(List.of(growth, stirring)).allMatch(node -> node.state().isExecuted());

    cancelOnProgress(stirring.then(ANALYSE_GROWTH), "largest radius");
  }

  @Test
  void analyseGrowthShowsProgress() throws Exception {
    String times =
        IntStream.rangeClosed(1, 60)
            .mapToObj(year -> year + " yr")
            .collect(Collectors.joining("; "));
    Node stirring =
        largeBodies()
            .set("size_distribution", "power_law")
            .set("radius_km", 0.01)
            .set("mass_ratio", 1.03)
            .then(VELOCITY_EVOLVE)
            .set("until_time_yr", "100")
            .set("snapshot_times_yr", times)
            .execute();
    assertThat(cancelOnProgress(stirring.then(ANALYSE_GROWTH), "Row ").getProgress())
        .isBetween(0.0, 0.9);
  }

  @Test
  void aSweepShowsProgressAndRunsAfreshAfterACancel() throws Exception {
    String row = "0.08,1.02," + TIGHTEST_ACCURACY;
    Node sweep =
        StockNodes.table(flow, "radius_km:double,mass_ratio:double,accuracy:double", row, row)
            .then(PARAMETER_SWEEP);

    assertThat(cancelOnProgress(sweep, " of 2").getProgress()).isBetween(0.0, 1.0);

    assertThat(sweep.set("until_time_yr", 1).table(1).column("time_yr")).containsExactly(1.0, 1.0);
  }

  private NodeProgress cancelOnProgress(Node node, String awaited) throws Exception {
    BlockingQueue<NodeProgress> reports = new LinkedBlockingQueue<>();
    node.container()
        .addProgressListener(
            event -> {
              NodeProgress progress = event.getNodeProgress();
              if (progress.hasMessage() && progress.getMessage().contains(awaited)) {
                reports.add(progress);
              }
            });
    node.start();
    NodeProgress first = reports.poll(1, TimeUnit.MINUTES);
    assertThat(first).as("progress of %s", node).isNotNull();

    long askedNs = System.nanoTime();
    flow.manager().cancelExecution(node.container());
    flow.awaitRest();
    System.out.println(
        "Cancelled at \""
            + first.getMessage()
            + "\" in "
            + Duration.ofNanos(System.nanoTime() - askedNs).toMillis()
            + " ms");
    assertThat(node.state().isConfigured()).as(node.toString()).isTrue();
    assertThat(node.messageType()).isNotEqualTo(NodeMessage.Type.ERROR);
    return first;
  }

  @Test
  void aRunThatLeavesTheModelsValidityWarnsOnItsNode() throws Exception {
    Node node = largeBodies().set("eccentricity", 0.6).then(COAGULATE).set("until_time_yr", "1e5");

    assertThat(node.execute().messageType()).isEqualTo(NodeMessage.Type.WARNING);
    assertThat(node.message()).containsIgnoringCase("eccentricit");
    assertThat(node.then(ANALYSE_GROWTH).table(SUMMARY).cell("warnings"))
        .asString()
        .containsIgnoringCase("eccentricit");
  }

  @ParameterizedTest
  @MethodSource("org.planetesimal.knimetests.inside.Kind#ours")
  void anOrdinaryRunLeavesNoMessage(Kind kind) throws Exception {
    assertThat(runnable(kind).execute().message()).isEmpty();
  }
}
