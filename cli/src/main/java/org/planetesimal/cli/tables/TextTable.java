package org.planetesimal.cli.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.tables.RowReader.SplitRow;
import org.planetesimal.cli.tables.integrity.DeclaredRows;
import org.planetesimal.input.TextRow;

/** Reads a table from text with any usual separator, and with whatever stands around it. */
final class TextTable {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  /** Pandas, astropy and others print this in place of the middle of a large table. */
  private static final Pattern ELLIPSIS = Pattern.compile("\\.{2,}|[…⋮]");

  /** Astropy prints these below the units. */
  private static final Pattern TYPE = Pattern.compile("(u?int|float|str|bytes)\\d+|bool|object");

  private final TextFile file;
  private final Header header;
  private final ColumnNamer namer;
  private List<String> names;

  /** How many lines of units and of types stand between the names and the rows. */
  private int skipped;

  private TextTable(TextFile file, Header header, ColumnNamer namer, List<String> names) {
    this.file = file;
    this.header = header;
    this.namer = namer;
    this.names = names;
  }

  /** Takes the file's path to look for a ReadMe beside it. */
  static Table read(TextFile file, Path path, ColumnNamer namer, Consumer<String> notes)
      throws IOException {
    List<String> top = file.top();
    Optional<ByteByByte> described = ByteByByte.above(top);
    if (described.isEmpty()) {
      described = ByteByByte.beside(path);
      described.ifPresent(
          found -> notes.accept("The columns are those that the ReadMe describes."));
    }
    Optional<Header> withUnits =
        described
            .map(ByteByByte::header)
            .or(() -> Ecsv.header(top))
            .or(() -> MinorPlanetCenter.header(top, notes))
            .or(() -> Ipac.header(top));
    Header header =
        withUnits
            .or(() -> PrintedDataFrame.header(top, namer::knows))
            .orElseGet(() -> DashedRule.apply(HeaderSearch.find(file, namer, notes), top));
    List<String> names =
        withUnits.isPresent()
            ? namer.names(header.names(), header.units())
            : namer.names(header.names());
    refuseEllipsis(header.line(), names.stream().anyMatch(ELLIPSIS.asMatchPredicate()), "columns");
    // A comment on units may stand anywhere, so the whole file is read first.
    DeclaredRows declared = new DeclaredRows();
    RowReader all = new RowReader(file, header, declared::hear);
    boolean endsShort = scan(all);
    if (!file.endsWithLineBreak() && (endsShort || withUnits.isPresent())) {
      notes.accept("The file ends without a line break. Check that its last row was not cut off.");
    }
    if (all.commentCount() > 0) {
      notes.accept("Comment lines left out below the columns' names: " + all.commentCount() + ".");
    }
    TextTable text = new TextTable(file, header, namer, names);
    if (withUnits.isEmpty()) {
      text.findUnits(all.namesText(), all.comments(), notes);
    }
    Table table = LazyRows.textTable(text.names, text::cursor);
    int rows = table.rows().size();
    declared.check(rows, notes);
    described.ifPresent(
        found ->
            found.records().ifPresent(count -> DeclaredRows.require(count, rows, "the ReadMe")));
    return table;
  }

  /** Reads all rows, and tells whether the last has fewer cells than any other. */
  private static boolean scan(RowReader rows) {
    int fewest = Integer.MAX_VALUE;
    for (SplitRow row = rows.next(); row != null; row = rows.next()) {
      boolean dotted = ELLIPSIS.matcher(row.cells().get(0)).matches();
      refuseEllipsis(row.line(), dotted && !Lines.hasValue(row.cells()), "rows");
      if (!rows.hasNext()) {
        return row.cells().size() < fewest && fewest < Integer.MAX_VALUE;
      }
      fewest = Math.min(fewest, row.cells().size());
    }
    return false;
  }

  private static void refuseEllipsis(int line, boolean found, String what) {
    if (found) {
      throw new InvalidInputException(
          "Line "
              + line
              + " has dots for "
              + what
              + " that were not printed. Save the whole table.");
    }
  }

  private void findUnits(String namesText, List<String> comments, Consumer<String> notes) {
    RowReader rows = new RowReader(file, header);
    SplitRow row = rows.next();
    UnitSearch search = new UnitSearch(names, namesText, header.separator(), namer);
    boolean fromCds =
        comments.stream().anyMatch(text -> text.contains("VizieR Astronomical Server"));
    if (row != null && search.takeRowOfUnits(row, fromCds)) {
      skipped++;
      row = rows.next();
    }
    if (row != null && row.cells().stream().allMatch(TYPE.asMatchPredicate())) {
      skipped++;
    }
    names = search.namesWithUnits(comments, notes);
  }

  private LazyRows.Cursor cursor() {
    // A row may leave off columns at its end that are not read, unless spaces separate them.
    int leastWidth =
        IntStream.range(0, names.size())
            .filter(index -> header.separator().isSpace() || namer.knows(names.get(index)))
            .map(index -> index + 1)
            .max()
            .orElse(0);
    RowReader rows = new RowReader(file, header);
    for (int count = 0; count < skipped; count++) {
      rows.next();
    }
    return () -> {
      SplitRow row = rows.next();
      return row == null ? null : textRow(row, leastWidth, !rows.hasNext());
    };
  }

  /** A faulty row is marked and not refused, so that a sweep can run the other rows. */
  private TextRow textRow(SplitRow row, int leastWidth, boolean last) {
    List<@Nullable String> cells = new ArrayList<>(names.size());
    for (int index = 0; index < names.size(); index++) {
      String cell = index < row.cells().size() ? row.cells().get(index) : "";
      cells.add(cell.isEmpty() ? null : cell);
    }
    String fault = null;
    if (row.cells().size() > names.size() || row.width() < leastWidth) {
      fault =
          ("It has " + row.width() + " cells for " + names.size() + " columns. ")
              + (header.separator().isSpace() && !header.units().isEmpty()
                  ? "It is cut off, or out of line with the columns."
                  : "Give every cell, and put quotes around one that holds a separator.");
    } else if (last && TOTAL.matcher(row.cells().get(0)).matches()) {
      fault = "It looks like a row of totals. Remove it, or give it another label.";
    }
    return new TextRow(cells, row.line(), header.separator() == Separator.SEMICOLON, fault);
  }
}
