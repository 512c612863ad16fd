package org.planetesimal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * The columns that give a time or number a snapshot. Each must have one value throughout, since a
 * table of several snapshots holds the same bodies several times.
 */
final class SnapshotColumns {
  private static final Pattern TIME =
      Pattern.compile("(snapshot|sim|elapsed)?(time(s|sec|d|days?)?|(time|t)?[kmg]?(yrs?|years))");
  private static final Pattern COUNTER =
      Pattern.compile("(snap(shot)?|frame|(time)?step|output)(label|id|index|no|number)?");

  private final List<Column> columns;
  private final int[] positions;
  private final Map<Integer, String> firstValues = new HashMap<>();

  SnapshotColumns(List<Column> columns) {
    this.columns = columns;
    positions =
        IntStream.range(0, columns.size())
            .filter(c -> isTime(c) || new ColumnName(name(c)).isNamed(COUNTER))
            .toArray();
  }

  void scan(Row row) {
    for (int column : positions) {
      String value = row.text(column);
      String first = value.isEmpty() ? null : firstValues.putIfAbsent(column, value);
      if (first != null && !value.equals(first) && asNumber(value) != asNumber(first)) {
        throw new InvalidInputException(
            (row.place() + ", column '" + name(column) + "': '" + Cells.shown(value))
                + ("' follows '" + Cells.shown(first) + "', so the table holds several snapshots.")
                + " Keep only the rows of the one to start from.");
      }
    }
  }

  /** Returns the name of a column that shows a time other than 0. */
  Optional<String> laterTime() {
    return IntStream.of(positions)
        .filter(column -> isTime(column) && asNumber(firstValues.getOrDefault(column, "0")) != 0)
        .mapToObj(this::name)
        .findFirst();
  }

  /** A capital T is a temperature. */
  private boolean isTime(int column) {
    ColumnName name = new ColumnName(name(column));
    return name.match(BatchColumns.TIME).isPresent()
        || name.isNamed(TIME)
        || name(column).matches("t( ?[(\\[].*)?");
  }

  private String name(int column) {
    return columns.get(column).name();
  }

  private static double asNumber(String text) {
    return Quantity.parse(text, Unit.YR).orElse(Double.NaN);
  }
}
