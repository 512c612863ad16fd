package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    for (String megametres : List.of("radius_Mm", "radiusMm", "RADIUS_MM")) {
      assertRefused(Tables.of(megametres + "|number", 1, 1), "needs a column radius_km or mass_kg");
    }
    for (String size : List.of("dia_mm", "Diameter (mm)", "diam in mm")) {
      assertThat(BatchTable.read(Tables.of(size + "|number", 4, 1)).get(0).radiusKm())
          .isEqualTo(2e-6);
    }
    assertRefused(Tables.of("radius_km|r_m|number", 1, 1, 1), "both give radius_km");
    assertRefused(Tables.of("r_km|n|eccentricty", 1, 1, 0.1), "looks like eccentricity");
    assertRefused(Tables.of("r_km|m_kg|n", 1, 6e18, 1e6), "The mass is that of one body");
    assertRefused(Tables.of("snapshot|r_km|n", 0L, 1, 1, 1L, 1, 1), "several snapshots");
  }

  @ParameterizedTest
  @CsvSource({
    "diameter_km, 1.6",
    "D (m), 1600",
    "Diam [kilometers], 1.6",
    "radius_km (km), 0.8",
    "radius_m (m), 800",
    "Radius (m) (m), 800",
    "D in m [m], 1600",
  })
  void halvesADiameter(String header, String cell) {
    assertThat(BatchTable.read(Tables.of(header + "|N", cell, 5)))
        .containsExactly(new Batch(0.8, null, 5, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "r_min_km|r_max_km, 2, 8",
    "Dlo (km)|Dhi (km), 4, 16",
    "diameter_km_lower|diameter_km_upper, 4, 16",
    "radius left edge [m]|radius right edge [m], 2000, 8000",
    "min_radius_km|max_radius_km, 0, 8"
  })
  void aBinGivesItsMiddle(String header, double lower, double upper) {
    assertThat(BatchTable.read(Tables.of(header + "|N", lower, upper, 5)))
        .containsExactly(new Batch(4.0, null, 5, null, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"N(>D)", "N (≥ D)", "N>=r", "cumulative_number", "N_cum", "n_gt_d"})
  void cumulativeNumbersBecomeNumbersInAnyOrder(String header) {
    List<Batch> batches = BatchTable.read(Tables.of("D_km|" + header, 20, 30, 2, 1000, 200, 1));
    assertThat(DoubleStream.of(1, 10, 100).map(radiusKm -> Tables.bodiesFrom(radiusKm, batches)))
        .containsExactly(1000.0, 30.0, 1.0);
    assertRefused(Tables.of("D_km|" + header, 2, 30, 20, 1000), "rises with size");
  }

  @Test
  void theDirectColumnWinsAndOthersOfSimilarNamesAreLeft() {
    Table table = Tables.of("r_km|n|N(>r)|d_au|H|V|r_min_km|i (mag)", 1, 5, 9, 35, 7, 22, 0.5, 21);
    assertThat(BatchTable.read(table)).containsExactly(new Batch(1.0, null, 5, null, null));
  }

  @Test
  void aCatalogueHasOneBodyToARow() {
    for (Table table :
        List.of(
            Tables.of("N|Object|r_km", 1, "a", 400, 2, "b", 250),
            Tables.of("num|designation|r_km", 90377, "a", 400, 0, "b", 250),
            Tables.of("name|r_km", "a", 400, "b", 250),
            Tables.of("No.|MPC number|r_km", 1, 136199, 400, 2, 90377, 250),
            Tables.of("Number|Name|r_km", "50 000", "a", 400, 20000, "b", 250),
            Tables.of("name|r_km|number", "a", 400, "(90377)", "b", 250, null))) {
      assertThat(BatchTable.read(table)).extracting(Batch::number).containsExactly(1.0, 1.0);
    }
    assertThat(BatchTable.read(Tables.of("name|r_km|number", "seeds", 500, 10, "rest", 50, 2000)))
        .extracting(Batch::number)
        .containsExactly(10.0, 2000.0);
    assertRefused(Tables.of("name|r_km|number", "a", 400, 90377), "catalogue number");
    assertRefused(Tables.of("number|r_km|albedo", 90377, 400, 0.1), "catalogue number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"numbr", "dN/dD", "log2_N", "N(<r)", "frequency", "N (per km)", "Ntot"})
  void aCountThatIsNotUnderstoodDoesNotLeaveSingleBodies(String header) {
    assertRefused(Tables.of("r_km|" + header, 1, 5), "'" + header + "' is not known");
  }

  @Test
  void refusesAUnitThatItCannotUse() {
    assertRefused(Tables.of("r_km|n|i (arcsec)", 1, 5, 0.1), "one of the units [rad, deg]");
    assertRefused(Tables.of("r_km|n|i_rad (deg)", 1, 5, 0.1), "its name says rad");
    assertRefused(Tables.of("r_km|n|e (%)", 1, 5, 0.1), "takes no unit");
    assertRefused(Tables.of("r_km|n|h_m_s (km/s)", 1, 5, 0.1), "its name says m/s");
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
