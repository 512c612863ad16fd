package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Unit;

/**
 * Makes the column names that the engine gets: the file's or those of --columns, each with its unit
 * in brackets. It asks the engine which names it knows, and remembers the answers, as matching is
 * slow.
 */
final class ColumnNamer {
  private static final int MAX_COLUMNS = 1000;
  private static final Set<String> NO_UNIT =
      Set.of("", "1", "#", "ct", "count", "counts", "dimensionless", "none", "None", "n/a");

  private final List<String> userNames;
  private final TableKind kind;
  private final Consumer<String> notes;
  private final Map<String, Boolean> known = new HashMap<>();

  ColumnNamer(List<String> userNames, TableKind kind, Consumer<String> notes) {
    this.userNames = userNames;
    this.kind = kind;
    this.notes = notes;
  }

  /** Returns the names of --columns, or none. */
  List<String> userNames() {
    return userNames;
  }

  TableKind kind() {
    return kind;
  }

  boolean knows(String name) {
    return known.computeIfAbsent(name, kind::knows);
  }

  /** Tells whether this is a unit, and one that a column of this name can have. */
  boolean takesUnit(String name, String unit) {
    return !bareUnit(unit).isEmpty() && isUnit(unit) && knows(withUnit(name, unit));
  }

  /** Returns the user's names, or else the file's. */
  List<String> names(List<String> fileNames) {
    if (fileNames.size() > MAX_COLUMNS) {
      throw new InvalidInputException("The table has more than " + MAX_COLUMNS + " columns.");
    }
    if (userNames.isEmpty()) {
      List<String> names = new ArrayList<>();
      fileNames.forEach(name -> names.add(name.isEmpty() ? "column_" + (names.size() + 1) : name));
      return names;
    }
    if (userNames.size() != fileNames.size()) {
      throw new InvalidInputException(
          ("--columns has " + userNames.size() + " names, but the table has ")
              + (fileNames.size() + " columns."));
    }
    if (!userNames.equals(fileNames)) {
      notes.accept("--columns replaces the names " + String.join(", ", fileNames) + ".");
    }
    return userNames;
  }

  /** Returns the names with the units that a format declares, one or "" for each. */
  List<String> names(List<String> fileNames, List<String> units) {
    List<String> names = names(fileNames);
    return IntStream.range(0, names.size())
        .mapToObj(at -> withUnitIfRead(names.get(at), units.get(at)))
        .toList();
  }

  /** Adds a unit only if the engine reads the column; any other keeps its name in the results. */
  String withUnitIfRead(String name, String unit) {
    return knows(name) || takesUnit(name, unit) ? withUnit(name, unit) : name;
  }

  /** Tells whether this is a unit that the engine knows, or says that there is none. */
  static boolean isUnit(String text) {
    String bare = bareUnit(text);
    return Arrays.stream(Unit.values()).anyMatch(unit -> unit.alternative(bare).isPresent());
  }

  static String withUnit(String name, String unit) {
    return bareUnit(unit).isEmpty() ? name : name + " (" + bareUnit(unit) + ")";
  }

  /** Returns a unit without brackets; "" for any way of writing that there is none. */
  static String bareUnit(String unit) {
    String bare = unit.strip().replaceAll("^[(\\[]|[)\\]]$", "").replaceAll("^[-–—]+$", "").strip();
    return NO_UNIT.contains(bare) ? "" : bare;
  }
}
