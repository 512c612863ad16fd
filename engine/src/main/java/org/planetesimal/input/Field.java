package org.planetesimal.input;

import java.util.List;
import org.planetesimal.Column;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Unit;

/**
 * A value that a table may give in one of its columns.
 *
 * @param key the column's proper name
 * @param kind how its cells are read
 * @param unit the unit that ends the key
 * @param names accepted names, without a unit; the first is the key's
 * @param symbols names that have other meanings, and are accepted only with a unit
 * @param qualifiers if any, one of them must stand somewhere in the name, as "min" in r_min_km
 * @param hints names that may mean this field, but not surely enough to be taken for it
 * @param words the cells that a choice allows
 */
record Field(
    String key,
    Kind kind,
    Unit unit,
    List<String> names,
    List<String> symbols,
    List<String> qualifiers,
    List<String> hints,
    List<String> words) {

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
    return new Field(key, kind, unit, names, List.of(others), qualifiers, hints, words);
  }

  Field qualified(String newKey, List<String> others) {
    return new Field(newKey, kind, unit, names, symbols, others, hints, words);
  }

  Field withHints(List<String> others) {
    return new Field(key, kind, unit, names, symbols, qualifiers, others, words);
  }

  Field withWords(List<String> others) {
    return new Field(key, kind, unit, names, symbols, qualifiers, hints, others);
  }

  /** Tells whether a cell looks as if it were meant for this field. */
  boolean couldHold(String cell) {
    return switch (kind) {
      case NUMBER, NUMBERS -> NumberStyle.startsWithNumber(cell);
      case SWITCH -> Cells.asSwitch(cell).isPresent();
      case CHOICE -> words.stream().map(Header::compact).anyMatch(Header.compact(cell)::equals);
    };
  }

  /** Tells whether any cell of a column of this type would. */
  boolean couldHold(Column.Type type) {
    return switch (type) {
      case NUMBER, INTEGER -> kind == Kind.NUMBER || kind == Kind.NUMBERS;
      case BOOLEAN -> kind == Kind.SWITCH;
      case TEXT -> false;
    };
  }
}
