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
import org.planetesimal.internal.Unit;

/** Finds the units that plain text gives apart from the names: in a line of units, or in words. */
final class DeclaredUnits {
  private static final Pattern LABEL = Pattern.compile("(?i)^\\s*units?\\b\\s*[:=]?");
  private static final Pattern WORD = Pattern.compile("\\S+(?: / \\S+| \\w+-\\d)*");

  private final List<String> names;
  private final String namesText;
  private final Separator separator;
  private final Naming naming;

  /** Takes the line of names as the file has it, so that units can be matched by their place. */
  DeclaredUnits(List<String> names, String namesText, Separator separator, Naming naming) {
    this.names = names;
    this.namesText = Lines.blanked(namesText);
    this.separator = separator;
    this.naming = naming;
  }

  /** Returns a unit or "" for each column, if the first row is one of units. */
  Optional<List<String>> ofRow(Lines.Line row) {
    return separator.isSpace()
        ? ofLine(row.text())
        : Optional.of(padded(row.cells())).filter(this::areUnits);
  }

  private Optional<List<String>> ofLine(String line) {
    String text = Lines.blanked(line);
    Matcher label = LABEL.matcher(text);
    String unlabelled = label.replaceFirst(found -> " ".repeat(found.group().length()));
    List<List<String>> readings = new ArrayList<>();
    if (!separator.isSpace()) {
      readings.add(padded(separator.cells(unlabelled)));
    }
    List<MatchResult> words = WORD.matcher(unlabelled).results().toList();
    readings.add(words.stream().map(MatchResult::group).toList());
    readings.add(Separator.COMMA.cells(unlabelled));
    readings.add(byPlace(words));
    readings.add(byKind(words));
    return readings.stream().filter(this::areUnits).max(Comparator.comparing(this::fitting));
  }

  /** Returns the names with the units that comments and titles give them. */
  List<String> fromRemarks(List<String> remarks, Consumer<String> notes) {
    UnitsInWords words = new UnitsInWords(names, naming);
    List<String> named = new ArrayList<>(names);
    for (String remark : remarks) {
      List<String> units = ofLine(remark).orElseGet(() -> words.units(remark));
      for (int column = 0; column < names.size(); column++) {
        String name = named.get(column);
        String unit = Naming.bare(units.get(column));
        String joined = naming.declared(name, unit);
        if (!joined.equals(name) && !(hasUnit(name) && naming.knows(joined))) {
          named.set(column, joined);
          notes.accept("A comment gives column '" + name + "' the unit " + unit + ".");
        }
      }
    }
    words.refuseDoubtfulAngle(named, remarks);
    return named;
  }

  /** A name that has its unit fits only that one. */
  private boolean hasUnit(String name) {
    return Arrays.stream(Unit.values()).filter(unit -> naming.fits(name, unit.symbol())).count()
        == 1;
  }

  /** No cell is a value or a name, and either all are known units, or one fits its column. */
  private boolean areUnits(List<String> cells) {
    List<String> units = cells.stream().map(Naming::bare).toList();
    if (units.size() != names.size() || HeadingSearch.hasValue(units)) {
      return false;
    }
    // Words for no unit, such as "none" and "1", are values too, unless a unit stands beside them.
    boolean blank = cells.stream().allMatch(cell -> cell.matches("[-(\\[\\])]*"));
    boolean some = units.stream().anyMatch(unit -> !unit.isEmpty());
    if (units.stream().allMatch(Naming::isUnit)
        && (blank || (some && !HeadingSearch.hasValue(cells)))) {
      return true;
    }
    // In a row, a sentence or a second line of names, a unit may fit by chance.
    return fitting(units) > 0
        && units.stream()
            .noneMatch(unit -> !Naming.isUnit(unit) && (naming.knows(unit) || unit.equals("in")));
  }

  private long fitting(List<String> units) {
    return IntStream.range(0, units.size())
        .filter(at -> naming.fits(names.get(at), units.get(at)))
        .count();
  }

  private List<String> padded(List<String> cells) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(Math.max(0, names.size() - cells.size()), ""));
    return padded;
  }

  /** Gives each word to the name that it stands under, as in a table that astropy prints. */
  private List<String> byPlace(List<MatchResult> words) {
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
    return complete(units, words);
  }

  /** Gives each word to the only column that can have such a unit. */
  private List<String> byKind(List<MatchResult> words) {
    List<String> units = padded(List.of());
    for (MatchResult word : words) {
      int[] fitting =
          IntStream.range(0, names.size())
              .filter(at -> naming.fits(names.get(at), word.group()))
              .toArray();
      if (fitting.length == 1) {
        units.set(fitting[0], word.group());
      }
    }
    return complete(units, words);
  }

  private static List<String> complete(List<String> units, List<MatchResult> words) {
    boolean all = units.stream().filter(unit -> !unit.isEmpty()).count() == words.size();
    return all && !words.isEmpty() ? units : List.of();
  }
}
