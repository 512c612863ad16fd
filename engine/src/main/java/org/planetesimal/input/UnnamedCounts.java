package org.planetesimal.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * Finds a count by its cells, whatever it is called. A short table without orbits is most likely
 * one of bins, and whole numbers in it that nothing reads are then their bodies.
 */
final class UnnamedCounts {
  /** Longer tables list single bodies, and have all sorts of whole numbers. */
  private static final int MOST_BINS = 50;

  /** Columns that identify or date a row, or end in a unit. */
  private static final Pattern OTHER_WORD =
      Pattern.compile(
          "id|index|serial|catalog(ue)?|mpc|year|yr|date|m?jd|seed|snapshot|annulus|ring|zone|flag|code|class|[kc]?m[23]?|kg|g|au|deg|s|h|hours?|days?|mag");

  private UnnamedCounts() {}

  /** Takes a table in which no column is read as a count, and the places of the unread ones. */
  static void refuse(Table table, List<Column> names, List<Integer> unread) {
    if (table.rows().size() > MOST_BINS || TableSigns.of(names).isOrbitCatalogue()) {
      return;
    }
    for (int column : unread) {
      String written = names.get(column).name();
      ColumnName name = new ColumnName(written);
      boolean other =
          written.matches("(?i)(note|label).*")
              || name.hasWord(OTHER_WORD)
              || name.isNamed(TableSigns.NAME);
      if (!other && couldCount(table, column)) {
        throw new InvalidInputException(
            ("Column '"
                    + written
                    + "' is not known, and its whole numbers could count bodies. If they do, call it 'count'. To leave it out, ")
                + ColumnMap.howToPassOver(written));
      }
    }
  }

  /** Counts are whole and not all alike. They neither number the rows, nor are all 0 or 1. */
  private static boolean couldCount(Table table, int column) {
    double[] values =
        Row.all(table)
            .filter(row -> !row.isEmpty())
            .mapToDouble(row -> Quantity.parse(row.text(column), Unit.NONE).orElse(Double.NaN))
            .toArray();
    return Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
        && Arrays.stream(values).anyMatch(value -> value > 1)
        && IntStream.range(1, values.length).anyMatch(row -> values[row] != values[row - 1] + 1)
        && Arrays.stream(values).distinct().count() > 1;
  }
}
