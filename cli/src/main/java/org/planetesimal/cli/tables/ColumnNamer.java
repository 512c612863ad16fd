package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.tables.integrity.Limits;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Unit;

/**
 * Makes the column names that the engine gets: the file's or those of --columns, each with its unit
 * in brackets. It asks the engine which names it knows, and remembers the answers, as matching is
 * slow.
 */
final class ColumnNamer {
  private static final Pattern IN_BRACKETS = Pattern.compile("\\(.*\\)|\\[.*\\]");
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
    Limits.checkColumns(fileNames.size());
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
        .mapToObj(
            at -> withUnitIfRead(names.get(at), unitBeyondDoubt(names.get(at), units.get(at))))
        .toList();
  }

  /**
   * Spells out the units of a format in which [km] means log₁₀ of km: VOTable and the CDS's own.
   */
  static List<String> inCdsNotation(List<String> units) {
    return units.stream()
        .map(unit -> isInSquareBrackets(unit) ? ("log " + bareUnit(unit)).strip() : unit)
        .toList();
  }

  static boolean isInSquareBrackets(String unit) {
    return unit.strip().matches("\\[.*\\]");
  }

  /**
   * Refuses [km] in any other format, since VizieR writes it there for a logarithm, and people for
   * km. A name that speaks of a logarithm settles that, and so does one from --columns.
   */
  String unitBeyondDoubt(String name, String unit) {
    boolean settled = !userNames.isEmpty() || Logarithm.in(name) != Logarithm.NONE;
    if (!settled && isInSquareBrackets(unit) && takesUnit(name, unit)) {
      throw new InvalidInputException(
          ("Column '" + name + "' has the unit " + unit.strip() + ", which may mean its logarithm.")
              + (" Give all names with --columns, and call this one " + name + ", or log10_" + name)
              + " if it is a logarithm.");
    }
    return unit;
  }

  /** Adds a unit only if the engine reads the column; any other keeps its name in the results. */
  String withUnitIfRead(String name, String unit) {
    return knows(name) || takesUnit(name, unit) ? withUnit(name, unit) : name;
  }

  /**
   * Tells whether this is a unit that the engine knows or its logarithm, or says that there is
   * none.
   */
  static boolean isUnit(String text) {
    String bare = bareUnit(Logarithm.removedFrom(bareUnit(text)));
    return Arrays.stream(Unit.values()).anyMatch(unit -> unit.alternative(bare).isPresent());
  }

  static String withUnit(String name, String unit) {
    return bareUnit(unit).isEmpty() ? name : name + " (" + bareUnit(unit) + ")";
  }

  /** Returns a unit without brackets; "" for any way of writing that there is none. */
  static String bareUnit(String unit) {
    String bare = unit.strip();
    if (IN_BRACKETS.matcher(bare).matches()) {
      bare = bare.substring(1, bare.length() - 1).strip();
    }
    return NO_UNIT.contains(bare) || bare.matches("[-–—]+") ? "" : bare;
  }
}
