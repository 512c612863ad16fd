package org.planetesimal.knime.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.planetesimal.Column;
import org.planetesimal.Table;

/** Named texts in a table of one row. A view sees only the port objects that its node holds. */
public final class HeldTexts {
  private static final String PAGE = "page";

  private HeldTexts() {}

  public static BufferedDataTable writePage(String html, ExecutionContext context) {
    return write(Map.of(PAGE, html), context);
  }

  public static String readPage(BufferedDataTable table) {
    return Objects.requireNonNull(read(table).get(PAGE));
  }

  public static BufferedDataTable write(Map<String, String> texts, ExecutionContext context) {
    List<Column> columns =
        texts.keySet().stream().map(name -> new Column(name, Column.Type.TEXT, "")).toList();
    Table row = new Table(columns, List.of(new ArrayList<>(texts.values())));
    return OutputTable.of(row, new TableSpecs(true), context);
  }

  public static Map<String, String> read(BufferedDataTable table) {
    Map<String, String> texts = new LinkedHashMap<>();
    try (CloseableRowIterator rows = table.iterator()) {
      DataRow row = rows.next();
      for (Column column : InputTable.columns(table.getSpec())) {
        texts.put(column.name(), row.getCell(texts.size()).toString());
      }
    }
    return texts;
  }
}
