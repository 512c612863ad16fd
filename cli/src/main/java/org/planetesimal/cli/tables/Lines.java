package org.planetesimal.cli.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.Setting;

/** Tells what a line of text is: a comment, a decoration, or a row of values. */
final class Lines {
  /** Blank lines, rules, code fences, Excel's hint at the separator, and a printed table's size. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "[\\s\\h,;|\\x1a]*|[\\s|:+=;,-]*[-=]{3}[\\s|:+=;,-]*|```\\w*|(?i)\"?sep=.\"?"
              + "|\\[\\d+ rows x \\d+ columns\\]|Length = \\d+ rows|\\(\\d+ rows?\\)"
              + "| ?\\[ reached .*\\]");

  /** A spreadsheet's error value, such as #N/A, is a cell and not a comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#+(?!N/A|NV\\b|[A-Z/0]+[!?])|//|%|!)");

  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d");
  private static final Set<String> VALUE_WORDS =
      Stream.concat(
              Stream.of("true", "false", "yes", "no", "on", "off"),
              Arrays.stream(Setting.values()).flatMap(setting -> setting.choices().stream()))
          .collect(Collectors.toSet());

  private Lines() {}

  static boolean isDecoration(String text) {
    return !beginsWithDigit(text) && DECORATION.matcher(text).matches();
  }

  static boolean isComment(String text) {
    return !beginsWithDigit(text) && COMMENT.matcher(text).lookingAt();
  }

  /** Puts spaces in place of a comment's mark, so that its words keep their positions. */
  static String uncommented(String text) {
    Matcher mark = COMMENT.matcher(text);
    return mark.lookingAt() ? " ".repeat(mark.end()) + text.substring(mark.end()) : text;
  }

  /** A row has a value among its cells; a line of names or of units has none. */
  static boolean hasValue(List<String> cells) {
    return cells.stream().anyMatch(Lines::isValue);
  }

  /** A value begins with a number, or is a word that a setting takes. */
  static boolean isValue(String cell) {
    return NUMBER.matcher(cell).lookingAt() || VALUE_WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Most lines do, and testing this is faster than any pattern. */
  private static boolean beginsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }
}
