package org.planetesimal.input;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * Tells from its cells whether a column called "number" or "n" counts bodies. In a catalogue it may
 * name them, as 134340 names Pluto, or be the mean motion of their orbits.
 */
final class CatalogueNumbers {
  /** Ten times the number of minor planets that have one. */
  private static final int LARGEST = 10_000_000;

  /** Above the mean motion of any asteroid, even in arcseconds a day. */
  private static final double FASTEST_MOTION = 2e4;

  /** Fewer rows may count 1, 2, 3 by chance. */
  private static final int LEAST_SERIES = 4;

  private static final Pattern NUMBER_OR_N = Pattern.compile("number|num|n");

  /** At most two significant digits, as a count that someone chose has. */
  private static final Pattern ROUND = Pattern.compile("\\d\\d?0*");

  private final String name;
  private final TableSigns signs;
  private final boolean survey;
  private final boolean first;
  private final boolean beforeName;
  private final BitSet seen = new BitSet();
  private final boolean besideOtherCount;
  private boolean couldBeCatalogue = true;
  private boolean allDifferent = true;
  private boolean couldBeMotion;
  private boolean allRound = true;
  private boolean hasGapsOrBrackets;
  private boolean serial = true;
  private double previous;
  private int values;
  private int fractions;

  /** Reads as many rows as leave the column in doubt. */
  CatalogueNumbers(Table table, int column, TableSigns signs, boolean survey) {
    List<Column> columns = table.columns();
    this.signs = signs;
    this.survey = survey;
    name = columns.get(column).name();
    first = column == 0;
    beforeName =
        column + 1 < columns.size()
            && new ColumnName(columns.get(column + 1).name()).isNamed(TableSigns.NAME);
    besideOtherCount =
        columns.stream()
                .filter(one -> ColumnMap.knows(one.name(), List.of(CountColumns.NUMBER)))
                .count()
            > 1;
    couldBeMotion = name.strip().equalsIgnoreCase("n") && (signs.orbits() || signs.named());
    Iterator<Row> rows = Row.all(table).filter(row -> !row.isEmpty()).iterator();
    while ((couldBeCatalogue || couldBeMotion) && rows.hasNext()) {
      scan(rows.next().text(column));
    }
  }

  static boolean mayBeIn(ColumnName name) {
    return name.isNamedWithUnit(NUMBER_OR_N) && name.logarithm() == Logarithm.NONE;
  }

  /** Refuses a column for which two meanings are likely. */
  boolean areCounts(Consumer<String> notes) {
    String column = "Column '" + name + "'";
    if (values == 0) {
      // KNIME asks before any row is known. Only the rows can tell which of two columns counts.
      boolean catalogue = signs.named() || signs.isOrbitCatalogue();
      return !(catalogue && (besideOtherCount || hasGapsOrBrackets));
    }
    if (couldBeMotion && 2 * fractions > values) {
      if (!signs.isOrbitCatalogue()) {
        throw new InvalidInputException(
            (column + " could count bodies, or be the mean motion of their orbits. Call it")
                + " 'count', or 'mean_motion' if each row is one body.");
      }
      notes.accept(column + " is taken for the mean motion. If it counts bodies, call it 'count'.");
      return false;
    }
    if (isSurelyCatalogue()) {
      notes.accept(
          column + " is taken for a catalogue number. If it counts bodies, call it 'count'.");
      return false;
    }
    if (isLikelyCatalogue()) {
      throw new InvalidInputException(
          (column + " could count bodies, or be their catalogue number. Call it 'count', or 'id'")
              + " if each row is one body.");
    }
    if (couldBeCatalogue ? signs.named() || (!allRound && (first || survey)) : beforeName) {
      notes.accept(
          column + " is taken to count bodies. If it is a catalogue number, call it 'id'.");
    }
    return true;
  }

  /** Catalogue numbers are whole, small and all different. Some bodies have none yet, or 0. */
  private void scan(String cell) {
    String text = cell.replaceAll("[\\h'’]", "");
    String digits = text.replaceFirst("^\\((\\d+)\\)$", "$1");
    hasGapsOrBrackets |= text.isEmpty() || !digits.equals(text);
    if (text.isEmpty() || text.equals("0")) {
      return;
    }
    double number = Quantity.parse(digits, Unit.NONE).orElse(0);
    int whole = (int) number;
    couldBeCatalogue &= whole == number && whole >= 1 && whole < LARGEST;
    if (couldBeCatalogue) {
      allDifferent &= !seen.get(whole);
      seen.set(whole);
      // A named body may be listed twice, once for each measurement.
      couldBeCatalogue = allDifferent || signs.named();
    }
    allRound &= ROUND.matcher(Integer.toString(whole)).matches();
    serial &= number == previous + 1;
    previous = number;
    double motion = Quantity.parse(text.replace(',', '.'), Unit.NONE).orElse(0);
    couldBeMotion &= motion < FASTEST_MOTION;
    fractions += motion == Math.rint(motion) ? 0 : 1;
    values++;
  }

  /** A survey has magnitudes in any case, so there they are no sign of a catalogue. */
  private boolean listsBodies() {
    return signs.named() || (survey ? first || signs.orbits() : signs.observed());
  }

  private boolean isSurelyCatalogue() {
    return couldBeCatalogue
        && allDifferent
        && (beforeName || (signs.named() && hasGapsOrBrackets && !allRound));
  }

  private boolean isLikelyCatalogue() {
    if (!couldBeCatalogue || !allDifferent) {
      return couldBeCatalogue && !allRound && (beforeName || survey || signs.isOrbitCatalogue());
    }
    boolean listsBodies = listsBodies();
    boolean numbersRows = serial && values >= LEAST_SERIES && (first || listsBodies);
    return numbersRows
        || (listsBodies && !allRound)
        || signs.elements()
        || (signs.orbits() && signs.observed());
  }
}
