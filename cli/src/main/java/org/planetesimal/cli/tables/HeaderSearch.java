package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;

/**
 * Finds the header of plain text. Each line near the top, split by each separator, is a candidate
 * for the line of names, and the likeliest wins.
 */
final class HeaderSearch {
  private static final int LINES_SEARCHED = 50;
  private static final int COMMENTS_SEARCHED = 20;
  private static final int CELLS_SEARCHED = 200;
  private static final int ROWS_COMPARED = 5;
  private static final Pattern ONLY_NUMBER = Pattern.compile("[+-]?[\\d., ]+([eEdD][+-]?\\d+)?");

  /** Each test decides only among candidates that the earlier tests leave equal. */
  private static final Comparator<Candidate> LIKELIHOOD =
      Comparator.<Candidate, Boolean>comparing(candidate -> candidate.known() > 0)
          .thenComparing(candidate -> !Lines.hasValue(candidate.header().names()))
          .thenComparing(candidate -> !areUnits(candidate.header().names()))
          .thenComparing(Candidate::fitsRows)
          .thenComparing(candidate -> !candidate.commented())
          .thenComparing(candidate -> delimitedWidth(candidate) > 1)
          .thenComparing(Candidate::known)
          .thenComparing(candidate -> candidate.commented() ? candidate.header().line() : 0)
          .thenComparing(HeaderSearch::delimitedWidth);

  private final List<Line> lines = new ArrayList<>();
  private final Predicate<String> knows;

  /** A line's text, less the mark if it is a comment; NumPy writes the names as one. */
  private record Line(int number, String text, boolean commented) {}

  /** A possible header, of whose names the engine knows {@code known}. */
  private record Candidate(Header header, long known, boolean commented, boolean fitsRows) {}

  private HeaderSearch(TextFile file, Predicate<String> knows) {
    this.knows = name -> !Lines.isValue(name) && knows.test(name);
    Iterator<String> texts = file.lines();
    int uncommented = 0;
    for (int number = 1; uncommented < LINES_SEARCHED && texts.hasNext(); number++) {
      String text = texts.next();
      if (Lines.isComment(text)) {
        if (uncommented == 0) {
          lines.add(new Line(number, Lines.uncommented(text), true));
          lines.subList(0, Math.max(0, lines.size() - COMMENTS_SEARCHED)).clear();
        }
      } else if (!Lines.isDecoration(text)) {
        lines.add(new Line(number, text, false));
        uncommented++;
      }
    }
  }

  /** Takes the first of the likeliest lines, or the names of --columns if the file has none. */
  static Header find(TextFile file, ColumnNamer namer, Consumer<String> notes) {
    HeaderSearch search = new HeaderSearch(file, namer::knows);
    Candidate best =
        search.candidates().stream()
            .max(LIKELIHOOD)
            .orElseThrow(() -> new InvalidInputException("The file holds no table."));
    Header header = best.header();
    boolean holdsValues = best.known() == 0 && Lines.hasValue(header.names());
    boolean doubtful = best.known() == 0 || best.commented();
    boolean fits =
        !holdsValues && best.fitsRows() && header.names().size() == namer.userNames().size();
    if (!namer.userNames().isEmpty() && doubtful && !fits) {
      return search.withoutNames(namer.userNames(), notes);
    }
    if (holdsValues) {
      throw new InvalidInputException(
          ("The columns' names are missing: line " + header.line() + " holds values. ")
              + namer.kind().namesAdvice());
    }
    if (best.known() == 0 && namer.userNames().isEmpty() && namer.kind() == TableKind.SURVEY) {
      search.refuseMiscounted();
    }
    if (header.line() > 1) {
      notes.accept("The columns' names are taken from line " + header.line() + ".");
    }
    return header;
  }

  /** Explains why a line of known names, separated by spaces, was not taken for the header. */
  private void refuseMiscounted() {
    for (int at = 0; at + 1 < lines.size(); at++) {
      List<String> names = cells(lines.get(at), Separator.SPACE);
      List<String> row = cells(lines.get(at + 1), Separator.SPACE);
      if (known(names) > 1 && !lines.get(at + 1).commented() && names.size() != row.size()) {
        throw new InvalidInputException(
            ("Line " + lines.get(at).number() + " has " + names.size() + " names, but the")
                + (" row below it has " + row.size() + " cells. Give one name for each,")
                + " without spaces.");
      }
    }
  }

  /** The rows begin at the first line that has a value, and a cell for each name. */
  private Header withoutNames(List<String> names, Consumer<String> notes) {
    for (Line line : lines) {
      Optional<Separator> fitting =
          Stream.of(Separator.values())
              .filter(separator -> cells(line, separator).size() == names.size())
              .filter(separator -> Lines.hasValue(cells(line, separator)))
              .max(
                  Comparator.comparing(
                      separator ->
                          cells(line, separator).stream()
                              .filter(ONLY_NUMBER.asMatchPredicate())
                              .count()));
      if (!line.commented() && fitting.isPresent()) {
        if (line.number() > 1) {
          notes.accept("The rows are taken to begin at line " + line.number() + ".");
        }
        return new Header(line.number() - 1, fitting.get(), names);
      }
      if (!line.commented() && Lines.isValue(line.text().strip())) {
        break;
      }
    }
    throw new InvalidInputException(
        "--columns has " + names.size() + " names, but the first row has not as many cells.");
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (Line line : lines) {
      List<Line> below =
          lines.stream()
              .filter(other -> other.number() > line.number() && !other.commented())
              .limit(ROWS_COMPARED)
              .toList();
      for (Separator separator : Separator.values()) {
        List<String> names = cells(line, separator);
        boolean fits =
            fitsRows(
                names,
                below.stream().map(row -> separator.split(row.text()).orElse(List.of())).toList());
        if (isPossible(line, separator, names) && (fits || !separator.isSpace())) {
          Header header = new Header(line.number(), separator, names);
          candidates.add(new Candidate(header, known(names), line.commented(), fits));
        }
      }
    }
    return candidates;
  }

  /** Spaces are the last resort, and tabs that pad columns count as spaces. */
  private static boolean isPossible(Line line, Separator separator, List<String> names) {
    if (separator == Separator.NONE || separator.isSpace()) {
      return !names.isEmpty() && line.text().chars().noneMatch(c -> ",;|".indexOf(c) >= 0);
    }
    return !names.isEmpty() && (separator != Separator.TAB || names.lastIndexOf("") <= 0);
  }

  /** Tells whether the lines below are rows of about this width, and not names themselves. */
  private boolean fitsRows(List<String> names, List<List<String>> below) {
    return below.isEmpty()
        || ((Lines.hasValue(below.get(0)) || areUnits(below.get(0).stream().filter(knows).toList()))
            && below.stream()
                .anyMatch(
                    row ->
                        row.size() >= names.size()
                            && Separator.withoutEmptyEnd(row).size() <= names.size()));
  }

  private long known(List<String> cells) {
    return cells.stream().limit(CELLS_SEARCHED).filter(knows).count();
  }

  private static int delimitedWidth(Candidate candidate) {
    return candidate.header().separator().isSpace() ? 0 : candidate.header().names().size();
  }

  private static List<String> cells(Line line, Separator separator) {
    return separator.cells(line.text());
  }

  /** A line of units is no line of names, although m can name a mass. */
  private static boolean areUnits(List<String> cells) {
    return cells.stream().allMatch(ColumnNamer::isUnit);
  }
}
