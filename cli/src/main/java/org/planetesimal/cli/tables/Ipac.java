package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** IPAC tables: lines of names, types, units and null values between bars, and rows without. */
final class Ipac {
  private static final int TYPES = 1;
  private static final int UNITS = 2;
  private static final int NULLS = 3;
  private static final Pattern TYPE =
      Pattern.compile("(?i)c(h|ha|har)?|d(ate|o|ou|oub|oubl|ouble)?|f\\w*|i\\w*|l\\w*|r\\w*");

  private final int[] bars;
  private final List<String> types;
  private final List<String> nulls;

  private Ipac(String names, List<String> types, List<String> nulls) {
    bars = IntStream.range(0, names.length()).filter(at -> names.charAt(at) == '|').toArray();
    this.types = types;
    this.nulls = nulls;
  }

  static Optional<Header> header(List<String> top) {
    int start = 0;
    while (start < top.size()
        && (!top.get(start).contains("|") || top.get(start).startsWith("\\"))) {
      start++;
    }
    List<List<String>> lines = new ArrayList<>();
    int end = start;
    for (; end < top.size() && top.get(end).strip().matches("\\|.+\\|"); end++) {
      lines.add(cells(top.get(end).strip()));
    }
    boolean rowFollows = end < top.size() && !top.get(end).matches(".*[|+]-.*");
    if (lines.isEmpty() || lines.size() > NULLS + 1 || !rowFollows || !isTyped(lines)) {
      return Optional.empty();
    }
    List<String> names = lines.get(0);
    Ipac table =
        new Ipac(top.get(start), cellsOr(lines, TYPES, "double"), cellsOr(lines, NULLS, "null"));
    return Optional.of(
        new Header(end, Separator.SPACE, names, cellsOr(lines, UNITS, ""), table::split));
  }

  /** A line of types tells IPAC from a table that merely has bars in every row. */
  private static boolean isTyped(List<List<String>> lines) {
    return lines.stream().allMatch(line -> line.size() == lines.get(0).size())
        && cellsOr(lines, TYPES, "double").stream().allMatch(TYPE.asMatchPredicate());
  }

  private static List<String> cellsOr(List<List<String>> lines, int index, String absent) {
    return index < lines.size()
        ? lines.get(index)
        : Collections.nCopies(lines.get(0).size(), absent);
  }

  /** Dashes may pad a cell. */
  private static List<String> cells(String text) {
    return Pattern.compile("\\|")
        .splitAsStream(text.substring(1))
        .map(cell -> cell.replaceAll("^\\s*(-+(?!\\d))?|[-\\s]+$", ""))
        .toList();
  }

  /** A row that was typed out of line with the bars is split at its spaces. */
  private List<String> split(String text) {
    boolean aligned =
        IntStream.of(bars).allMatch(at -> at >= text.length() || text.charAt(at) == ' ')
            && part(text, 0, bars[0]).isEmpty()
            && part(text, bars[bars.length - 1], text.length()).isEmpty();
    List<String> cells = new ArrayList<>();
    if (aligned) {
      for (int column = 0; column + 1 < bars.length && !isCutBefore(column, text); column++) {
        cells.add(part(text, bars[column], bars[column + 1]));
      }
    }
    if (!aligned
        || IntStream.range(0, cells.size()).anyMatch(at -> holdsTwoCells(at, cells.get(at)))) {
      cells.clear();
      cells.addAll(Separator.SPACE.cells(text));
    }
    for (int column = 0; column < Math.min(cells.size(), nulls.size()); column++) {
      cells.set(column, cells.get(column).equals(nulls.get(column)) ? "" : cells.get(column));
    }
    return cells;
  }

  /** A missing number is written as null, so a row that ends before one has lost cells. */
  private boolean isCutBefore(int column, String text) {
    return text.length() <= bars[column] + 1 && !isText(column) && !nulls.get(column).isEmpty();
  }

  private boolean isText(int column) {
    return types.get(column).matches("(?i)c.*|date");
  }

  /** A space within a number shows that two cells were typed into one column. */
  private boolean holdsTwoCells(int column, String cell) {
    return cell.contains(" ") && !isText(column);
  }

  private static String part(String text, int from, int to) {
    return text.substring(Math.min(from, text.length()), Math.min(to, text.length())).strip();
  }
}
