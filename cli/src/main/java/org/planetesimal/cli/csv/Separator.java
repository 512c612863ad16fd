package org.planetesimal.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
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
  WIDE_SPACE(Pattern.compile("\"[^\"]*+\"|\\S++(?: \\S++)*+")),
  /** Any spaces, except before a unit in brackets. */
  SPACE(Pattern.compile("\"[^\"]*+\"|\\S++(?: [(\\[][^)\\]]*+[)\\]])?"));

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

  /** Returns the trimmed cells, or empty if a quote is open or out of place. */
  Optional<List<String>> split(String text) {
    Optional<List<String>> cells;
    if (cell.isPresent()) {
      cells =
          Optional.of(
              cell.get()
                  .matcher(text)
                  .results()
                  .map(MatchResult::group)
                  .map(Separator::unquoted)
                  .toList());
    } else if (text.indexOf('"') < 0) {
      cells = Optional.of(Arrays.asList(text.split(this == BAR ? "\\|" : mark, -1)));
    } else {
      cells = splitQuoted(text);
    }
    return cells.map(list -> list.stream().map(Separator::trimmed).toList());
  }

  private Optional<List<String>> splitQuoted(String text) {
    try {
      // An open quote swallows the added line, which is how it shows.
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
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static String trimmed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }
}
