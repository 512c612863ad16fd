package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Unit;

/**
 * Finds the units that plain text gives apart from the names: in a row or comment of units, such as
 * "km - deg", or in a sentence ({@link UnitsInWords}).
 */
final class UnitSearch {
  private static final Pattern LABEL = Pattern.compile("(?i)^\\s*units?\\b\\s*[:=]?");

  /** Keeps "km / s", "g cm-3" and "log km" whole. */
  private static final Pattern WORD =
      Pattern.compile("(?:(?:log10|log|lg|ln|dex) (?=[a-zA-Z]))?\\S+(?: / \\S+| \\w+-\\d)*");

  private final List<String> names;
  private final String namesText;
  private final Separator separator;
  private final ColumnNamer namer;

  /** Takes the line of names as the file has it, so that units can be matched by position. */
  UnitSearch(List<String> names, String namesText, Separator separator, ColumnNamer namer) {
    this.names = new ArrayList<>(names);
    this.namesText = Lines.uncommented(namesText);
    this.separator = separator;
    this.namer = namer;
  }

  /**
   * Tells whether the row is one of units, and if so adds them to the names.
   *
   * @param fromCds whether VizieR wrote the file, so that [km] is a logarithm
   */
  boolean takeRowOfUnits(RowReader.SplitRow row, boolean fromCds) {
    Optional<List<String>> units =
        separator.isSpace()
            ? asLineOfUnits(row.text())
            : Optional.of(padded(row.cells())).filter(this::areUnits);
    units.map(cells -> fromCds ? ColumnNamer.inCdsNotation(cells) : cells).ifPresent(this::add);
    return units.isPresent();
  }

  /** Brackets around every unit are only a style; around some, they may mean a logarithm. */
  private void add(List<String> units) {
    boolean someBare =
        units.stream()
            .anyMatch(unit -> !ColumnNamer.bareUnit(unit).isEmpty() && unit.matches("\\p{L}.*"));
    for (int at = 0; at < names.size(); at++) {
      String unit = someBare ? namer.unitBeyondDoubt(names.get(at), units.get(at)) : units.get(at);
      names.set(at, ColumnNamer.withUnit(names.get(at), unit));
    }
  }

  /** Tries each way to share the line's words among the columns; takes that in which most fit. */
  private Optional<List<String>> asLineOfUnits(String line) {
    String text = Lines.uncommented(line);
    Matcher label = LABEL.matcher(text);
    String unlabelled = label.replaceFirst(found -> " ".repeat(found.group().length()));
    List<List<String>> readings = new ArrayList<>();
    if (!separator.isSpace()) {
      readings.add(padded(separator.cells(unlabelled)));
    }
    List<MatchResult> words = WORD.matcher(unlabelled).results().toList();
    readings.add(words.stream().map(MatchResult::group).toList());
    readings.add(Separator.COMMA.cells(unlabelled));
    readings.add(byPosition(words));
    readings.add(byDimension(words));
    return readings.stream().filter(this::areUnits).max(Comparator.comparing(this::countFitting));
  }

  /** Returns the names, after adding the units that comments and titles give them. */
  List<String> namesWithUnits(List<String> comments, Consumer<String> notes) {
    UnitsInWords words = new UnitsInWords(names, namer);
    List<String> named = new ArrayList<>(names);
    for (String comment : comments) {
      List<String> units = asLineOfUnits(comment).orElseGet(() -> words.units(comment));
      for (int column = 0; column < names.size(); column++) {
        String name = named.get(column);
        String unit = ColumnNamer.bareUnit(units.get(column));
        String joined = namer.withUnitIfRead(name, unit);
        if (!joined.equals(name) && !isRepeated(name, unit, joined)) {
          named.set(column, joined);
          notes.accept("A comment gives column '" + name + "' the unit " + unit + ".");
        }
      }
    }
    words.refuseDoubtfulLogarithm(named, comments);
    words.refuseDoubtfulAngle(named, comments);
    words.refuseDoubtfulCount(comments);
    return named;
  }

  private boolean isRepeated(String name, String unit, String joined) {
    boolean addsLogarithm =
        Logarithm.in(unit) != Logarithm.NONE && Logarithm.in(name) == Logarithm.NONE;
    return !addsLogarithm && hasUnit(name) && namer.knows(joined);
  }

  /** A name that already has a unit takes only that one, where a bare name takes several. */
  private boolean hasUnit(String name) {
    return Arrays.stream(Unit.values()).filter(unit -> namer.takesUnit(name, unit.symbol())).count()
        == 1;
  }

  /** No cell is a value or a name, and either all are known units, or one fits its column. */
  private boolean areUnits(List<String> cells) {
    List<String> units = cells.stream().map(ColumnNamer::bareUnit).toList();
    if (units.size() != names.size() || Lines.hasValue(units)) {
      return false;
    }
    // "none" and "1" may mean no unit, but are values too, so they alone make no row of units.
    boolean blank = cells.stream().allMatch(cell -> cell.matches("[-(\\[\\])]*"));
    boolean some = units.stream().anyMatch(unit -> !unit.isEmpty());
    if (units.stream().allMatch(ColumnNamer::isUnit)
        && (blank || (some && !Lines.hasValue(cells)))) {
      return true;
    }
    // In a row, a sentence or a second line of names, a unit may fit by chance.
    return countFitting(units) > 0
        && units.stream()
            .noneMatch(
                unit -> !ColumnNamer.isUnit(unit) && (namer.knows(unit) || unit.equals("in")));
  }

  private long countFitting(List<String> units) {
    return IntStream.range(0, units.size())
        .filter(at -> namer.takesUnit(names.get(at), units.get(at)))
        .count();
  }

  private List<String> padded(List<String> cells) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(Math.max(0, names.size() - cells.size()), ""));
    return padded;
  }

  /** Gives each word to the name that it stands under, as in a table that astropy prints. */
  private List<String> byPosition(List<MatchResult> words) {
    List<String> units = new ArrayList<>();
    int end = 0;
    for (String name : names) {
      int start = namesText.indexOf(name, end);
      int stop = start < 0 ? end : start + name.length();
      units.add(
          words.stream()
              .filter(word -> start >= 0 && word.start() < stop && word.end() > start)
              .map(MatchResult::group)
              .findFirst()
              .orElse(""));
      end = stop;
    }
    return ifAllPlaced(units, words);
  }

  /** Gives each word to the only column that can have such a unit. */
  private List<String> byDimension(List<MatchResult> words) {
    List<String> units = padded(List.of());
    for (MatchResult word : words) {
      int[] fitting =
          IntStream.range(0, names.size())
              .filter(at -> namer.takesUnit(names.get(at), word.group()))
              .toArray();
      if (fitting.length == 1) {
        units.set(fitting[0], word.group());
      }
    }
    return ifAllPlaced(units, words);
  }

  private static List<String> ifAllPlaced(List<String> units, List<MatchResult> words) {
    boolean all = units.stream().filter(unit -> !unit.isEmpty()).count() == words.size();
    return all && !words.isEmpty() ? units : List.of();
  }
}
