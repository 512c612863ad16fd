package org.planetesimal.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;

/** The summary row as one JSON object, with null for a missing cell. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(Table summary) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.beginObject();
      for (Column column : summary.columns()) {
        Object cell = summary.cell(0, column.name());
        json.name(column.name());
        if (cell instanceof String string) {
          json.value(string);
        } else if (cell instanceof Double number) {
          json.jsonValue(Numbers.exact(number));
        } else {
          json.jsonValue(String.valueOf(cell));
        }
      }
      json.endObject();
    }
    return text.toString();
  }
}
