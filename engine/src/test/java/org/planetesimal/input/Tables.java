package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Batch;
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

  /** Makes a table from rows separated by ";" and cells separated by ",". The names come first. */
  static Table parse(String text) {
    String[] parts = text.split(";", 2);
    return of(
        parts[0].replace(',', '|'),
        Arrays.stream(parts[1].split("[,;]", -1))
            .map(cell -> cell.isEmpty() ? null : cell)
            .toArray());
  }

  static double radiusKm(Batch batch) {
    return Objects.requireNonNull(batch.radiusKm());
  }

  static double bodiesFrom(double radiusKm, List<Batch> batches) {
    return batches.stream()
        .filter(one -> radiusKm(one) >= radiusKm)
        .mapToDouble(Batch::number)
        .sum();
  }
}
