package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeMessage;
import org.planetesimal.Ensemble;

/** Parameter Sweep on KNIME's tables. */
class SweepTest extends WithFlow {
  private static final int RUNS = 1;
  private static final int STATISTICS = 2;
  private static final int HISTORIES = 3;

  private Node sweep(String header, String... rows) throws Exception {
    return StockNodes.table(flow, header, rows).then(PARAMETER_SWEEP).set("until_radius_km", 20);
  }

  @Test
  void aRowGivesWhatTheFourNodesGive() throws Exception {
    Node sweep = sweep("mass_mearth:int,radius_km:int,seed:long", "20,8,3");
    Node analysis =
        largeBodies()
            .set("mass_mearth", 20)
            .set("seed", 3)
            .then(COAGULATE)
            .set("until_radius_km", 20)
            .then(VELOCITY_EVOLVE)
            .then(ANALYSE_GROWTH);

    Rows summary = analysis.table(SUMMARY);
    Rows history = analysis.table(HISTORY);
    assertThat(sweep.table(RUNS).select(summary.names())).isEqualTo(summary);
    assertThat(sweep.table(HISTORIES).select(history.names())).isEqualTo(history);
  }

  @Test
  void whatVariesComesFirstThenTheMainResultsAndTheErrorLast() throws Exception {
    Node sweep =
        sweep("Mass (Mearth):double,diameter_km:int,error:string", "20,16,mine")
            .set("milestone_radii_km", "9, 15");
    List<String> varying = List.of("input_error", "mass_mearth", "radius_km");
    List<String> summary = List.of(sweep.spec(RUNS).getColumnNames());
    List<String> statistics = List.of(sweep.spec(STATISTICS).getColumnNames());

    assertThat(summary.subList(0, 2)).containsExactly("model", "repeat");
    assertThat(summary.subList(2, 5)).isEqualTo(varying);
    assertThat(summary.subList(5, 7)).containsExactly("time_yr", "r_max_km");
    assertThat(statistics.subList(1, 4)).isEqualTo(varying);
    assertThat(statistics.subList(4, statistics.indexOf("runs")))
        .startsWith("median_time_yr", "median_r_max_km")
        .containsSequence("median_time_to_9km_yr", "median_time_to_15km_yr")
        .endsWith("commonest_verdict")
        .hasSizeLessThan(12);
    assertThat(List.of(summary, statistics))
        .allSatisfy(names -> assertThat(names).endsWith("error"));

    Rows medians = sweep.table(STATISTICS);
    assertThat(medians.names()).isEqualTo(statistics);
    assertThat(medians.select(varying).cells()).containsExactly(List.of("mine", 20.0, 8.0));
    assertThat(medians.cell("median_time_yr")).isEqualTo(sweep.table(RUNS).cell("time_yr"));
  }

  @Test
  void missingCellsTakeDefaultsAndOtherColumnsPassThrough() throws Exception {
    Rows runs =
        sweep("label:string,plot:int,Mass (Mearth):double,radius_km:double", "=a,1,,8", "<b>,,20,8")
            .table(RUNS);

    assertThat(runs.column("mass_mearth")).containsExactly(10.0, 20.0);
    assertThat(runs.column("label")).containsExactly("=a", "<b>");
    assertThat(runs.column("plot")).containsExactly(1L, null);
  }

  @Test
  void aBadRowIsReportedInItsRowAndCostsNoOther() throws Exception {
    Node sweep = sweep("radius_km:double,eccentricity:double", "8,1e-3", "8,2", "8,2e-3");

    Rows runs = sweep.table(RUNS);

    assertThat(runs.column("stop_reason").get(0)).isEqualTo("radius");
    assertThat(runs.column("error").get(1)).asString().contains("eccentricity");
    assertThat(runs.column("time_yr").get(1)).isNull();
    assertThat(runs.column("stop_reason").get(2)).isEqualTo("radius");
    assertThat(sweep.messageType()).isEqualTo(NodeMessage.Type.WARNING);
  }

  @Test
  void aTableWithoutRowsGivesTablesWithoutRows() throws Exception {
    assertThat(sweep("mass_mearth:int").tables())
        .allSatisfy(table -> assertThat(table.cells()).isEmpty());
  }

  @Test
  void aMisspeltSettingIsNotPassedThroughInSilence() throws Exception {
    Node sweep = sweep("excentricity:double,radius_km:int", "0.01,8").attempt();

    assertThat(sweep.state().isExecuted()).isFalse();
    assertThat(sweep.message()).contains("excentricity", "eccentricity");
  }

  @Test
  void repeatsGiveARowForEachSeedAndTheirMedian() throws Exception {
    Node sweep = sweep("radius_km:int", "8").set("repeats", 3);

    double[] timesYr = Arrays.stream(sweep.table(RUNS).numbers("time_yr")).sorted().toArray();

    assertThat(sweep.table(RUNS).column("seed")).containsExactly(1L, 2L, 3L);
    assertThat(sweep.table(STATISTICS).number("median_time_yr")).isEqualTo(timesYr[1]);
  }

  @ParameterizedTest
  @CsvSource({"a, semi_major_axis_au", "e, eccentricity"})
  void aColumnOfOneLetterIsRefusedBeforeExecution(String name, String meant) throws Exception {
    Node sweep = sweep(name + ":double", "0.01");

    assertThat(sweep.state().isIdle()).isTrue();
    assertThat(sweep.message()).contains("'" + name + "'", meant);
    assertThat(Dialog.open(sweep).messages()).contains(meant);
  }

  @Test
  void aColumnWithoutEffectIsNamed() throws Exception {
    assertThat(sweep("radius_km:int,size_slope:double", "8,2", "8,4").execute().message())
        .contains("size_slope", "no effect");
    assertThat(sweep("radius_km:int", "8").execute().message()).isEmpty();
  }

  @Test
  void theThreadLimitHoldsAndChangesNoResult() throws Exception {
    Node sweep = sweep("radius_km:int", "8").set("repeats", 6).set("until_radius_km", 1000);

    assertThat(mostWorkers(sweep.set("threads", 1))).isEqualTo(1);
    List<Rows> alone = sweep.tables();
    assertThat(mostWorkers(sweep.bind("threads", new FlowVariable("three", 3)))).isEqualTo(3);
    assertThat(sweep.tables()).isEqualTo(alone);
  }

  /** Executes the node, and returns the most threads that were in a model at once. */
  private static long mostWorkers(Node sweep) {
    long most = 0;
    for (sweep.start(); sweep.state().isExecutionInProgress(); ) {
      most =
          Math.max(
              most,
              Thread.getAllStackTraces().values().stream()
                  .filter(
                      stack ->
                          Arrays.stream(stack)
                              .anyMatch(
                                  frame -> frame.getClassName().equals(Ensemble.class.getName())))
                  .count());
    }
    return most;
  }

  @Test
  void aNegativeThreadLimitIsRefusedByItsLabel() throws Exception {
    Node sweep = sweep("radius_km:int", "8").set("threads", -1);

    assertThat(sweep.state().isIdle()).isTrue();
    assertThat(sweep.message()).contains("Threads", "-1");
  }
}
