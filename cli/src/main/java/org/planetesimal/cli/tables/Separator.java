package org.planetesimal.cli.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a line may be split into cells. Where two fit a header, the earlier wins. */
enum Separator {
  /** One column, whose commas are decimal marks. */
  NONE("\0"),
  COMMA(","),
  SEMICOLON(";"),
  TAB("\t"),
  BAR("|"),
  /** Aligned columns, whose cells may hold single spaces. */
  WIDE_SPACE(Pattern.compile("(?:\"[^\"]*+\")++|\\S++(?: \\S++)*+")),
  /** Any spaces, except before a unit in brackets. */
  SPACE(Pattern.compile("(?:\"[^\"]*+\")++|\\S++(?: [(\\[][^)\\]]*+[)\\]])?"));

  private final String mark;
  private final Optional<Pattern> cell;

  Separator(String mark) {
    this.mark = mark;
    cell = Optional.empty();
  }

  Separator(Pattern cell) {
    mark = " ";
    this.cell = Optional.of(cell);
  }

  boolean isSpace() {
    return cell.isPresent();
  }

  /** Splits at wide spaces if that gives {@code width} cells, and else at every space. */
  static List<String> aligned(String text, int width) {
    List<String> wide = WIDE_SPACE.split(text).orElseThrow();
    return wide.size() == width ? wide : SPACE.split(text).orElseThrow();
  }

  static List<String> withoutEmptyEnd(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** Returns the cells without empty ones at the end, and none at all if a quote is bad. */
  List<String> cells(String text) {
    return withoutEmptyEnd(split(text).orElse(List.of()));
  }

  /** Returns the trimmed cells, or empty if a quote is open or out of place. */
  Optional<List<String>> split(String text) {
    List<String> cells = new ArrayList<>();
    if (cell.isPresent()) {
      for (Matcher found = cell.get().matcher(text); found.find(); ) {
        cells.add(unquoted(found.group()));
      }
    } else if (text.indexOf('"') < 0) {
      Collections.addAll(cells, text.split(this == BAR ? "\\|" : mark, -1));
    } else {
      return splitQuoted(text).map(quoted -> quoted.stream().map(Separator::trimmed).toList());
    }
    cells.replaceAll(Separator::trimmed);
    return Optional.of(cells);
  }

  private Optional<List<String>> splitQuoted(String text) {
    try {
      // FastCSV accepts an unclosed quote. It shows by swallowing the line that is added here.
      List<CsvRecord> records =
          CsvReader.builder()
              .fieldSeparator(mark.charAt(0))
              .trimWhitespacesAroundQuotes(true)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(text + "\nend")
              .stream()
              .toList();
      return records.size() == 2 ? Optional.of(records.get(0).getFields()) : Optional.empty();
    } catch (CsvParseException strayQuote) {
      return Optional.empty();
    }
  }

  private static String unquoted(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  private static String trimmed(String text) {
    if (text.chars().allMatch(c -> c < 128)) {
      return text.strip();
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }
}
