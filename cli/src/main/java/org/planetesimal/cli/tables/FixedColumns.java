package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.List;

/** Splits rows whose cells stand at known places. */
record FixedColumns(List<Place> places) {
  /**
   * One column.
   *
   * @param first its first character, from 1, as formats count them
   * @param last its last character
   * @param required whether every row has a number here
   * @param missing what a cell holds in place of a value, besides blanks
   */
  record Place(String name, String unit, int first, int last, boolean required, String missing) {}

  /** Returns the header of rows that begin below this line. */
  Header below(int line) {
    return new Header(
        line,
        Separator.SPACE,
        places.stream().map(Place::name).toList(),
        ColumnNamer.inCdsNotation(places.stream().map(Place::unit).toList()),
        this::split);
  }

  /** Stops at a cell that is cut off or out of place, so that the row is refused as too short. */
  private List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    for (Place place : places) {
      int end = Math.min(place.last(), text.length());
      String cell = text.substring(Math.min(place.first() - 1, end), end).strip();
      boolean cut = place.required() && cell.isEmpty() && text.length() < place.last();
      if (cut || spills(text, place.first() - 1) || spills(text, place.last() + 1)) {
        // A row of blank cells would be skipped without a word.
        return String.join("", cells).isEmpty() ? List.of(text.strip()) : cells;
      }
      cells.add(isMissing(cell, place.missing()) ? "" : cell);
    }
    return cells;
  }

  /** Tells whether a digit stands at this position, which belongs to no column. */
  private boolean spills(String text, int position) {
    return position >= 1
        && position <= text.length()
        && Character.isDigit(text.charAt(position - 1))
        && places.stream().noneMatch(one -> one.first() <= position && position <= one.last());
  }

  /** The -99 of a description may be -99.00 in a row. */
  private static boolean isMissing(String cell, String missing) {
    return !missing.isEmpty() && withoutZeros(cell).equals(withoutZeros(missing));
  }

  private static String withoutZeros(String number) {
    return number.contains(".") ? number.replaceFirst("\\.?0*$", "") : number;
  }
}
