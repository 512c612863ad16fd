package org.planetesimal.cli.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.csv.Lines.Line;
import org.planetesimal.input.ModelTable;
import org.planetesimal.input.TextRow;
import org.planetesimal.internal.Unit;

/** Reads a table from text in any usual encoding, with any usual separator. */
public final class TableFile {
  private static final int MAX_ROWS = Math.max(ModelTable.MAX_ROWS, Ensemble.MAX_INPUT_BATCHES);
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  private final TextFile file;
  private final Heading heading;
  private final Predicate<String> knows;
  private final List<String> names;
  private final boolean hasUnitsRow;

  /** A row may leave off the columns after this many, since no value is read from them. */
  private final int leastWidth;

  private TableFile(TextFile file, Predicate<String> knows) {
    this.file = file;
    this.knows = knows;
    heading = HeadingSearch.find(file, knows);
    names = new ArrayList<>(heading.names());
    Lines lines = new Lines(file, heading);
    List<String> units = lines.hasNext() ? lines.next().cells() : List.of();
    hasUnitsRow = units.size() <= names.size() && areUnits(units);
    int least = heading.separator().isSpace() ? names.size() : 0;
    for (int index = 0; index < names.size(); index++) {
      String unit = hasUnitsRow && index < units.size() ? bare(units.get(index)) : "";
      names.set(index, name(index, unit));
      least = knows.test(names.get(index)) ? Math.max(least, index + 1) : least;
    }
    leastWidth = least;
  }

  /**
   * Returns a table of text cells, whose rows are split again each time they are iterated.
   *
   * @param encoding that of a file without a byte-order mark, or null to find it out
   * @param notes hears what was assumed or left out
   */
  public static Table read(
      Path path, @Nullable Charset encoding, TableKind kind, Consumer<String> notes)
      throws IOException {
    return new TableFile(TextFile.read(path, encoding, kind.keepsText(), notes), kind::knows)
        .table(notes);
  }

  private Table table(Consumer<String> notes) {
    Lines lines = dataLines();
    int count = 0;
    for (; lines.hasNext(); lines.next()) {
      if (++count > MAX_ROWS) {
        throw new InvalidInputException("The table has more than " + MAX_ROWS + " rows.");
      }
    }
    if (heading.line() > 1) {
      notes.accept("The columns' names are taken from line " + heading.line() + ".");
    }
    if (lines.comments() > 0) {
      notes.accept("Comment lines left out below the columns' names: " + lines.comments() + ".");
    }
    return new Table(
        names.stream().map(name -> new Column(name, Column.Type.TEXT, "")).toList(),
        new Rows(count));
  }

  private Lines dataLines() {
    Lines lines = new Lines(file, heading);
    if (hasUnitsRow) {
      lines.next();
    }
    return lines;
  }

  /** A unit that contradicts the name stays in it, and so gets the column refused. */
  private String name(int index, String unit) {
    String name = names.get(index).isEmpty() ? "column_" + (index + 1) : names.get(index);
    String letters = "[^\\p{Alnum}]";
    boolean named =
        Pattern.compile("(?i)(^|" + letters + ")" + unit.replaceAll(letters, ".?") + "\\W*$")
            .matcher(name)
            .find();
    return unit.isEmpty() || (named && knows.test(name)) ? name : name + " (" + unit + ")";
  }

  private static boolean areUnits(List<String> cells) {
    List<String> units = cells.stream().map(TableFile::bare).filter(u -> !u.isEmpty()).toList();
    return !cells.isEmpty()
        && units.stream()
            .allMatch(
                unit ->
                    Arrays.stream(Unit.values()).anyMatch(u -> u.alternative(unit).isPresent()));
  }

  private static String bare(String unit) {
    return unit.replaceAll("^[(\\[]|[)\\]]$", "").replaceAll("^-+$", "");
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

  /** Keeps no row, so that a large table costs no more memory than its bytes. */
  private final class Rows extends AbstractList<List<@Nullable Object>> {
    private final int count;

    Rows(int count) {
      this.count = count;
    }

    @Override
    public int size() {
      return count;
    }

    @Override
    public List<@Nullable Object> get(int index) {
      Iterator<List<@Nullable Object>> rows = iterator();
      for (int skipped = 0; skipped < index; skipped++) {
        rows.next();
      }
      return rows.next();
    }

    @Override
    public Iterator<List<@Nullable Object>> iterator() {
      Lines lines = dataLines();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return lines.hasNext();
        }

        @Override
        public List<@Nullable Object> next() {
          return row(lines.next(), !lines.hasNext());
        }
      };
    }
  }
}
