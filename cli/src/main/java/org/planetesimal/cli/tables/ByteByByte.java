package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.tables.FixedColumns.Place;

/**
 * The byte-by-byte tables of the CDS and the journals. The description of the columns stands above
 * the rows (a machine-readable table, MRT), or in a file ReadMe beside them.
 *
 * @param records the number of rows, if a ReadMe gives it
 */
record ByteByByte(Header header, OptionalLong records) {
  private static final Pattern TITLE =
      Pattern.compile("(?i)\\s*Byte-(?:by|per)-byte Description(?: of files?)?:?(.*)");

  /** Bytes, format, unit, label and explanation. */
  private static final Pattern COLUMN =
      Pattern.compile(
          "\\s{0,8}(\\d{1,5})(?:\\s*-\\s*(\\d{1,5}))?\\s+\\d*([AIFED])\\d[\\d.]*\\s+(\\S+)\\s+(\\S+)\\s*(.*)");

  /** An explanation begins with ? if the cell may be blank, and with ?=-99 if it may be that. */
  private static final Pattern OPTIONAL =
      Pattern.compile("\\*?(?:[\\[\\]][^\\[\\]]*[\\[\\]])?\\*?\\s*\\?(?:=(\\S+))?");

  private static final Pattern RULE = Pattern.compile("\\s*[-=]{10,}\\s*");

  /** Reads a description that stands above the rows. */
  static Optional<ByteByByte> above(List<String> top) {
    List<Integer> titles = titles(top);
    if (titles.isEmpty()) {
      return Optional.empty();
    }
    // The rows follow the last rule, since notes on the columns may come between.
    int line = top.size();
    while (line > titles.get(0) && !RULE.matcher(top.get(line - 1)).matches()) {
      line--;
    }
    line += line < top.size() && top.get(line).startsWith("(End)") ? 1 : 0;
    boolean hasRows = top.stream().skip(line).anyMatch(text -> !text.isBlank());
    if (!hasRows || titles.size() > 1) {
      throw new InvalidInputException(
          "This is a CDS ReadMe, which describes tables in other files. Give one of those, such as"
              + " table1.dat, and keep this file beside it under the name ReadMe.");
    }
    return Optional.of(
        new ByteByByte(columns(top, titles.get(0)).below(line), OptionalLong.empty()));
  }

  /** Reads the description of a file in the ReadMe of its folder, if there is one. */
  static Optional<ByteByByte> beside(Path file) throws IOException {
    Optional<Path> readMe =
        Stream.of("ReadMe", "ReadMe.txt")
            .map(file::resolveSibling)
            .filter(Files::isRegularFile)
            .findFirst();
    if (readMe.isEmpty()) {
      return Optional.empty();
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.gz$", "");
    List<String> lines =
        TextFile.of(FileBytes.read(readMe.get()), ISO_8859_1, false, note -> {}).top();
    return titles(lines).stream()
        .filter(title -> describes(lines.get(title), name))
        .findFirst()
        .map(title -> new ByteByByte(columns(lines, title).below(0), records(lines, name)));
  }

  private static List<Integer> titles(List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(at -> TITLE.matcher(lines.get(at)).matches())
        .boxed()
        .toList();
  }

  /** A title may name several files, also as table*.dat or table[12].dat. */
  private static boolean describes(String title, String name) {
    return Pattern.compile("[\\s,]+")
        .splitAsStream(TITLE.matcher(title).replaceFirst("$1").strip())
        .filter(glob -> glob.matches("(?:[\\w.*?-]|\\[(?:\\w|\\d-9|[01]-[1-9])+\\]){1,100}"))
        .anyMatch(
            glob -> name.matches(glob.replace(".", "\\.").replace("*", ".*").replace('?', '.')));
  }

  /** Reads the File Summary, whose lines give a file's name, its width and its rows. */
  private static OptionalLong records(List<String> lines, String name) {
    Pattern summary = Pattern.compile("\\s*" + Pattern.quote(name) + "\\s+\\d+\\s+(\\d{1,18})\\b");
    return lines.stream()
        .map(summary::matcher)
        .filter(Matcher::lookingAt)
        .mapToLong(found -> Long.parseLong(found.group(1)))
        .findFirst();
  }

  private static FixedColumns columns(List<String> lines, int title) {
    List<Place> places = new ArrayList<>();
    for (String text : lines.subList(title + 1, lines.size())) {
      Matcher column = COLUMN.matcher(text);
      if (column.matches()) {
        places.add(place(column));
      } else if (!places.isEmpty() && RULE.matcher(text).matches()) {
        return new FixedColumns(places);
      } else if (text.matches("\\s{0,3}\\d+\\s*-\\s*\\d+\\s.*")) {
        break;
      }
    }
    throw new InvalidInputException(
        ("The CDS byte-by-byte description from line "
                + (title + 1)
                + " cannot be read. Each column")
            + " needs its bytes, format, unit and label. Or get the table from VizieR as a VOTable.");
  }

  private static Place place(Matcher column) {
    int first = Math.max(1, Integer.parseInt(column.group(1)));
    int last = column.group(2) == null ? first : Integer.parseInt(column.group(2));
    Matcher optional = OPTIONAL.matcher(column.group(6));
    boolean mayBeBlank = optional.lookingAt();
    String missing = mayBeBlank && optional.group(1) != null ? optional.group(1) : "";
    boolean required = !mayBeBlank && !column.group(3).equals("A");
    boolean cumulative = UnitsInWords.callsCumulative(column.group(5), column.group(6));
    return new Place(
        (cumulative ? "cumulative " : "") + column.group(5),
        column.group(4),
        first,
        last,
        required,
        missing);
  }
}
