package org.planetesimal.cli.tables;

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
import org.planetesimal.input.TextRow;

/** Reads a table from text with any usual separator, and with whatever stands around it. */
final class TextTable {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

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

  static Table read(TextFile file, ColumnNamer namer, Consumer<String> notes) {
    List<String> top = file.top();
    Optional<Header> withUnits = Ecsv.header(top).or(() -> Ipac.header(top));
    Header header =
        withUnits
            .or(() -> PrintedDataFrame.header(top, namer::knows))
            .orElseGet(() -> DashedRule.apply(HeaderSearch.find(file, namer, notes), top));
    List<String> names =
        withUnits.isPresent()
            ? namer.names(header.names(), header.units())
            : namer.names(header.names());
    // A comment on units may stand anywhere, so the whole file is read first.
    RowReader all = new RowReader(file, header);
    for (SplitRow row = all.next(); row != null; row = all.next()) {
      refuseEllipsis(row);
    }
    if (all.commentCount() > 0) {
      notes.accept("Comment lines left out below the columns' names: " + all.commentCount() + ".");
    }
    TextTable table = new TextTable(file, header, namer, names);
    if (withUnits.isEmpty()) {
      table.findUnits(all.namesText(), all.comments(), notes);
    }
    return LazyRows.textTable(table.names, table::cursor);
  }

  /** Pandas and astropy print dots in place of the middle of a long table. */
  private static void refuseEllipsis(SplitRow row) {
    if (row.cells().get(0).startsWith("..")
        && row.cells().stream().allMatch(cell -> cell.matches("\\.+"))) {
      throw new InvalidInputException(
          "Line " + row.line() + " stands for rows that were not printed. Save the whole table.");
    }
  }

  private void findUnits(String namesText, List<String> comments, Consumer<String> notes) {
    RowReader rows = new RowReader(file, header);
    SplitRow row = rows.next();
    UnitSearch search = new UnitSearch(names, namesText, header.separator(), namer);
    if (row != null && search.takeRowOfUnits(row)) {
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
          ("It has " + row.width() + " cells for " + names.size() + " columns. Give every cell,")
              + " and put quotes around one that holds a separator.";
    } else if (last && TOTAL.matcher(row.cells().get(0)).matches()) {
      fault = "It looks like a row of totals. Remove it, or give it another label.";
    }
    return new TextRow(cells, row.line(), header.separator() == Separator.SEMICOLON, fault);
  }
}
