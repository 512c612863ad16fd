package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Initial Distribution with a table at its input. */
class BatchTableTest extends WithFlow {
  private Node startFrom(String header, String... rows) throws Exception {
    return StockNodes.table(flow, header, rows).then(INITIAL_DISTRIBUTION);
  }

  @Test
  void integerColumnsAndLooseHeadersGiveWhatCleanOnesGive() throws Exception {
    Node clean = startFrom("radius_km:double,number:double", "1,1e9", "10,1e3");
    Node loose = startFrom("Radius (km):int,Number:long", "1,1000000000", "10,1000");

    assertThat(loose.then(ANALYSE_GROWTH).tables()).isEqualTo(clean.then(ANALYSE_GROWTH).tables());
    assertThat(loose.then(ANALYSE_GROWTH).table(DISTRIBUTION).column("number"))
        .containsExactly(1e9, 1e3);
  }

  @Test
  void aMissingEccentricityTakesTheNodesSetting() throws Exception {
    Node start =
        startFrom("radius_km:int,number:int,eccentricity:double", "1,1000,0.01", "10,10,")
            .set("eccentricity", 0.002);

    Rows batches = start.then(ANALYSE_GROWTH).table(DISTRIBUTION);

    assertThat(batches.first("eccentricity")).isCloseTo(0.01, withinPercentage(1e-9));
    assertThat(batches.last("eccentricity")).isCloseTo(0.002, withinPercentage(1e-9));
  }

  @Test
  void aMissingNumberIsRefusedByRowAndColumn() throws Exception {
    Node start = startFrom("radius_km:int,number:int", "1,1000", "10,").attempt();

    assertThat(start.state().isExecuted()).isFalse();
    assertThat(start.message())
        .containsIgnoringCase("row 2")
        .contains("number")
        .doesNotContain("Exception");
  }

  @Test
  void aTableWithoutRowsIsRefusedInWords() throws Exception {
    Node start = startFrom("radius_km:int,number:int").attempt();

    assertThat(start.state().isExecuted()).isFalse();
    assertThat(start.message())
        .containsPattern("no (rows|batch|bodies)")
        .doesNotContain("Exception");
  }

  @Test
  void aTableWithoutSizesIsRefusedInWords() throws Exception {
    Node start = startFrom("colour:string,number:int", "red,5").attempt();

    assertThat(start.state().isExecuted()).isFalse();
    assertThat(start.message()).contains("radius").doesNotContain("Exception");
  }

  @Test
  void aSnapshotOfTheDistributionGoesBackInUnchanged() throws Exception {
    Node analysis =
        largeBodies()
            .then(COAGULATE)
            .set("until_time_yr", "4e7")
            .then(VELOCITY_EVOLVE)
            .then(ANALYSE_GROWTH);
    Node snapshot = StockNodes.rowsWhere(analysis, DISTRIBUTION, "time_yr", "EQ", 4e7);

    Rows again = snapshot.then(INITIAL_DISTRIBUTION).then(ANALYSE_GROWTH).table(DISTRIBUTION);

    Rows original = snapshot.table(1);
    assertThat(original.cells()).hasSizeGreaterThan(10);
    List<String> exact = List.of("mass_kg", "number");
    assertThat(again.select(exact).cells()).isEqualTo(original.select(exact).cells());
    for (String speed : List.of("h_m_s", "v_m_s")) {
      assertThat(again.numbers(speed)).containsExactly(original.numbers(speed), within(1e-12));
    }
  }

  @Test
  void aSnapshotGoesOnFromItsTimeWithTheGasThatIsLeft() throws Exception {
    Node growth =
        flow.add(INITIAL_DISTRIBUTION)
            .then(COAGULATE)
            .set("until_time_yr", "4e7")
            .then(VELOCITY_EVOLVE);
    Node analysis = growth.then(ANALYSE_GROWTH);
    Node restart =
        StockNodes.rowsWhere(analysis, DISTRIBUTION, "time_yr", "EQ", 4e7)
            .then(INITIAL_DISTRIBUTION);

    Node again =
        restart
            .then(COAGULATE)
            .set("until_time_yr", "5e7")
            .then(VELOCITY_EVOLVE)
            .then(ANALYSE_GROWTH);
    Node straightOn = growth.then(COAGULATE).set("until_time_yr", "5e7").then(ANALYSE_GROWTH);

    assertThat(again.table(HISTORY).first("time_yr")).isEqualTo(4e7);
    assertThat(restart.message()).contains("40 Myr");
    String lost = "gas_loss_kg";
    assertThat(again.table(SUMMARY).number(lost))
        .isCloseTo(
            straightOn.table(SUMMARY).number(lost) - analysis.table(SUMMARY).number(lost),
            withinPercentage(10));
  }
}
