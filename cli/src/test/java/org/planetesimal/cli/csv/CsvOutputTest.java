package org.planetesimal.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CsvOutputTest {
  @Test
  void formulasStayTextAndNumbersStayNumbers() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvOutput csv = new CsvOutput(bytes);
    csv.row(Arrays.asList("=1+1", "@x", "+a", "-2+3", "-2.5", -2.5e-9, -3L, null, "<b>\"a\",b"));
    csv.flush();
    assertThat(bytes.toString(UTF_8))
        .isEqualTo("'=1+1,'@x,'+a,'-2+3,-2.5,-2.5e-9,-3,,\"<b>\"\"a\"\",b\"\n");
  }
}
