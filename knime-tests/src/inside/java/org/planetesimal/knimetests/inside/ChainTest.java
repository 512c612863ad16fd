package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;

/** What the order of the nodes means. */
class ChainTest extends WithFlow {
  private static final List<String> STATE =
      List.of("time_yr", "mass_kg", "number", "h_m_s", "v_m_s");

  @Test
  void eitherOrderGivesTheSameCoupledModel() throws Exception {
    Node start = largeBodies();
    Node growthFirst = start.then(COAGULATE).then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH);
    Node stirringFirst = start.then(VELOCITY_EVOLVE).then(COAGULATE).then(ANALYSE_GROWTH);

    assertThat(stirringFirst.tables()).isEqualTo(growthFirst.tables());
    assertThat(growthFirst.table(HISTORY).column("stage")).doesNotContain(2L);
  }

  @Test
  void branchesAfterCoagulateCompareConstantWithEvolvingVelocities() throws Exception {
    Node growth = largeBodies().then(COAGULATE);
    Rows constant = growth.then(ANALYSE_GROWTH).table(HISTORY);
    Rows coupled = growth.then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH).table(HISTORY);

    assertThat(constant.last("h_mean_m_s"))
        .isCloseTo(constant.first("h_mean_m_s"), withinPercentage(1e-6));
    assertThat(coupled.last("h_mean_m_s")).isGreaterThan(2 * coupled.first("h_mean_m_s"));
    assertThat(coupled.last("time_yr")).isGreaterThan(constant.last("time_yr"));
  }

  @Test
  void velocityEvolveAloneStirsUntilTheTimeLimit() throws Exception {
    Node analysis = largeBodies().then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH);

    Rows history = analysis.table(HISTORY);
    assertThat(analysis.table(SUMMARY).cell("stop_reason")).isEqualTo("time");
    assertThat(history.last("time_yr")).isEqualTo(5e9);
    assertThat(history.last("r_max_km")).isCloseTo(8, withinPercentage(1e-6));
    assertThat(history.last("h_mean_m_s")).isGreaterThan(history.first("h_mean_m_s"));
  }

  @Test
  void aJoiningNodeKeepsTheUpstreamStopRuleAndSaysSo() throws Exception {
    Node joining = runnable(COAGULATE).then(VELOCITY_EVOLVE).set("until_time_yr", "3e5");

    assertThat(joining.then(ANALYSE_GROWTH).table(SUMMARY).number("time_yr")).isEqualTo(1e5);
    assertThat(joining.message()).contains("until_time_yr", "upstream");
  }

  @ParameterizedTest
  @CsvSource({"afterwards, true", "alone, false"})
  void aForcedNewStageHasItsOwnStopRule(String stage, boolean keepsMerging) throws Exception {
    Node growth = runnable(COAGULATE);
    Node next =
        growth
            .then(VELOCITY_EVOLVE)
            .set("stage", stage)
            .set("gas_drag", false)
            .set("until_time_yr", "3e5");

    Rows before = growth.then(ANALYSE_GROWTH).table(HISTORY);
    Rows after = next.then(ANALYSE_GROWTH).table(HISTORY);
    assertThat(after.last("time_yr")).isEqualTo(3e5);
    assertThat(after.last("total_number") < before.last("total_number")).isEqualTo(keepsMerging);
  }

  @Test
  void aRepeatedProcessContinuesFromTheUpstreamEnd() throws Exception {
    Node first = runnable(COAGULATE);
    Node second = first.then(COAGULATE).set("until_time_yr", "3e5");

    Rows before = first.then(ANALYSE_GROWTH).table(DISTRIBUTION).select(STATE);
    Rows after = second.then(ANALYSE_GROWTH).table(DISTRIBUTION).select(STATE);
    assertThat(after.cells()).containsAll(before.cells());
    assertThat(after.last("time_yr")).isEqualTo(3e5);
  }

  @Test
  void columnsAreKnownBeforeAnythingRuns() throws Exception {
    Node growth = runnable(COAGULATE).then(VELOCITY_EVOLVE);
    Node analysis = growth.then(ANALYSE_GROWTH).set("milestone_radii_km", "9, 250");

    assertThat(growth.container().getOutPort(1).getPortObjectSpec()).isNotNull();
    assertThat(analysis.spec(SUMMARY).getColumnNames()).contains("time_to_250km_yr");
    assertConfiguredAsExecuted(analysis);
    assertConfiguredAsExecuted(runnable(PARAMETER_SWEEP));
  }

  private static void assertConfiguredAsExecuted(Node node) throws Exception {
    assertThat(node.state().isConfigured()).as(node.toString()).isTrue();
    List<DataTableSpec> promised = List.of(node.spec(1), node.spec(2), node.spec(3));
    node.execute();
    for (int port = 1; port <= 3; port++) {
      assertThat(node.spec(port).equalStructure(promised.get(port - 1))).isTrue();
    }
  }

  @Test
  void branchesFromOnePortDoNotAffectEachOther() throws Exception {
    Node shared = runnable(COAGULATE);
    Node twin = shared.then(COAGULATE).set("until_time_yr", "1e7").then(ANALYSE_GROWTH);
    List<Rows> alone = twin.tables();

    shared.then(VELOCITY_EVOLVE).set("stage", "afterwards").set("until_time_yr", "2e7");
    Node other = shared.then(COAGULATE).set("until_time_yr", "1e7").then(ANALYSE_GROWTH);
    assertThat(flow.manager().executeAllAndWaitUntilDone()).isTrue();

    assertThat(other.tables()).isEqualTo(alone);
  }

  @Test
  void aCopiedNodeDoesNotAffectItsOriginal() throws Exception {
    Node original = runnable(COAGULATE);
    Node analysis = original.then(ANALYSE_GROWTH);
    List<Rows> before = analysis.tables();

    Node copy = original.copy();
    assertThat(copy.modelSettings()).isEqualTo(original.modelSettings());
    Node changed = copy.set("until_time_yr", "2e5").then(ANALYSE_GROWTH);
    assertThat(changed.table(SUMMARY).number("time_yr")).isEqualTo(2e5);

    original.reset();
    assertThat(analysis.tables()).isEqualTo(before);
  }
}
