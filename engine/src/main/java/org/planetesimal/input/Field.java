package org.planetesimal.input;

import java.util.List;
import org.planetesimal.internal.Unit;

/**
 * A value that a table may give in one of its columns.
 *
 * @param key the column's proper name
 * @param kind how its cells are read
 * @param unit the unit that ends the key
 * @param names accepted names, without a unit; the first is the key's
 * @param hints names that may mean this field, but not surely enough to be taken for it
 * @param words the cells that are allowed, where they are not numbers
 */
record Field(
    String key, Kind kind, Unit unit, List<String> names, List<String> hints, List<String> words) {

  enum Kind {
    NUMBER,
    NUMBERS,
    WORD
  }

  static Field number(String key, Unit unit, String... names) {
    return new Field(key, Kind.NUMBER, unit, List.of(names), List.of(), List.of());
  }

  /** Tells whether a cell looks as if it were meant for this field. */
  boolean couldHold(String cell) {
    return kind == Kind.WORD
        ? words.stream().map(Header::compact).anyMatch(Header.compact(cell)::equals)
        : NumberStyle.startsWithNumber(cell);
  }
}
