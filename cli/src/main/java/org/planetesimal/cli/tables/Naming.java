package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Unit;

/** Makes the names that the engine sees, from the file's or the user's, and the file's units. */
final class Naming {
  private static final int MAX_COLUMNS = 1000;
  private static final Set<String> NO_UNIT =
      Set.of("", "1", "#", "ct", "count", "counts", "dimensionless", "none", "None", "n/a");

  private final List<String> given;
  private final TableKind kind;
  private final Consumer<String> notes;
  private final Map<String, Boolean> answers = new HashMap<>();

  Naming(List<String> given, TableKind kind, Consumer<String> notes) {
    this.given = given;
    this.kind = kind;
    this.notes = notes;
  }

  /** Returns the names of --columns, or none. */
  List<String> given() {
    return given;
  }

  TableKind kind() {
    return kind;
  }

  boolean knows(String name) {
    return answers.computeIfAbsent(name, kind::knows);
  }

  /** Tells whether this is a unit, and one that a column of this name can have. */
  boolean fits(String name, String unit) {
    return !bare(unit).isEmpty() && isUnit(unit) && knows(withUnit(name, unit));
  }

  /** Returns the user's names, or else the file's. */
  List<String> names(List<String> own) {
    if (own.size() > MAX_COLUMNS) {
      throw new InvalidInputException("The table has more than " + MAX_COLUMNS + " columns.");
    }
    if (given.isEmpty()) {
      List<String> names = new ArrayList<>();
      own.forEach(name -> names.add(name.isEmpty() ? "column_" + (names.size() + 1) : name));
      return names;
    }
    if (given.size() != own.size()) {
      throw new InvalidInputException(
          "--columns has "
              + given.size()
              + " names, but the table has "
              + own.size()
              + " columns.");
    }
    if (!given.equals(own)) {
      notes.accept("--columns replaces the names " + String.join(", ", own) + ".");
    }
    return given;
  }

  /** Adds a declared unit where it matters; a column that only passes through keeps its name. */
  String declared(String name, String unit) {
    return knows(name) || fits(name, unit) ? withUnit(name, unit) : name;
  }

  /** Tells whether this is a unit that the engine knows, or says that there is none. */
  static boolean isUnit(String text) {
    String bare = bare(text);
    return Arrays.stream(Unit.values()).anyMatch(unit -> unit.alternative(bare).isPresent());
  }

  static String withUnit(String name, String unit) {
    return bare(unit).isEmpty() ? name : name + " (" + bare(unit) + ")";
  }

  /** Returns a unit without brackets; "" for any way of writing that there is none. */
  static String bare(String unit) {
    String bare = unit.strip().replaceAll("^[(\\[]|[)\\]]$", "").replaceAll("^[-–—]+$", "").strip();
    return NO_UNIT.contains(bare) ? "" : bare;
  }
}
