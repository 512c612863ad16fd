package org.planetesimal.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/** Tells whether a column called "number" counts bodies, or names them as 134340 names Pluto. */
final class CatalogueNumbers {
  /** Ten times the number of minor planets that have one. */
  private static final int LARGEST = 10_000_000;

  private static final Pattern NUMBER = Pattern.compile("number|num");
  private static final Pattern SERIAL = Pattern.compile("number|num|n");
  private static final Pattern NAME =
      Pattern.compile("(full|object|body|asteroid)?name|(prov\\w*)?desig\\w*|pdes|object|target");

  /** What catalogues hold of each body, and tables of batches do not. */
  private static final Pattern OBSERVED = Pattern.compile("h|hmag|albedo|pv");

  private static final Pattern ROUND = Pattern.compile("\\d\\d?0*");

  private final List<Column> columns;
  private final int column;
  private final BitSet seen = new BitSet();
  private final boolean beforeName;
  private boolean possible;
  private boolean allRound = true;
  private boolean unlikeCounts;

  /** Watches the column at this position, which is −1 if there is none. */
  CatalogueNumbers(List<Column> columns, int column) {
    this.columns = columns;
    this.column = column;
    boolean next = column >= 0 && column + 1 < columns.size() && isNamed(column + 1, NAME);
    beforeName = next && isNamed(column, SERIAL);
    possible = beforeName || (column >= 0 && isNamed(column, NUMBER));
  }

  /** Catalogue numbers are whole, small and all different. Some bodies have none yet, or 0. */
  void observe(List<@Nullable Object> row) {
    if (!possible) {
      return;
    }
    String text = Layout.text(row.get(column)).replaceAll("[\\h'’]", "");
    String digits = text.replaceFirst("^\\((\\d+)\\)$", "$1");
    unlikeCounts |= text.isEmpty() || !digits.equals(text);
    if (!text.isEmpty() && !text.equals("0")) {
      double number = Quantity.parse(digits, Unit.NONE).orElse(0);
      int whole = (int) number;
      possible = whole == number && whole >= 1 && whole < LARGEST && !seen.get(whole);
      seen.set(possible ? whole : 0);
      allRound &= ROUND.matcher(Integer.toString(whole)).matches();
    }
  }

  /** Decides after all rows were observed, and refuses where both are likely. */
  boolean areCounts(Consumer<String> notes) {
    if (!possible && !beforeName) {
      return column >= 0;
    }
    String name = "Column '" + columns.get(column).name() + "'";
    boolean named = hasColumn(NAME);
    if (possible && (beforeName || (named && unlikeCounts && !allRound))) {
      notes.accept(
          name + " is taken for a catalogue number. If it counts bodies, call it 'count'.");
      return false;
    }
    if (possible && !allRound && (named || hasColumn(OBSERVED))) {
      throw new InvalidInputException(
          (name + " could count bodies, or be their catalogue number. Call it 'count', or 'id' if")
              + " each row is one body.");
    }
    if (named || (column == 0 && !allRound)) {
      notes.accept(name + " is taken to count bodies. If it is a catalogue number, call it 'id'.");
    }
    return true;
  }

  private boolean hasColumn(Pattern name) {
    return IntStream.range(0, columns.size()).anyMatch(other -> isNamed(other, name));
  }

  private boolean isNamed(int position, Pattern name) {
    return new Header(columns.get(position).name()).isNamed(name);
  }
}
