package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.planetesimal.Batch;
import org.planetesimal.Detection;
import org.planetesimal.Table;
import org.planetesimal.input.BatchTable;
import org.planetesimal.input.SurveyTable;

/** The same two batches in each format: 800 m at 0.9°, and 8 km at 1.8°. */
abstract class WithTableFiles {
  static final List<Batch> BATCHES =
      List.of(
          new Batch(0.8, null, 5e9, null, 0.015707963267948967),
          new Batch(8.0, null, 7, null, 0.031415926535897934));
  static final String ROWS = "800 5e9 0.9\n8000 7 1.8\n";
  static final String ECSV =
      """
      # %ECSV 1.0
      # ---
      # datatype:
      # - {name: label, datatype: string}
      # - {name: radius, datatype: float64, description: 'Größe, in km once,
      #     and wrapped', unit: m}
      # - {name: number, unit: ct, datatype: float64}
      # - name: inc
      #   unit: deg
      #   datatype: float64
      # meta: !!omap
      # - __serialized_columns__: {radius: {unit: !astropy.units.Unit {unit: m}}}
      """;
  static final String IPAC =
      """
      \\fixlen = T
      \\ a | b
      |    label|radius|-number-|   inc|
      |     char|double|  double|double|
      |         |     m|        |   deg|
      |     null|  -999|    null|  null|
       2002 MS4     800      5e9    0.9
                   8000        7    1.8
      """;
  static final String BYTES =
      """
      Byte-by-byte Description of file: table1.dat
      --------------------------------------------------------------------------------
       Bytes Format Units  Label     Explanations
      --------------------------------------------------------------------------------
        1-  3 A3    ---    name    Name, which may
                                    1- 2 run on
            5 I1    ---    flag    ? A flag
        7- 10 I4    m      radius  [800/8000] Radius
       11- 14 E4.1  ---    count   Bodies
       16- 20 F5.1  deg    inc     [0/2]?=-99 Inclination
      --------------------------------------------------------------------------------
      """;
  static final String BYTE_ROWS = "a b    8005.e9   0.9\n    1 8000   7   1.8\n";
  static final String MRT =
      "Title:\nAuthors:\n" + BYTES + "Note (1): none\n" + "-".repeat(80) + "\n" + BYTE_ROWS;
  static final String VOTABLE =
      """
      <?xml version="1.0"?>
      <VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3"><RESOURCE><TABLE>
      <FIELD name="radius" datatype="double" unit="m"/>
      <FIELD name="number" datatype="double"/>
      <FIELD name="inc" datatype="float" unit="deg"/>
      <DATA>ROWS</DATA></TABLE></RESOURCE></VOTABLE>
      """;
  static final String CELLS =
      "<TABLEDATA><TR><TD>800</TD><TD>5e9</TD><TD>0.9</TD></TR>"
          + "<TR><TD>8000</TD><TD>7</TD><TD>1.8</TD></TR></TABLEDATA>";

  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();

  static String streamed(String element, byte[] bytes) {
    String stream = "<STREAM encoding='base64'>" + Base64.getMimeEncoder().encodeToString(bytes);
    return VOTABLE.replace("ROWS", "<" + element + ">" + stream + "</STREAM></" + element + ">");
  }

  List<Detection> survey(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("survey"), text);
    Table table = TableFile.read(file, null, List.of(), TableKind.SURVEY, notes::add);
    return SurveyTable.read(table, notes::add).detections();
  }

  List<Batch> read(String text) throws IOException {
    return BatchTable.read(table(text.getBytes(UTF_8)));
  }

  void assertRefused(String text, String message) {
    assertRefused(text.getBytes(UTF_8), message);
  }

  void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> BatchTable.read(table(bytes))).hasMessageContaining(message);
  }

  Table table(byte[] bytes, String... names) throws IOException {
    Path file = Files.write(folder.resolve("table"), bytes);
    return TableFile.read(file, null, List.of(names), TableKind.BATCHES, notes::add);
  }

  static byte[] voTable(String data) {
    return VOTABLE.replace("ROWS", data).getBytes(UTF_8);
  }

  static byte[] binaryRows(float lastDeg) {
    ByteBuffer rows = ByteBuffer.allocate(40);
    rows.putDouble(800).putDouble(5e9).putFloat(0.9f);
    return rows.putDouble(8000).putDouble(7).putFloat(lastDeg).array();
  }

  /** Returns the two batches with one card of the header changed. */
  static byte[] fits(String card) {
    byte[] file = fits(1.8f);
    int at = new String(file, US_ASCII).indexOf(card.replaceFirst("=.*", " "));
    System.arraycopy(header(card), 0, file, at, 80);
    return file;
  }

  static byte[] fits(float lastDeg) {
    String columns =
        "TTYPE1='RADIUS' TFORM1='D' TUNIT1='m' TTYPE2='NUMBER' TFORM2='D'"
            + " TTYPE3='INC' TFORM3='E' TUNIT3='deg'";
    return ByteBuffer.allocate(3 * 2880)
        .put(header("SIMPLE=T BITPIX=8 NAXIS=0 EXTEND=T"))
        .put(
            header(
                "XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=20 NAXIS2=2 PCOUNT=0 GCOUNT=1"
                    + (" TFIELDS=3 " + columns)))
        .put(binaryRows(lastDeg))
        .array();
  }

  static byte[] header(String cards) {
    StringBuilder text = new StringBuilder();
    for (String card : cards.split(" ")) {
      String form = card.endsWith("'") ? "%-8s= %-70s" : "%-8s= %20s" + " ".repeat(50);
      text.append(form.formatted((Object[]) card.split("=")));
    }
    return "%-2880s".formatted(text + "END").getBytes(US_ASCII);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
