package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Table;

/** Small tables for tests. */
public final class Tables {
  private Tables() {}

  /** Makes a table from column names separated by "|", and its cells row after row. */
  public static Table of(String header, @Nullable Object... cells) {
    List<Column> columns =
        Arrays.stream(header.split("\\|", -1))
            .map(name -> new Column(name, Column.Type.TEXT, ""))
            .toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int start = 0; start < cells.length; start += columns.size()) {
      rows.add(Arrays.asList(cells).subList(start, start + columns.size()));
    }
    return new Table(columns, rows);
  }
}
