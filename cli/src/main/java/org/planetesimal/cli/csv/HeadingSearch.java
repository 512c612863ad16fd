package org.planetesimal.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;

/** Tells the line that names the columns from titles, comments and data, and so the separator. */
final class HeadingSearch {
  private static final int MAX_COLUMNS = 1000;
  private static final int LINES_SEARCHED = 50;
  private static final int COMMENTS_SEARCHED = 20;
  private static final int CELLS_SEARCHED = 200;
  private static final int ROWS_COMPARED = 3;
  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d");
  private static final Set<String> VALUE_WORDS =
      Stream.concat(
              Stream.of("true", "false", "yes", "no", "on", "off"),
              Arrays.stream(Setting.values()).flatMap(setting -> setting.choices().stream()))
          .collect(Collectors.toSet());
  private static final Comparator<Candidate> LIKELIHOOD =
      Comparator.<Candidate, Boolean>comparing(candidate -> candidate.known() > 0)
          .thenComparing(candidate -> !hasValue(candidate.heading().names()))
          .thenComparing(Candidate::fitsRows)
          .thenComparing(candidate -> !candidate.commented())
          .thenComparing(candidate -> !candidate.heading().separator().isSpace())
          .thenComparing(Candidate::known)
          .thenComparing(candidate -> candidate.commented() ? candidate.heading().line() : 0)
          .thenComparing(HeadingSearch::delimitedWidth);

  private final List<Text> texts = new ArrayList<>();
  private final Predicate<String> knows;

  /** A line's text, less the mark if it is a comment; NumPy writes the names as one. */
  private record Text(int line, String content, boolean commented) {}

  private record Candidate(Heading heading, long known, boolean commented, boolean fitsRows) {}

  private HeadingSearch(TextFile file, Predicate<String> knows) {
    Map<String, Boolean> answers = new HashMap<>();
    this.knows = name -> !isValue(name) && answers.computeIfAbsent(name, knows::test);
    Iterator<String> lines = file.lines();
    int plain = 0;
    for (int line = 1; plain < LINES_SEARCHED && lines.hasNext(); line++) {
      String text = lines.next();
      if (Lines.isComment(text)) {
        if (plain == 0) {
          texts.add(new Text(line, Lines.uncommented(text), true));
          texts.subList(0, Math.max(0, texts.size() - COMMENTS_SEARCHED)).clear();
        }
      } else if (!Lines.isFiller(text)) {
        texts.add(new Text(line, text, false));
        plain++;
      }
    }
  }

  /** Takes the first of the lines that look most like names. */
  static Heading find(TextFile file, Predicate<String> knows) {
    Heading best =
        new HeadingSearch(file, knows)
            .candidates().stream()
                .max(LIKELIHOOD)
                .orElseThrow(() -> new InvalidInputException("The file holds no table."))
                .heading();
    if (best.names().size() > MAX_COLUMNS) {
      throw new InvalidInputException("The table has more than " + MAX_COLUMNS + " columns.");
    }
    return best;
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (Text text : texts) {
      List<Text> below =
          texts.stream()
              .filter(other -> other.line() > text.line() && !other.commented())
              .limit(ROWS_COMPARED)
              .toList();
      for (Separator separator : Separator.values()) {
        List<String> names = cells(text, separator);
        boolean fits = fits(names, below.stream().map(row -> cells(row, separator)).toList());
        if (isPossible(text, separator, names) && (fits || !separator.isSpace())) {
          Heading heading = new Heading(text.line(), separator, names);
          candidates.add(new Candidate(heading, known(names), text.commented(), fits));
        }
      }
    }
    return candidates;
  }

  /** Spaces are the last resort, and tabs that pad columns count as spaces. */
  private static boolean isPossible(Text text, Separator separator, List<String> names) {
    if (separator == Separator.NONE || separator.isSpace()) {
      return !names.isEmpty() && text.content().chars().noneMatch(c -> ",;|".indexOf(c) >= 0);
    }
    return !names.isEmpty() && (separator != Separator.TAB || names.lastIndexOf("") <= 0);
  }

  /** Tells whether the lines below are rows of about this width, and not names themselves. */
  private boolean fits(List<String> names, List<List<String>> below) {
    return below.isEmpty()
        || ((hasValue(below.get(0)) || known(below.get(0)) == 0)
            && below.stream().anyMatch(row -> row.size() == names.size()));
  }

  private long known(List<String> cells) {
    return cells.stream().limit(CELLS_SEARCHED).filter(knows).count();
  }

  private static int delimitedWidth(Candidate candidate) {
    return candidate.heading().separator().isSpace() ? 0 : candidate.heading().names().size();
  }

  private static List<String> cells(Text text, Separator separator) {
    return Lines.withoutEmptyEnd(separator.split(text.content()).orElse(List.of()));
  }

  private static boolean hasValue(List<String> cells) {
    return cells.stream().anyMatch(HeadingSearch::isValue);
  }

  private static boolean isValue(String cell) {
    return NUMBER.matcher(cell).lookingAt() || VALUE_WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }
}
