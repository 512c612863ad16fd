package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as researchers have them give the right values, and the node says how it read them. */
class AstronomersTablesTest extends WithFlow {
  private Node startFrom(String header, String rows) throws Exception {
    return StockNodes.table(flow, header, rows.split(";")).then(INITIAL_DISTRIBUTION);
  }

  /** The last two are the column of the distribution, and its value for the smallest bodies. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diameter_km:int,n:double                    | 6,1e9;30,1e6  |            | radius_km       | 3
          name:string,radius_km:int                   | A,300;B,90    | one body   | number          | 1
          Number:int,Name:string,radius_km:int        | 70004,A,300;150008,B,90 | catalogue | number | 1
          D (km):int,N(>D):double                     | 2,1e6;20,1e3  | power law  | cumulative_number | 1e6
          log10_radius_km:double,n:double             | 2,1e4         | logarithm  | radius_km       | 100
          name:string,diameter_km:int,a:double,n:double | A,120,2.7,0.222 | mean motion | number   | 1
          r_min_km:int,r_max_km:int,n:double          | 1,4,1e9       | geometric  | radius_km       | 2
          radius_km:int,n:double,inc (deg):double     | 5,1e9,0.18    |            | inclination_rad | 0.0031416
          radius_km:int,n:double,inclination:double   | 5,1e9,0.002   | radians    | inclination_rad | 0.002
          radius_km:int,n:double,h_m_s:int,v_m_s:int  | 5,1e9,70,30   |            | v_m_s           | 30
          radius_km:int,mass_kg:double,n:double       | 5,2e15,1e9    | disagree   | mass_kg         | 2e15
          time_myr:int,radius_km:int,n:double         | 7,5,1e9       | Start at   | time_yr         | 7e6
          """)
  void isReadAndExplained(String header, String rows, String note, String column, double value)
      throws Exception {
    Node start = startFrom(header, rows);

    assertThat(start.then(ANALYSE_GROWTH).table(DISTRIBUTION).first(column))
        .isCloseTo(value, withinPercentage(1e-3));
    if (note == null) {
      assertThat(start.message()).isEmpty();
    } else {
      assertThat(start.message()).contains(note);
    }
  }

  @Test
  void countsUnderAHalfAreRoundedWithAWordAndTheMassKept() throws Exception {
    Node start = startFrom("mass_kg:double,number:double", "1e12,1e10;1e19,0.4;2e19,0.3;4e19,0.2");

    double totalKg =
        Arrays.stream(start.then(ANALYSE_GROWTH).table(DISTRIBUTION).numbers("batch_mass_kg"))
            .sum();

    assertThat(totalKg).isCloseTo(1e22 + 4e18 + 6e18 + 8e18, withinPercentage(1e-9));
    assertThat(start.message()).containsIgnoringCase("rounded");
  }

  @Test
  void aRowOfUnitsIsRefusedWithAdvice() throws Exception {
    Node start = startFrom("radius_km:string,n:string,inc:string", "km,-,deg;5,1e9,0.2").attempt();

    assertThat(start.state().isExecuted()).isFalse();
    assertThat(start.message()).contains("units");
  }

  @Test
  void twoTimesAreRefused() throws Exception {
    Node start = startFrom("time_myr:int,radius_km:int,n:double", "0,5,1e9;2,5,9e8").attempt();

    assertThat(start.state().isExecuted()).isFalse();
    assertThat(start.message()).contains("time_myr");
  }

  @Test
  void aValueThatTheTableReplacesIsNamedOnItsOwnNodeAlone() throws Exception {
    Node start = startFrom("radius_km:int,n:double", "8,1e9").set("mass_mearth", 3);
    Node growth = start.then(COAGULATE).set("until_time_yr", 1000).execute();

    assertThat(start.message()).contains("Total mass", "no effect");
    assertThat(growth.message()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,2,5Myr", "100,000"})
  void anAmbiguousListOfTimesIsRefusedAtItsField(String times) throws Exception {
    Node growth = runnable(COAGULATE).set("snapshot_times_yr", times);

    assertThat(growth.state().isIdle()).isTrue();
    assertThat(growth.message()).contains("Further snapshots", times);
    assertThat(Dialog.open(growth).errorAt("snapshot_times_yr")).contains(times);
  }

  @Test
  void aSweepTakesDiametersAndASwitchAsANumber() throws Exception {
    Node sweep =
        StockNodes.table(flow, "diameter_km:int,gas_drag:double", "12,0", "16,1")
            .then(PARAMETER_SWEEP)
            .set("until_time_yr", 1000);

    assertThat(sweep.table(SUMMARY).column("radius_km")).containsExactly(6.0, 8.0);
    assertThat(sweep.table(SUMMARY).column("gas_drag")).containsExactly(false, true);
  }

  @Test
  void aVerdictThatIsNotSettledIsAMissingCellWithItsReason() throws Exception {
    Rows summary = runnable(COAGULATE).then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH).table(SUMMARY);

    assertThat(summary.cell("verdict")).isNull();
    assertThat(summary.cell("verdict_reason")).asString().contains("100 Myr");
  }
}
