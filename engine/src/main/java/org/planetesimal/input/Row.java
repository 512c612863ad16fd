package org.planetesimal.input;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;

/**
 * A row of a table, which can say in a message where it stands.
 *
 * @param number from 1, below the columns' names
 */
record Row(int number, List<@Nullable Object> cells) {
  /** Makes one pass over the table. Rows are not fetched by index, which is slow for a file. */
  static Stream<Row> all(Table table) {
    AtomicInteger count = new AtomicInteger();
    return table.rows().stream().map(cells -> new Row(count.incrementAndGet(), cells));
  }

  static void refuseMoreThan(int most, Table table) {
    if (table.rows().size() > most) {
      throw new InvalidInputException(
          "The table has " + table.rows().size() + " rows; at most " + most + " are allowed.");
    }
  }

  /** Returns "" for a missing cell. */
  String text(int column) {
    Object cell = cells.get(column);
    if (cell instanceof Double value) {
      return value.isInfinite() ? value.toString() : Numbers.exact(value);
    }
    return cell == null ? "" : cell.toString().strip();
  }

  boolean isEmpty() {
    return cells.stream().allMatch(Objects::isNull);
  }

  /** Returns "Row 2", or for a text file "Row 2 (line 5)". */
  String place() {
    return "Row " + number + (cells instanceof TextRow text ? " (line " + text.line + ")" : "");
  }

  /** Throws the fault that the reader of a text file found in this row, if it found one. */
  void refuseIfFaulty() {
    if (cells instanceof TextRow text && text.fault != null) {
      throw refusal(text.fault);
    }
  }

  InvalidInputException refusal(String reason) {
    return new InvalidInputException(place() + ": " + reason);
  }

  InvalidInputException refusal(InvalidInputException cause) {
    return new InvalidInputException(place() + ": " + cause.getMessage(), cause);
  }
}
