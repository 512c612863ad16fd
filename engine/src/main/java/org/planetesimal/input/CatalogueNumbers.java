package org.planetesimal.input;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/** Tells whether a column called "number" counts bodies, or names them as 134340 names Pluto. */
final class CatalogueNumbers {
  /** Ten times the number of minor planets that have one. */
  private static final int LARGEST = 10_000_000;

  private static final Pattern NUMBER = Pattern.compile("number|num");
  private static final Pattern NUMBER_OR_N = Pattern.compile("number|num|n");
  private static final Pattern NAME =
      Pattern.compile("(full|object|body|asteroid)?name|(prov\\w*)?desig\\w*|pdes|object|target");

  /** What catalogues hold of each body, and tables of batches do not. */
  private static final Pattern OBSERVED_PROPERTY = Pattern.compile("h|hmag|albedo|pv");

  /** At most two significant digits, as a count that someone chose has. */
  private static final Pattern ROUND = Pattern.compile("\\d\\d?0*");

  private final List<Column> columns;
  private final int column;
  private final BitSet seen = new BitSet();
  private final boolean beforeName;
  private boolean couldBeCatalogue;
  private boolean allRound = true;
  private boolean hasGapsOrBrackets;

  /** Takes the position of the column that may count bodies, or −1 if there is none. */
  CatalogueNumbers(List<Column> columns, int column) {
    this.columns = columns;
    this.column = column;
    boolean next = column >= 0 && column + 1 < columns.size() && isNamed(column + 1, NAME);
    beforeName = next && isNamed(column, NUMBER_OR_N);
    couldBeCatalogue = beforeName || (column >= 0 && isNamed(column, NUMBER));
  }

  /** Catalogue numbers are whole, small and all different. Some bodies have none yet, or 0. */
  void scan(Row row) {
    if (!couldBeCatalogue || row.isEmpty()) {
      return;
    }
    String text = row.text(column).replaceAll("[\\h'’]", "");
    String digits = text.replaceFirst("^\\((\\d+)\\)$", "$1");
    hasGapsOrBrackets |= text.isEmpty() || !digits.equals(text);
    if (!text.isEmpty() && !text.equals("0")) {
      double number = Quantity.parse(digits, Unit.NONE).orElse(0);
      int whole = (int) number;
      couldBeCatalogue = whole == number && whole >= 1 && whole < LARGEST && !seen.get(whole);
      seen.set(couldBeCatalogue ? whole : 0);
      allRound &= ROUND.matcher(Integer.toString(whole)).matches();
    }
  }

  /** Decides after all rows were scanned, and refuses where both are likely. */
  boolean areCounts(Consumer<String> notes) {
    if (!couldBeCatalogue && !beforeName) {
      return column >= 0;
    }
    String name = "Column '" + columns.get(column).name() + "'";
    boolean named = hasColumn(NAME);
    if (couldBeCatalogue && (beforeName || (named && hasGapsOrBrackets && !allRound))) {
      notes.accept(
          name + " is taken for a catalogue number. If it counts bodies, call it 'count'.");
      return false;
    }
    if (couldBeCatalogue && !allRound && (named || hasColumn(OBSERVED_PROPERTY))) {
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
    return new ColumnName(columns.get(position).name()).isNamed(name);
  }
}
