package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.tables.Lines.Line;
import org.planetesimal.input.TextRow;

/** Reads a table from text with any usual separator, and with whatever stands around it. */
final class TextTable {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  /** Astropy prints these below the units. */
  private static final Pattern TYPE = Pattern.compile("(u?int|float|str|bytes)\\d+|bool|object");

  private final TextFile file;
  private final Heading heading;
  private final List<String> names;

  /** Lines of units and of types below the names. */
  private int skipped;

  /** A row may leave off the columns after this many, since no value is read from them. */
  private int leastWidth;

  private TextTable(TextFile file, Heading heading, List<String> names) {
    this.file = file;
    this.heading = heading;
    this.names = new ArrayList<>(names);
  }

  static Table read(TextFile file, Naming naming, Consumer<String> notes) {
    List<String> top = file.top();
    Optional<Heading> declared = Ecsv.heading(top).or(() -> Ipac.heading(top));
    Heading heading =
        declared
            .or(() -> PrintedFrame.heading(top, naming::knows))
            .orElseGet(() -> Ruled.apply(HeadingSearch.find(file, naming, notes), top));
    TextTable table = new TextTable(file, heading, naming.names(heading.names()));
    Lines all = new Lines(file, heading);
    all.forEachRemaining(TextTable::refuseGap);
    if (all.commentCount() > 0) {
      notes.accept("Comment lines left out below the columns' names: " + all.commentCount() + ".");
    }
    if (declared.isPresent()) {
      table.join(heading.units(), naming::declared);
    } else {
      table.findUnits(all, naming, notes);
    }
    return table.table(naming);
  }

  /** Pandas and astropy print dots in place of the middle of a long table. */
  private static void refuseGap(Line line) {
    if (line.cells().get(0).startsWith("..")
        && line.cells().stream().allMatch(cell -> cell.matches("\\.+"))) {
      throw new InvalidInputException(
          "Line "
              + line.number()
              + " stands for rows that were not printed. Save the whole table.");
    }
  }

  private void findUnits(Lines all, Naming naming, Consumer<String> notes) {
    Lines lines = new Lines(file, heading);
    Line line = lines.hasNext() ? lines.next() : null;
    Optional<List<String>> row = line == null ? Optional.empty() : units(all, naming).ofRow(line);
    if (row.isPresent()) {
      join(row.get(), Naming::withUnit);
      skipped++;
      line = lines.hasNext() ? lines.next() : null;
    }
    if (line != null && line.cells().stream().allMatch(TYPE.asMatchPredicate())) {
      skipped++;
    }
    List<String> named = units(all, naming).fromRemarks(all.remarks(), notes);
    names.clear();
    names.addAll(named);
  }

  private DeclaredUnits units(Lines all, Naming naming) {
    return new DeclaredUnits(names, all.namesText(), heading.separator(), naming);
  }

  private void join(List<String> units, BinaryOperator<String> joiner) {
    for (int index = 0; index < names.size(); index++) {
      names.set(index, joiner.apply(names.get(index), units.get(index)));
    }
  }

  private Table table(Naming naming) {
    leastWidth =
        IntStream.range(0, names.size())
            .filter(index -> heading.separator().isSpace() || naming.knows(names.get(index)))
            .map(index -> index + 1)
            .max()
            .orElse(0);
    return new Table(
        names.stream().map(name -> new Column(name, Column.Type.TEXT, "")).toList(),
        new LazyRows(this::cursor));
  }

  private LazyRows.Cursor cursor() {
    Lines lines = new Lines(file, heading);
    for (int line = 0; line < skipped; line++) {
      lines.next();
    }
    return () -> lines.hasNext() ? row(lines.next(), !lines.hasNext()) : null;
  }

  private TextRow row(Line line, boolean last) {
    List<@Nullable String> cells = new ArrayList<>(names.size());
    for (int index = 0; index < names.size(); index++) {
      String cell = index < line.cells().size() ? line.cells().get(index) : "";
      cells.add(cell.isEmpty() ? null : cell);
    }
    String fault = null;
    if (line.cells().size() > names.size() || line.width() < leastWidth) {
      fault =
          ("It has " + line.width() + " cells for " + names.size() + " columns. Give every cell,")
              + " and put quotes around one that holds a separator.";
    } else if (last && TOTAL.matcher(line.cells().get(0)).matches()) {
      fault = "It looks like a row of totals. Remove it, or give it another label.";
    }
    return new TextRow(cells, line.number(), heading.separator() == Separator.SEMICOLON, fault);
  }
}
