package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Table;

/** What an ensemble makes of a table: its time, speeds, radii and fractions. */
class BatchStartTest {
  /** The Kepler speed at 35 AU from the Sun. */
  private static final double KEPLER_M_S = 29784.7 / Math.sqrt(35);

  private final List<String> notes = new ArrayList<>();

  @Test
  void aSnapshotGoesOnWithItsClockAndItsGas() {
    Ensemble first = Runs.run("until_time_yr=3.98e7");
    String rest = "until_time_yr=5e7";
    double lostKg =
        Runs.summary(first.evolve(settings(rest)), "gas_loss_kg")
            - Runs.summary(first, "gas_loss_kg");

    Ensemble fed = start("", lastRows(first));
    assertThat(fed.timeYr()).isEqualTo(3.98e7);
    assertThat(fed.warnings()).isEmpty();
    assertThat(notes).singleElement().asString().contains("39.8 Myr");
    assertThat(Runs.summary(fed.evolve(settings(rest)), "gas_loss_kg"))
        .isCloseTo(lostKg, withinPercentage(5));
    assertThatThrownBy(() -> fed.evolve(settings("until_time_yr=3e7")))
        .hasMessageContainingAll("until_time_yr is '3e7'", "after the start", "3.98e7");
  }

  @Test
  void aSmoothSnapshotKeepsItsSpread() {
    Table given = lastRows(Runs.run("mass_scheme=smooth until_time_yr=2e7"));
    Ensemble fed = start("mass_scheme=smooth", given);
    Table again =
        Analysis.of(fed.evolve(settings("mass_scheme=smooth until_time_yr=2.01e7"))).distribution();
    assertThat(given.number(8, "relative_mass_spread")).isGreaterThan(0.01);
    for (String column :
        List.of("number", "mass_kg", "relative_mass_spread", "cumulative_number")) {
      for (int row = 0; row < given.rows().size(); row++) {
        // A row joins the finer batches of the thousand largest bodies, which N(>r) had counted.
        if (!column.equals("cumulative_number") || given.number(row, column) > 1000) {
          assertThat(again.number(row, column))
              .isCloseTo(given.number(row, column), withinPercentage(1e-6));
        }
      }
    }
    assertThat(notes).hasSize(1);
    start("", given);
    assertThat(notes).anyMatch(note -> note.contains("only with mass_scheme smooth"));
  }

  @ParameterizedTest
  @CsvSource({"time_myr, 2", "Time (kyr), 2000", "t [Gyr], 0.002", "age_yr, 2e6"})
  void takesATimeInAnyUnit(String header, String cell) {
    assertThat(start("", Tables.of("r_km|n|" + header, 1, 5, cell)).timeYr()).isEqualTo(2e6);
  }

  @Test
  void saysWhereItDoesNotTakeTheTablesTime() {
    assertThat(start("start_time_yr=0", Tables.of("r_km|n|time_myr", 1, 5, 2)).timeYr()).isZero();
    assertThat(start("", Tables.of("r_km|n|time", 1, 5, 2)).timeYr()).isZero();
    assertThat(String.join("\n", notes))
        .contains("The table is at 2 Myr, but", "Column 'time' is not read as a time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time_myr", "time", "t", "Time (s)", "t_kyr", "snap", "step", "age_gyr"})
  void refusesSeveralSnapshots(String header) {
    assertThatThrownBy(() -> start("", Tables.of("r_km|n|" + header, 1, 5, 0, 1, 4, 1)))
        .hasMessageContaining("several snapshots");
  }

  @Test
  void usesSpeeds() {
    Ensemble start = start("", Tables.of("r_km|n|h_m_s|v (km/s)", 8, 1e9, 200, 0.1));
    assertThat(lastSnapshot(start, "eccentricity")[0])
        .isCloseTo(200 / KEPLER_M_S / Math.sqrt(0.625), withinPercentage(0.01));
    assertThat(lastSnapshot(start, "v_m_s")[0]).isCloseTo(100, within(1e-9));

    Ensemble total = start("", Tables.of("r_km|n|velocity dispersion (m/s)", 8, 1e9, 50));
    assertThat(Math.hypot(lastSnapshot(total, "h_m_s")[0], lastSnapshot(total, "v_m_s")[0]))
        .isCloseTo(50, within(1e-9));
    assertThat(lastSnapshot(total, "inclination_rad")[0] / lastSnapshot(total, "eccentricity")[0])
        .isCloseTo(0.6, within(1e-12));
    assertThatThrownBy(() -> start("", Tables.of("r_km|n|h_km_s", 8, 1, 5)))
        .hasMessageContaining("not bound");
  }

  @Test
  void saysWhichValuesGiveWay() throws IOException {
    double rockKg = 4 * Math.PI / 3 * 3000 * 1e9;
    Table table = Tables.of("r_km|m_kg|n|e|h_m_s", 1, rockKg, 5, 0.01, 3);
    Ensemble start = Runs.load(Runs.bytes(start("eccentricity=0.1", table)));
    assertThat(lastSnapshot(start, "mass_kg")[0]).isCloseTo(rockKg, withinPercentage(1e-9));
    assertThat(lastSnapshot(start, "eccentricity")).containsExactly(0.01);
    assertThat(String.join("\n", start.warnings()))
        .contains("1 km becomes 1.26 km; density_g_cm3 = 3", "3 m/s becomes 39.8 m/s")
        .contains("eccentricity is '0.1', but has no effect");
    assertThat(start("density_g_cm3=3", Tables.of("r_km|m_kg|n", 1, rockKg, 5)).warnings())
        .isEmpty();
  }

  @Test
  void fractionsKeepTheMassInEachRunAndTheirNumberOnAverage() {
    Table table = Tables.of("mass_kg|n", 1e12, 1e10, 1e18, 0.2, 3e18, 0.45, 9e18, 2.3);
    double[] sums = new double[3];
    int seeds = 200;
    for (int seed = 1; seed <= seeds; seed++) {
      Ensemble start = start("seed=" + seed, table);
      double[] massKg = lastSnapshot(start, "mass_kg");
      double[] number = lastSnapshot(start, "number");
      for (int batch = 1; batch < number.length; batch++) {
        assertThat(number[batch] % 1).isZero();
        sums[(int) Math.round(Math.log(massKg[batch] / 1e18) / Math.log(3))] += number[batch];
      }
      assertThat(Arrays.stream(lastSnapshot(start, "batch_mass_kg")).sum())
          .isCloseTo(1e22 + 0.2e18 + 1.35e18 + 20.7e18, within(1e12));
      assertThat(start.warnings()).singleElement().asString().contains("random", "mass is kept");
    }
    // Three standard errors.
    assertThat(Arrays.stream(sums).map(sum -> sum / seeds).toArray())
        .containsExactly(new double[] {0.2, 0.45, 2.3}, within(3 * 0.5 / Math.sqrt(seeds)));
  }

  @Test
  void saysWhereFractionsChangeTheMass() {
    assertThat(start("", Tables.of("r_km|n", 100, 1.5)).warnings())
        .singleElement()
        .asString()
        .containsPattern("changes the total mass by -?33%");
  }

  private Ensemble start(String pairs, Table table) {
    return BatchTable.start(settings(pairs), table, notes::add);
  }

  private static Table lastRows(Ensemble ensemble) {
    Table all = Analysis.of(ensemble).distribution();
    return new Table(
        all.columns(),
        IntStream.range(0, all.rows().size())
            .filter(row -> all.number(row, "time_yr") == ensemble.timeYr())
            .mapToObj(all.rows()::get)
            .toList());
  }
}
