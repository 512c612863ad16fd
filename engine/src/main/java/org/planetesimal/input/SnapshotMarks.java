package org.planetesimal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/** Refuses a table of several snapshots, which holds the same bodies several times. */
final class SnapshotMarks {
  private static final Pattern TIME =
      Pattern.compile(
          "(log(10)?|snapshot|sim|elapsed)?(time(s|sec|d|days?)?|(time|t)?[kmg]?(yrs?|years))");
  private static final Pattern COUNTER =
      Pattern.compile("(snap(shot)?|frame|(time)?step|output)(label|id|index|no|number)?");

  private final List<Column> columns;
  private final int[] marks;
  private final Map<Integer, String> firsts = new HashMap<>();

  SnapshotMarks(List<Column> columns) {
    this.columns = columns;
    marks =
        IntStream.range(0, columns.size())
            .filter(c -> isTime(c) || new Header(name(c)).isNamed(COUNTER))
            .toArray();
  }

  void observe(List<@Nullable Object> row, int number) {
    for (int column : marks) {
      String value = Layout.text(row.get(column));
      String first = value.isEmpty() ? null : firsts.putIfAbsent(column, value);
      if (first != null && !value.equals(first) && asNumber(value) != asNumber(first)) {
        throw new InvalidInputException(
            (Layout.place(number, row) + ", column '" + name(column) + "': '" + Cells.shown(value))
                + ("' follows '" + Cells.shown(first) + "', so the table holds several snapshots.")
                + " Keep only the rows of the one to start from.");
      }
    }
  }

  /** Returns the name of a column that shows a time other than 0. */
  Optional<String> laterTime() {
    return IntStream.of(marks)
        .filter(column -> isTime(column) && asNumber(firsts.getOrDefault(column, "0")) != 0)
        .mapToObj(this::name)
        .findFirst();
  }

  /** A capital T is a temperature. */
  private boolean isTime(int column) {
    Header header = new Header(name(column));
    return header.match(BatchColumns.TIME).isPresent()
        || header.isNamed(TIME)
        || name(column).matches("t( ?[(\\[].*)?");
  }

  private String name(int column) {
    return columns.get(column).name();
  }

  private static double asNumber(String text) {
    return Quantity.parse(text, Unit.YR).orElse(Double.NaN);
  }
}
