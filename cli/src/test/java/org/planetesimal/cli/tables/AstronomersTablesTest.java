package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.BatchTable;

/** Every format gives the same batches. */
class AstronomersTablesTest extends WithTableFiles {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ECSV + "label radius number inc\n\"a \"\"b\"\"\" 800 5e9 0.9\n\"\" 8000 7 1.8\n",
        "\uFEFF" + ECSV + "# delimiter: ','\nlabel,radius,number,inc\na b,800,5e9,0.9\n,8000,7,1.8",
        IPAC,
        "|radius|number|inc|\n|d|d|d|\n|m| |deg|\n" + ROWS,
        "# radius number inc\n# m - deg\n" + ROWS,
        "# radius_m number inclination\n# units: [m] [1] [degree]\n" + ROWS,
        "r_m n \033[1mi_deg\033[0m\n" + ROWS,
        "# radius number inc\n# m deg\n" + ROWS,
        "       Mass study\nr_m n i_deg\n" + ROWS,
        "# m,,deg\nradius,number,i\n800,5e9,0.9\n8000,7,1.8\n",
        "# radius in m\n# Column 3: inc, rms (deg)\nradius number inc\n" + ROWS,
        "# units: radius=m, inc=deg\n# radius number inc\n" + ROWS,
        "# radius_m number inc\n" + ROWS + "# inc is given in degrees\n",
        "Diam;N;H;incl\nkm;;mag;deg\n---;-;---;---\n1.6;5e9;9;0.9\n16;7;5;1.8\n",
        """
        <Table length=2>
          name    radius  number   inc
                    m              deg
          str8   float64 float64 float64
        -------- ------- ------- -------
        2002 MS4   800.0     5e9     0.9
              --  8000.0     7.0     1.8
        """,
        "   radius_m  number  i_deg\n7     800.0     5e9    0.9\n3    8000.0     7.0    1.8\n",
        "radius_m  number  i_deg\n0  800.0  5e9  0.9\n1  8000.0  7.0  1.8\n\n[2 rows x 3 columns]",
        "          number  i_deg\nradius_m\n800.0        5e9    0.9\n8000.0       7.0    1.8\n",
        "\"r_m\" \"n\" \"i_deg\"\n\"1\" 800 5e+09 0.9\n\"2\" 8000 7 1.8\n"
      })
  void textGivesTheSameBatches(String text) throws IOException {
    assertThat(BatchTable.read(table(text.getBytes(UTF_8)))).isEqualTo(BATCHES);
  }

  @Test
  void soDoVoTablesAndFitsPlainOrGzipped() throws IOException {
    String stream = Base64.getEncoder().encodeToString(binaryRows(1.8f));
    String binary = "<BINARY><STREAM encoding=\"base64\">" + stream + "</STREAM></BINARY>";
    for (byte[] bytes : List.of(voTable(CELLS), voTable(binary), fits(1.8f), gzip(fits(1.8f)))) {
      assertThat(BatchTable.read(table(bytes))).isEqualTo(BATCHES);
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void aFormatsOwnNullIsMissingAndADamagedCellIsNot() throws IOException {
    for (byte[] bytes :
        List.of(
            fits(Float.NaN),
            voTable(CELLS.replace("1.8", "NaN")),
            IPAC.replace(" 1.8", "null").getBytes(UTF_8))) {
      assertThat(BatchTable.read(table(bytes)).get(1).inclinationRad()).isNull();
    }
    assertRefused(voTable(CELLS.replace("1.8", "1.B")), "'1.B' is not a number");
    assertRefused(IPAC.replace("1.8", "1.B").getBytes(UTF_8), "'1.B' is not a number");
    assertRefused(Arrays.copyOf(fits(1.8f), 5770), "damaged");
    assertRefused(Arrays.copyOf(voTable(CELLS), 400), "damaged");
    assertRefused(voTable("<FITS><STREAM href=\"rows.fits\"/></FITS>"), "not fetched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r_km n i/# m - deg/800 5 0.9          | its name says km
          r_km n i/# km - arcsec/8 5 0.9        | one of the units [rad, deg]
          r_km n i/# angles in degrees/8 5 0.9  | Call it inclination_deg or inclination_rad
          8 5/80 1                              | names are missing
          r_km  n/0  8  5/1  9  5/..  ...  ...  | rows that were not printed
          """)
  void refusesWhatWouldMislead(String lines, String message) {
    assertRefused(lines.replace('/', '\n').getBytes(UTF_8), message);
  }

  @Test
  void aBareInclinationIsInRadiansWithANote() throws IOException {
    Table table = table("# i went from degrees to radians\nr_km n i\n8 5 0.02\n".getBytes(UTF_8));
    BatchTable.start(Settings.defaults(), table, notes::add);
    assertThat(BatchTable.read(table).get(0).inclinationRad()).isEqualTo(0.02);
    assertThat(notes).last().asString().contains("'i' has no unit, and is read as radians");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# from my code\n", "My bodies\n", "size weight tilt\n"})
  void givenNamesServeAFileWithNoneOrOthers(String top) throws IOException {
    byte[] bytes = (top + ROWS).getBytes(UTF_8);
    assertThat(BatchTable.read(table(bytes, "r_m", "n", "i_deg"))).isEqualTo(BATCHES);
    assertThatThrownBy(() -> table(bytes, "r_m", "n")).hasMessageContaining("has 2 names");
  }
}
