package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;

/** The lines below a heading, split into cells, without comments and empty rows. */
final class Lines implements Iterator<Lines.Line> {
  /** Blank lines, rules, code fences, Excel's hint at the separator, and a printed table's size. */
  private static final Pattern FILLER =
      Pattern.compile(
          "[\\s\\h,;|\\x1a]*|[\\s|:+=;,-]*[-=]{3}[\\s|:+=;,-]*|```\\w*|(?i)\"?sep=.\"?"
              + "|\\[\\d+ rows x \\d+ columns\\]|Length = \\d+ rows");

  /** A spreadsheet's error value, such as #N/A, is a cell and not a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#+(?!N/A|NV\\b|[A-Z/0]+[!?])|//|%|!)");

  private static final int MOST_REMARKS = 500;
  private static final int LONGEST_REMARK = 2000;
  private static final int MOST_LINES_IN_A_ROW = 100;

  private final Iterator<String> texts;
  private final Heading heading;
  private final List<String> remarks = new ArrayList<>();
  private String namesText = "";
  private int number;
  private int comments;
  private @Nullable Line next;

  /** The cells of one row, without empty ones at the end, and how many there were with those. */
  record Line(int number, String text, List<String> cells, int width) {}

  Lines(TextFile file, Heading heading) {
    this.heading = heading;
    texts = file.lines();
    for (; number < heading.line(); number++) {
      remember(namesText);
      namesText = texts.next();
    }
    next = read();
  }

  static boolean isFiller(String text) {
    return !beginsWithDigit(text) && FILLER.matcher(text).matches();
  }

  static boolean isComment(String text) {
    return !beginsWithDigit(text) && COMMENT.matcher(text).lookingAt();
  }

  /** Most lines do, and are spared the patterns. */
  private static boolean beginsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  /** Returns the text with spaces in place of the mark that makes it a comment. */
  static String blanked(String text) {
    Matcher mark = COMMENT.matcher(text);
    return mark.lookingAt()
        ? " ".repeat(mark.end()) + text.substring(mark.end()).replace('\u00a0', ' ')
        : text;
  }

  static List<String> withoutEmptyEnd(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** Returns how many comment lines have been passed. */
  int commentCount() {
    return comments;
  }

  /** Returns the titles and comments that have been passed. */
  List<String> remarks() {
    return remarks;
  }

  String namesText() {
    return namesText;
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
        remember(text);
      } else if (!isFiller(text)) {
        List<String> cells = split(text);
        List<String> filled = withoutEmptyEnd(cells);
        if (!filled.isEmpty()) {
          return new Line(start, text, filled, cells.size());
        }
      }
    }
    return null;
  }

  private List<String> split(String text) {
    List<String> fixed = heading.fixed().apply(text);
    if (fixed != null) {
      return fixed;
    }
    return heading.separator().isSpace()
        ? Separator.aligned(text, heading.names().size())
        : delimited(text);
  }

  private void remember(String remark) {
    if (remarks.size() < MOST_REMARKS && remark.length() <= LONGEST_REMARK && !isFiller(remark)) {
      remarks.add(remark);
    }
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
