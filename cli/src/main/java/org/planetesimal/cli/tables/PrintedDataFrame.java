package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A data frame as pandas and R print it: each row begins with an index, which has no name. */
final class PrintedDataFrame {
  private static final int LINES_SEARCHED = 50;
  private static final Pattern QUOTED_INDEX = Pattern.compile("\"\\d+\"[ ,]");

  private PrintedDataFrame() {}

  static Optional<Header> header(List<String> top, Predicate<String> knows) {
    for (int index = 0; index + 1 < Math.min(top.size(), LINES_SEARCHED); index++) {
      String text = top.get(index);
      if (Lines.isComment(text) || Lines.isDecoration(text)) {
        continue;
      }
      for (Separator separator : List.of(Separator.WIDE_SPACE, Separator.SPACE, Separator.COMMA)) {
        Optional<Header> header = header(top, index, separator);
        if (header.isPresent() && header.get().names().stream().anyMatch(knows)) {
          return header;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Header> header(List<String> top, int index, Separator separator) {
    String text = top.get(index);
    int indent = text.length() - text.stripLeading().length();
    List<String> names = new ArrayList<>(separator.cells(text));
    // An index that has a name gets a line of its own.
    String below = top.get(index + 1).stripTrailing();
    boolean named = !below.isEmpty() && below.length() <= indent && index + 2 < top.size();
    int line = index + (named ? 2 : 1);
    String row = top.get(line);
    boolean isRow = !Lines.isComment(row) && Lines.hasValue(separator.cells(row));
    if (!isRow || Lines.hasValue(names)) {
      return Optional.empty();
    }
    boolean indexed = QUOTED_INDEX.matcher(row).lookingAt();
    List<String> cells = separator.cells(row);
    if (separator.isSpace()) {
      cells = Separator.aligned(row, names.size() + 1);
      indexed |= (row.startsWith(cells.get(0)) && cells.get(0).length() <= indent);
      indexed |= countsFromZero(top, line);
      // With as many words in the names as in the row, no cell is left over for an index.
      indexed &= Separator.SPACE.cells(text).size() != Separator.SPACE.cells(row).size();
    }
    if (!indexed || cells.size() != names.size() + 1) {
      return Optional.empty();
    }
    names.add(0, named ? below.strip() : "index");
    return Optional.of(new Header(line, separator, names));
  }

  /** Shows an index where the names have lost their indent, as they do when they are pasted. */
  private static boolean countsFromZero(List<String> top, int first) {
    return first + 1 < top.size()
        && top.get(first).matches("\\s*0\\s.*")
        && top.get(first + 1).matches("\\s*1\\s.*");
  }
}
