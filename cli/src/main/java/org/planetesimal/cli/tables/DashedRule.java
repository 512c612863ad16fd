package org.planetesimal.cli.tables;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A printed table whose rule of dashes shows each column, so that cells may hold spaces. */
record DashedRule(List<MatchResult> columns) {
  private static final Pattern DASHES = Pattern.compile("[-=]+");

  /** The rule may follow a line of units and one of types. */
  private static final int LINES_SEARCHED = 3;

  /** Returns the header, made to split rows by the rule below it if there is one. */
  static Header apply(Header header, List<String> top) {
    return top.stream()
        .skip(header.line())
        .limit(header.separator().isSpace() ? LINES_SEARCHED : 0)
        .filter(text -> text.matches("[-= ]+"))
        .map(text -> new DashedRule(DASHES.matcher(text).results().toList()))
        .filter(rule -> rule.columns.size() == header.names().size())
        .findFirst()
        .map(rule -> header.splitBy(rule::split))
        .orElse(header);
  }

  /** Returns null where the row does not keep to the rule. Astropy prints -- for a missing cell. */
  private @Nullable List<String> split(String text) {
    String padded =
        text + " ".repeat(Math.max(0, columns.get(columns.size() - 1).end() - text.length()));
    List<String> cells =
        columns.stream()
            .map(column -> padded.substring(column.start(), column.end()).strip())
            .toList();
    boolean whole = String.join("", cells).replace(" ", "").equals(text.replace(" ", ""));
    return whole && !cells.contains("") && cells.stream().noneMatch(cell -> cell.startsWith("\""))
        ? cells.stream().map(cell -> cell.equals("--") ? "" : cell).toList()
        : null;
  }
}
