package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.MODEL_READER;
import static org.planetesimal.knimetests.inside.Kind.MODEL_WRITER;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.workflow.FlowVariable;
import org.planetesimal.knimetests.Folders;

/** A chain of joining nodes runs once, and every port still gives its own model. */
class WaitingStageTest extends WithFlow {
  private static final String WAITS = "run further down";

  private static boolean waits(Node node) {
    return node.container().getOutPort(1).getPortObject().getSummary().contains(WAITS);
  }

  private static List<Node> thoseThatRan(Node... nodes) {
    return Stream.of(nodes).filter(node -> !waits(node)).toList();
  }

  /** Executes the node while only a joining one follows it. */
  private static Node waiting(Node node) throws Exception {
    node.then(node.keys().contains("gas_drag") ? COAGULATE : VELOCITY_EVOLVE);
    assertThat(waits(node.execute())).as("%s waits", node).isTrue();
    return node;
  }

  /** Its run warns of the eccentricities. */
  private Node tooHot() throws Exception {
    return taperedStart().set("eccentricity", 0.6).then(COAGULATE).set("until_time_yr", 1000);
  }

  @Test
  void onlyTheLastNodeOfAChainRunsAndWarnsOfTheRun() throws Exception {
    Node growth = tooHot();
    Node stirring = growth.then(VELOCITY_EVOLVE);
    Node breaking = stirring.then(FRAGMENT).set("min_radius_km", 4).execute();

    assertThat(thoseThatRan(growth, stirring, breaking)).containsExactly(breaking);
    assertThat(growth.message() + stirring.message()).isEmpty();
    assertThat(breaking.message()).contains("ccentricit");
    assertThat(breaking.then(ANALYSE_GROWTH).execute().message()).isEmpty();
  }

  @Test
  void oneRunGivesWhatThreeRunsGive() throws Exception {
    Node start = hotRing();
    Node once = start;
    Node thrice = start;
    for (Kind kind : List.of(COAGULATE, VELOCITY_EVOLVE, FRAGMENT)) {
      once = once.then(kind).set("until_time_yr", "1e5");
      thrice = thrice.then(kind).set("until_time_yr", "1e5");
      if (kind == FRAGMENT) {
        once.set("min_radius_km", 1);
        thrice.set("min_radius_km", 1);
      }
      assertThat(waits(thrice.execute())).isFalse();
    }

    assertThat(once.then(ANALYSE_GROWTH).tables()).isEqualTo(thrice.then(ANALYSE_GROWTH).tables());
  }

  @Test
  void aNodeRunsIfAnyConsumerNeedsItsResultOrMightNotJoin() throws Exception {
    Node analysed = runnable(COAGULATE);
    analysed.then(ANALYSE_GROWTH);
    Node written = runnable(COAGULATE);
    written.then(MODEL_WRITER);
    Node repeated = runnable(COAGULATE);
    repeated.then(COAGULATE);
    Node continued = runnable(COAGULATE);
    continued.then(VELOCITY_EVOLVE).bind("stage", new FlowVariable("when", "afterwards"));
    Node beforeAFault = runnable(COAGULATE);
    beforeAFault.then(VELOCITY_EVOLVE).set("damping_factor", -1);

    for (Node node : List.of(analysed, written, repeated, continued, beforeAFault)) {
      node.then(VELOCITY_EVOLVE);
      assertThat(waits(node.execute())).as("%s waits", node).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, true", "false, false", "true, true", "true, false"})
  void theChainIsFollowedIntoAndOutOfMetanodesAndComponents(boolean component, boolean joined)
      throws Exception {
    Node growth = runnable(COAGULATE);
    Node stirring = growth.then(VELOCITY_EVOLVE);
    Node last = joined ? stirring.then(FRAGMENT).set("min_radius_km", 4) : stirring.then(COAGULATE);
    Flow inside = component ? flow.intoComponent(stirring) : flow.intoMetanode(stirring);

    last.set("until_time_yr", "2e5").execute();

    assertThat(waits(growth)).isTrue();
    assertThat(waits(inside.only(VELOCITY_EVOLVE))).isEqualTo(joined);
  }

  @ParameterizedTest
  @EnumSource(names = {"ANALYSE_GROWTH", "COMPARE", "GROWTH_FIGURE", "COAGULATE"})
  void aNodeConnectedLaterRunsTheStageItselfAndWarnsOfIt(Kind kind) throws Exception {
    Node later = waiting(tooHot()).then(kind);
    Node direct = tooHot().then(kind);

    assertThat(result(later, kind)).isEqualTo(result(direct, kind));
    assertThat(later.message()).containsOnlyOnce(direct.source().message());
    assertThat(later.message()).contains("ccentricit");
  }

  private static Object result(Node node, Kind kind) throws Exception {
    return switch (kind) {
      case GROWTH_FIGURE -> Arrays.hashCode(node.image());
      case COAGULATE -> node.set("until_time_yr", 2000).then(ANALYSE_GROWTH).tables();
      default -> List.of(node.tables(), Views.of(node).hashCode());
    };
  }

  @Test
  void aWaitingSecondStageReopensAndGoesThroughModelWriterAndReader() throws Exception {
    Node first = runnable(COAGULATE);
    List<Rows> expected =
        first.then(COAGULATE).set("until_time_yr", "2e5").then(ANALYSE_GROWTH).tables();
    reopenAfter(waiting(first.then(COAGULATE).set("until_time_yr", "2e5")), unchanged -> {});
    Node reopened = flow.nodes(COAGULATE).get(2);
    Path file = folder.resolve("waiting.model");
    StockNodes.withFile(reopened.then(MODEL_WRITER), file).execute();
    Node reader = StockNodes.withFile(flow.add(MODEL_READER), file).execute();

    for (Node port : List.of(reopened, reader)) {
      assertThat(waits(port)).isTrue();
      assertThat(port.then(ANALYSE_GROWTH).tables()).isEqualTo(expected);
    }
  }

  @Test
  void aWaitingPortLeavesOutTheRunThatItWillReplace() throws Exception {
    Node ran = largeBodies().then(COAGULATE).execute();
    Node stirring = ran.then(VELOCITY_EVOLVE);
    stirring.then(FRAGMENT);
    assertThat(waits(stirring.execute())).isTrue();
    flow.save();

    assertThat(savedBytes(stirring)).isLessThan(savedBytes(ran) / 5);
  }

  private static long savedBytes(Node node) throws Exception {
    return Files.size(
        Folders.files(node.settingsFile().resolveSibling("port_1"), "portobject.zip").get(0));
  }

  @Test
  void aWaitingPortSaysWhereItsStageRunsAndHowToSeeItsOwnResult() throws Exception {
    Node node = waiting(runnable(COAGULATE));
    String text = Views.ofPort(node).replaceAll("(?s)<(script|style)>.*?</\\1>", "");

    assertThat(text).contains(WAITS, "connect Analyse Growth", "Stage 1", "100 kyr");
    assertThat(node.container().getOutPort(1).getPortObject().getSummary())
        .contains("connect Analyse Growth");
  }

  @Test
  void nodesThatWaitForCoagulateDoNotSayThatTheyHaveNoEffect() throws Exception {
    Node breaking = hotRing().then(FRAGMENT).set("min_radius_km", 4).set("until_time_yr", 1000);
    Node stirring = breaking.then(VELOCITY_EVOLVE).set("damping_factor", 2);
    Node growth = stirring.then(COAGULATE);

    for (Node node : List.of(breaking, stirring)) {
      assertThat(node.message()).isEmpty();
      assertThat(Dialog.open(node).messages()).doesNotContain("Not everything is used");
      assertThat(node.execute().message()).isEmpty();
    }
    assertThat(growth.execute().message()).doesNotContain("no effect");
    assertThat(breaking.then(ANALYSE_GROWTH).execute().message()).contains("no effect");
  }

  @Test
  void aWaitingNodeWarnsOfItsOwnSettingsThatTheRunWillNotUse() throws Exception {
    Node breaking = hotRing().then(FRAGMENT).set("until_time_yr", 1000);
    breaking.then(VELOCITY_EVOLVE).execute();
    Node growth = waiting(runnable(COAGULATE).set("kernel_time_yr", 5));

    assertThat(waits(breaking)).isTrue();
    assertThat(breaking.message()).contains("Nothing breaks without Coagulate");
    assertThat(growth.message()).contains("kernel_time_yr", "no effect");
  }
}
