package org.planetesimal.input;

import java.util.List;
import org.planetesimal.Column;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Unit;

/**
 * A value that a table may give in one of its columns.
 *
 * @param key the name that messages and the manual use, such as radius_km
 * @param kind how its cells are read
 * @param unit the unit that ends the key, to which cells are converted
 * @param names accepted names, without a unit; the first is the key's
 * @param symbols names that have other meanings, and are accepted only with a unit
 * @param qualifiers if any, one of them must stand somewhere in the name, as "min" in r_min_km
 * @param doubtfulNames names that may mean this field or another thing, and so are refused
 * @param choices the cells that a choice allows
 */
record Field(
    String key,
    Kind kind,
    Unit unit,
    List<String> names,
    List<String> symbols,
    List<String> qualifiers,
    List<String> doubtfulNames,
    List<String> choices) {

  enum Kind {
    NUMBER,
    NUMBERS,
    SWITCH,
    CHOICE
  }

  static Field of(String key, Kind kind, Unit unit, List<String> names) {
    return new Field(key, kind, unit, names, List.of(), List.of(), List.of(), List.of());
  }

  static Field number(String key, Unit unit, String... names) {
    return of(key, Kind.NUMBER, unit, List.of(names));
  }

  Field withSymbols(String... others) {
    return new Field(key, kind, unit, names, List.of(others), qualifiers, doubtfulNames, choices);
  }

  Field withQualifiers(String newKey, List<String> others) {
    return new Field(newKey, kind, unit, names, symbols, others, doubtfulNames, choices);
  }

  Field withDoubtfulNames(List<String> others) {
    return new Field(key, kind, unit, names, symbols, qualifiers, others, choices);
  }

  Field withChoices(List<String> others) {
    return new Field(key, kind, unit, names, symbols, qualifiers, doubtfulNames, others);
  }

  /** Tells whether a cell looks as if it were meant for this field. */
  boolean couldHold(String cell) {
    return switch (kind) {
      case NUMBER, NUMBERS -> DecimalMark.startsWithNumber(cell);
      case SWITCH -> Cells.asSwitch(cell).isPresent();
      case CHOICE ->
          choices.stream().map(ColumnName::compact).anyMatch(ColumnName.compact(cell)::equals);
    };
  }

  /** Tells whether a column's type alone shows that its cells could be meant for this field. */
  boolean couldHold(Column.Type type) {
    return switch (type) {
      case NUMBER, INTEGER -> kind == Kind.NUMBER || kind == Kind.NUMBERS;
      case BOOLEAN -> kind == Kind.SWITCH;
      case TEXT -> false;
    };
  }
}
