package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Batch;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;

class BatchTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radius_km     | 0.8
          Radius (km)   | 0,8
          RADIUS [m]    | 800
          RADİUS_KM     | .8
          radiusKm      | 8.0D-01
          r/m           | 8,000E+02
          Radius in cm  | 80 000
          radius_cm     | 80,000.0
          radius_cm     | 80.000,0
          radius        | 800 m
          radius_km     | 800m
          radius_m      | ８００
          """)
  void readsARadiusHoweverItIsWritten(String header, String cell) {
    assertThat(BatchTable.read(Tables.of(header + "|N", cell, "5")))
        .containsExactly(new Batch(0.8, null, 5, null, null));
  }

  @Test
  void takesIntegersAndMissingCellsAndSkipsEmptyRows() {
    Table table =
        Tables.of(
            "Mass (g)|number|e|i", 2000, 7L, null, 0.25, null, null, null, null, 5e3, 1, 0.1, null);
    assertThat(BatchTable.read(table))
        .containsExactly(new Batch(null, 2.0, 7, null, 0.25), new Batch(null, 5.0, 1, 0.1, null));
  }

  @Test
  void otherCellsDecideTheDecimalMark() {
    assertThat(firstRadius("1,234", "0,5")).isEqualTo(1.234);
    assertThat(firstRadius("1.234", "0.5")).isEqualTo(1.234);
    assertThat(firstRadius("1.234", "5")).isEqualTo(1.234);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,234|5", "1,234|0.5", "1.234|0,5"})
  void refusesWhatCouldBeThousands(String first, String second) {
    assertThatThrownBy(() -> firstRadius(first, second))
        .hasMessageContaining("Row 1, column 'radius_km'")
        .hasMessageContaining("could mean 1234 or 1.234");
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(Tables.of("radius|number", 800, 1), "Row 1, column 'radius': 800 has no unit");
    assertRefused(Tables.of("radius_km|number", 1, 1, "n/a", 1), "Row 2, column 'radius_km'");
    assertRefused(Tables.of("radius_km|number", "10³", 1), "is not a number");
    assertRefused(Tables.of("radius_km|number", "1 2", 1), "is not a number");
    assertRefused(Tables.of("radius_km|number", Double.NaN, 1), "'NaN' is not a number");
    assertRefused(Tables.of("radius_km|number", -1, 1), "Row 1: radius_km is '-1'");
    assertRefused(Tables.of("radius_km|number", 1, null), "Row 1: number is missing");
    assertRefused(Tables.of("radius_km|number"), "no rows");
    assertRefused(Tables.of("radius_km|cumulative_number", 1, 1), "needs a column number");
    assertRefused(Tables.of("radius_mm|number", 1, 1), "needs a column radius_km or mass_kg");
    assertRefused(Tables.of("radius_km|r_m|number", 1, 1, 1), "both give radius_km");
    assertRefused(Tables.of("r_km|n|eccentricty", 1, 1, 0.1), "looks like eccentricity");
    assertRefused(Tables.of("r_km|m_kg|n", 1, 6e18, 1e6), "The mass is that of one body");
    assertRefused(Tables.of("snapshot|r_km|n", 0L, 1, 1, 1L, 1, 1), "several snapshots");
  }

  @Test
  void refusesTooManyRowsWithoutReadingThem() {
    Table table = Tables.of("radius_km|number");
    assertRefused(
        new Table(table.columns(), Collections.nCopies(Integer.MAX_VALUE, List.of(1, 1))),
        "at most 1000000");
  }

  private static Double firstRadius(String first, String second) {
    return BatchTable.read(Tables.of("radius_km|number", first, 1, second, 1)).get(0).radiusKm();
  }

  private static void assertRefused(Table table, String message) {
    assertThatThrownBy(() -> BatchTable.read(table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
