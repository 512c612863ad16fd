package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.tables.integrity.Limits;

/** One pass over the rows below a header. It skips comments, decorations and empty rows. */
final class RowReader {
  private static final int MOST_COMMENTS = 500;
  private static final int LONGEST_COMMENT = 2000;
  private static final int MOST_LINES_IN_A_ROW = 100;

  private final Iterator<String> lines;
  private final Header header;
  private final Consumer<String> otherLines;
  private final List<String> comments = new ArrayList<>();
  private String namesText = "";
  private int line;
  private int commentCount;
  private @Nullable SplitRow next;

  /** A row's cells, without empty ones at the end. Its width counts those too. */
  record SplitRow(int line, String text, List<String> cells, int width) {}

  RowReader(TextFile file, Header header) {
    this(file, header, text -> {});
  }

  /** Tells {@code otherLines} of each line that is no row. */
  RowReader(TextFile file, Header header, Consumer<String> otherLines) {
    this.otherLines = otherLines;
    this.header = header;
    lines = file.lines();
    for (; line < header.line(); line++) {
      keepComment(namesText);
      namesText = lines.next();
      otherLines.accept(namesText);
    }
    next = read();
  }

  /** Returns how many comments below the header have been read so far. */
  int commentCount() {
    return commentCount;
  }

  /** Returns the titles and comments that have been read so far, which may give units. */
  List<String> comments() {
    return comments;
  }

  /** Returns the header's last line as the file has it. */
  String namesText() {
    return namesText;
  }

  boolean hasNext() {
    return next != null;
  }

  /** Returns null after the last row. */
  @Nullable SplitRow next() {
    SplitRow row = next;
    next = read();
    return row;
  }

  private @Nullable SplitRow read() {
    while (lines.hasNext()) {
      String text = lines.next();
      int start = ++line;
      if (Lines.isComment(text)) {
        commentCount++;
        keepComment(text);
        otherLines.accept(text);
      } else if (Lines.isDecoration(text)) {
        otherLines.accept(text);
      } else {
        List<String> cells = split(text);
        List<String> filled = Separator.withoutEmptyEnd(cells);
        if (!filled.isEmpty()) {
          return new SplitRow(start, text, filled, cells.size());
        }
      }
    }
    return null;
  }

  private List<String> split(String text) {
    List<String> fixed = header.splitByPosition().apply(text);
    if (fixed != null) {
      return fixed;
    }
    return header.separator().isSpace()
        ? Separator.aligned(text, header.names().size())
        : delimited(text);
  }

  private void keepComment(String comment) {
    if (comments.size() < MOST_COMMENTS
        && comment.length() <= LONGEST_COMMENT
        && !Lines.isDecoration(comment)) {
      comments.add(comment);
    }
  }

  /** Reads on while a quoted cell holds a line break. */
  private List<String> delimited(String first) {
    int start = line;
    StringBuilder text = new StringBuilder(first);
    Optional<List<String>> cells = header.separator().split(first);
    while (cells.isEmpty()) {
      if (!lines.hasNext()
          || line - start >= MOST_LINES_IN_A_ROW
          || text.length() > Limits.MAX_ROW_LENGTH) {
        throw new InvalidInputException(
            "Line " + start + " opens a quote that is not closed at the end of a cell.");
      }
      line++;
      cells = header.separator().split(text.append('\n').append(lines.next()).toString());
    }
    return cells.get();
  }
}
