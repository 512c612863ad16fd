package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A data frame as pandas and R print it: each row begins with an index, which has no name. */
final class PrintedFrame {
  private static final int LINES_SEARCHED = 50;
  private static final Pattern QUOTED_INDEX = Pattern.compile("\"\\d+\"[ ,]");

  private PrintedFrame() {}

  static Optional<Heading> heading(List<String> top, Predicate<String> knows) {
    for (int index = 0; index + 1 < Math.min(top.size(), LINES_SEARCHED); index++) {
      String text = top.get(index);
      if (Lines.isComment(text) || Lines.isFiller(text)) {
        continue;
      }
      for (Separator separator : List.of(Separator.WIDE_SPACE, Separator.SPACE, Separator.COMMA)) {
        Optional<Heading> heading = heading(top, index, separator);
        if (heading.isPresent() && heading.get().names().stream().anyMatch(knows)) {
          return heading;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Heading> heading(List<String> top, int index, Separator separator) {
    String text = top.get(index);
    int indent = text.length() - text.stripLeading().length();
    List<String> names = new ArrayList<>(separator.cells(text));
    // An index that has a name gets a line of its own.
    String below = top.get(index + 1).stripTrailing();
    boolean named = !below.isEmpty() && below.length() <= indent && index + 2 < top.size();
    int line = index + (named ? 2 : 1);
    String row = top.get(line);
    boolean isRow = !Lines.isComment(row) && HeadingSearch.hasValue(separator.cells(row));
    if (!isRow || HeadingSearch.hasValue(names)) {
      return Optional.empty();
    }
    boolean indexed = QUOTED_INDEX.matcher(row).lookingAt();
    List<String> cells = separator.cells(row);
    if (separator.isSpace()) {
      cells = Separator.aligned(row, names.size() + 1);
      indexed |= (row.startsWith(cells.get(0)) && cells.get(0).length() <= indent);
      indexed |= countsFromZero(top, line);
      // Names that one space parts are a column each, if that fits the row.
      indexed &= Separator.SPACE.cells(text).size() != Separator.SPACE.cells(row).size();
    }
    if (!indexed || cells.size() != names.size() + 1) {
      return Optional.empty();
    }
    names.add(0, named ? below.strip() : "index");
    return Optional.of(new Heading(line, separator, names));
  }

  /** Shows an index where the names have lost their indent, as they do when they are pasted. */
  private static boolean countsFromZero(List<String> top, int first) {
    return first + 1 < top.size()
        && top.get(first).matches("\\s*0\\s.*")
        && top.get(first + 1).matches("\\s*1\\s.*");
  }
}
