package org.planetesimal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plain table. A null cell is missing: not reached, or not defined.
 *
 * @param columns names and types
 * @param rows each with one cell for each column; may be worked out as they are read
 */
public record Table(List<Column> columns, List<List<@Nullable Object>> rows) {
  /** Returns the position of a column. */
  public int indexOf(String column) {
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).name().equals(column)) {
        return index;
      }
    }
    throw new InvalidInputException(
        "There is no column '"
            + column
            + "'; the columns are "
            + String.join(", ", columns.stream().map(Column::name).toList())
            + ".");
  }

  /** Returns a cell, or null where it is missing. */
  public @Nullable Object cell(int row, String column) {
    return rows.get(row).get(indexOf(column));
  }

  /** Returns a cell of a numeric column, or NaN where it is missing. */
  public double number(int row, String column) {
    return cell(row, column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
