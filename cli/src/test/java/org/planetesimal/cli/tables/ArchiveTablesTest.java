package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Batch;
import org.planetesimal.Detection;
import org.planetesimal.Detection.Measure;
import org.planetesimal.input.BatchTable;

/** What archives deliver: fixed widths, logarithmic units, and tables that are not whole. */
class ArchiveTablesTest extends WithTableFiles {
  @Test
  void aByteByByteTableIsReadWithItsDescriptionAboveOrBeside() throws IOException {
    assertThat(read(MRT)).isEqualTo(BATCHES);
    assertThat(read(MRT.replace("  1.8", "-99.0")).get(1).inclinationRad()).isNull();
    assertThat(read(MRT.replace("deg    inc", "[deg]  inc").replace("1.8", "0.0")).get(1))
        .isEqualTo(new Batch(8.0, null, 7, null, Math.PI / 180));
    assertRefused(MRT.replace("   7   1.8", ""), "cut off");
    assertRefused(MRT.replace("    1 8000", "     1 8000"), "out of line");

    String readMe = "File Summary:\ntable1.dat  20  2  Bodies\n" + BYTES + "(End)  A. Name\n";
    assertRefused(readMe, "This is a CDS ReadMe");
    Files.writeString(folder.resolve("ReadMe"), readMe.replace("file: table1", "file: table[12]"));
    Path rows = Files.writeString(folder.resolve("table1.dat"), BYTE_ROWS);
    assertThat(
            BatchTable.read(TableFile.read(rows, null, List.of(), TableKind.BATCHES, notes::add)))
        .isEqualTo(BATCHES);
    Files.writeString(rows, BYTE_ROWS + BYTE_ROWS);
    assertThatThrownBy(() -> TableFile.read(rows, null, List.of(), TableKind.BATCHES, notes::add))
        .hasMessageContaining("4 rows, but the ReadMe says 2");
  }

  @Test
  void aCountThatWordsCallCumulativeIsNotReadAsAPlainOne() throws IOException {
    String rule = "-".repeat(40) + "\n";
    String table =
        "Byte-by-byte Description of file: t.dat\n"
            + rule
            + " Bytes Format Units Label Explanations\n"
            + rule
            + "   1-  2  I2  km   Diam  Diameter\n   4-  6  I3  ---  N     Cumulative number of larger bodies\n"
            + rule
            + " 1 900\n10   9\n";
    assertThat(read(table).stream().mapToDouble(Batch::number).sum()).isEqualTo(900);
    assertRefused("# a cumulative size distribution\nD_km,N\n1,900\n10,9\n", "cumulative_number");
    assertThat(read("# not cumulative\nD_km,N\n1,900\n10,9\n")).hasSize(2);
  }

  @Test
  void theMinorPlanetCentersOrbitsAreReadAndItsOtherListsNamed() throws IOException {
    String row =
        "K14A00B  6.5   0.15 K25BL  31.50000   73.20000   80.20000    1.50000  0.0700000"
            + "  0.00330000  44.7000000  0 MPO000000\n";
    String text =
        "ORBIT DATABASE\n\nDes'n     H     G   Epoch\n-----\n"
            + row
            + "\n"
            + row.replace(" 1.5", "11.5");
    assertThat(survey(text))
        .containsExactly(
            new Detection(Measure.H_V, 6.5, null, true, false),
            new Detection(Measure.H_V, 6.5, null, false, true));
    assertThatThrownBy(() -> survey(text + row.substring(0, 80))).hasMessageContaining("cut off");
    assertThatThrownBy(() -> survey(row.substring(2) + row)).hasMessageContaining("Row 1 (line 1)");
    assertRefused("Designation (and name)     Prov. Des.   q   H   Incl.   e   a\n", "Distant.txt");
    assertRefused("0001P         2061 08  1.5000  0.590000  0.967000\n", "list of comets");
    assertRefused("     K14A00B  C2014 01 01.26257 05 32 35.55 +13 59 45.0\n", "of observations");
    assertRefused("[{\"H\": 7}]", "JSON");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# radius in log10(km)\nradius number\n2 5\n",
        "# radius number\n# dex(km) -\n2 5\n",
        "radius_km,number\nlog(km),\n2,5\n",
        "|  radius|number|\n|  double|double|\n| dex(km)|      |\n        2      5\n",
        "# VizieR Astronomical Server\nradius\tnumber\n[km]\t\n---\t---\n2\t5\n",
        "# sizes are log-spaced\nradius,number\n[km],[-]\n100,5\n",
        "<VOTABLE><TABLE><FIELD name='radius' unit='[km]'/><FIELD name='count'/>"
            + "<TR><TD>2</TD><TD>5</TD></TR></TABLE></VOTABLE>",
        "<VOTABLE><RESOURCE><TABLE><FIELD name='radius' unit='[km]' datatype='short'/>"
            + "<FIELD name='count' datatype='short'/><DATA><BINARY2><STREAM encoding='base64'>"
            + "AAACAAU=</STREAM></BINARY2></DATA></TABLE></RESOURCE></VOTABLE>",
        "radius\u00a0number\n\u00a0\u00a0km\n------\u00a0------\n\u00a0100.0\u00a0\u00a0\u00a05\n"
      })
  void aUnitSaysWhetherItIsALogarithm(String text) throws IOException {
    assertThat(read(text)).containsExactly(new Batch(100.0, null, 5, null, null));
  }

  @Test
  void aLogarithmInDoubtIsRefused() throws IOException {
    String ecsv = ECSV.replace("unit: m}", "unit: '[m]'}") + "label radius number inc\na 2 5 1\n";
    assertRefused(ecsv, "may mean its logarithm");
    assertThat(BatchTable.read(table(ecsv.getBytes(UTF_8), "label", "log10_radius", "n", "i")))
        .extracting(Batch::radiusKm)
        .containsExactly(0.1);
    assertRefused("radius,n,inc\n[km],,deg\n2,5,1\n", "may mean its logarithm");
    assertRefused("# radius: log10 of radius in km\nradius n\n2 5\n", "speaks of a logarithm");
    assertRefused("# all values are log10\nradius_km n\n2 5\n", "speaks of a logarithm");
  }

  @Test
  void aVoTableMustBeWhole() {
    String whole = VOTABLE.replace("ROWS", CELLS);
    assertRefused(whole.replace("<TABLE>", "<TABLE nrows='3'>"), "2 rows, but its nrows says 3");
    assertRefused(
        whole.replace("</TABLE>", "</TABLE><INFO name='QUERY_STATUS' value='OVERFLOW'/>"),
        "rows are missing");
    assertRefused(streamed("BINARY", Arrays.copyOf(binaryRows(1), 30)), "end within row 2");
    assertRefused(
        streamed("BINARY", binaryRows(1)).replace("<TABLE>", "<TABLE nrows='1'>"), "nrows says 1");
    assertRefused(streamed("FITS", Arrays.copyOf(fits(1), 5790)), "ends in row 2");
  }

  @Test
  void andSoMustFitsAndText() throws IOException {
    assertRefused(fits("NAXIS2=1"), "data follow the 1 rows");
    table(fits("NAXIS2=3"));
    assertThat(notes).singleElement().asString().contains("all zeros");
    assertRefused("\\RowsRetrieved = 3\n" + IPAC, "2 rows, but '\\RowsRetrieved = 3' says 3");
    assertRefused(IPAC.replace("    1.8", ""), "cut off");
    assertRefused("r_km n\n8 5\nLength = 20 rows\n", "says 20");
    assertRefused("r_km n\n8 5\n# i 90 more rows\n", "rows are missing");
    assertRefused("r_km ... e\n8 ... 0.1\n", "columns that were not printed");
    for (String text :
        List.of("# nrows: 3\nr_km,n\n8,5\n", "r_km,n,label\n1,500,a\n8,5", IPAC.stripTrailing())) {
      notes.clear();
      read(text);
      assertThat(notes).anyMatch(note -> note.contains("Check that"));
    }
    notes.clear();
    read("r_km,n\n1,500\n8,5\n(2 rows)");
    assertThat(notes).isEmpty();
  }

  @Test
  void aSizeThatWouldFillTheHeapIsRefusedUnread() {
    String number = "name=\"number\" datatype=\"double\"";
    String rows = streamed("BINARY", binaryRows(1));
    assertRefused(rows.replace(number, number + " arraysize='*'"), "Row 1 claims");
    assertRefused(
        rows.replace(number, number + " arraysize='99999x99999'"), "arraysize of 'number'");
    assertRefused(voTable(CELLS.replace("800", "8".repeat(100_001))), "Row 1 is longer");
    assertRefused(voTable("<!--" + "x".repeat(1_100_000) + "-->"), "tag or comment is longer");
    assertRefused(voTable("<INFO/>".repeat(90_000)), "descriptions are too long");
    assertRefused(fits("NAXIS1=2000000000"), "NAXIS1 claims");
    assertRefused(fits("NAXIS2=2000000000"), "more than 1000000 rows");
    assertRefused(fits("TFORM2='900000000D'"), "wider than NAXIS1");
    assertRefused(fits("TFORM2='PD'"), "Row 1 claims");
  }
}
