package org.planetesimal.cli.csv;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;

/** The lines below a heading, split into cells, without comments and empty rows. */
final class Lines implements Iterator<Lines.Line> {
  /** Blank lines, rules, code fences, and Excel's hint at the separator. */
  private static final Pattern FILLER =
      Pattern.compile("[\\s\\h,;|\\x1a]*|[\\s|:+=-]*[-=]{3}[\\s|:+=-]*|```\\w*|(?i)\"?sep=.\"?");

  /** A spreadsheet's error value, such as #N/A, is a cell and not a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#+(?!N/A|NV\\b|[A-Z/0]+[!?])|//|%|!)");

  private static final int MOST_LINES_IN_A_ROW = 100;

  private final Iterator<String> texts;
  private final Heading heading;
  private int number;
  private int comments;
  private @Nullable Line next;

  /** The cells of one row, without empty ones at the end, and how many there were with those. */
  record Line(int number, List<String> cells, int width) {}

  Lines(TextFile file, Heading heading) {
    this.heading = heading;
    texts = file.lines();
    for (; number < heading.line(); number++) {
      texts.next();
    }
    next = read();
  }

  static boolean isFiller(String text) {
    return FILLER.matcher(text).matches();
  }

  static boolean isComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  static String uncommented(String text) {
    return COMMENT.matcher(text).replaceFirst("");
  }

  static List<String> withoutEmptyEnd(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** Returns how many comment lines have been passed. */
  int comments() {
    return comments;
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public Line next() {
    Line line = next;
    if (line == null) {
      throw new NoSuchElementException();
    }
    next = read();
    return line;
  }

  private @Nullable Line read() {
    while (texts.hasNext()) {
      String text = texts.next();
      int start = ++number;
      if (isComment(text)) {
        comments++;
      } else if (!isFiller(text)) {
        List<String> cells = heading.separator().isSpace() ? aligned(text) : delimited(text);
        List<String> filled = withoutEmptyEnd(cells);
        if (!filled.isEmpty()) {
          return new Line(start, filled, cells.size());
        }
      }
    }
    return null;
  }

  private List<String> aligned(String text) {
    List<String> wide = Separator.WIDE_SPACE.split(text).orElseThrow();
    return wide.size() == heading.names().size() ? wide : Separator.SPACE.split(text).orElseThrow();
  }

  /** Reads on while a quoted cell holds a line break. */
  private List<String> delimited(String first) {
    int start = number;
    StringBuilder text = new StringBuilder(first);
    Optional<List<String>> cells = heading.separator().split(first);
    while (cells.isEmpty()) {
      if (!texts.hasNext()
          || number - start >= MOST_LINES_IN_A_ROW
          || text.length() > TextFile.MAX_LINE_LENGTH) {
        throw new InvalidInputException(
            "Line " + start + " opens a quote that is not closed at the end of a cell.");
      }
      number++;
      cells = heading.separator().split(text.append('\n').append(texts.next()).toString());
    }
    return cells.get();
  }
}
