package org.planetesimal.cli.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;

/** Writes CSV in UTF-8, with exact numbers, empty missing cells and no formulas. */
public final class CsvOutput implements Flushable {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER = Pattern.compile("[+-][\\d.,]+([eE][+-]?\\d+)?");

  private final CsvWriter writer;

  /** Writes to {@code out}, which stays the caller's to close after {@link #flush()}. */
  public CsvOutput(OutputStream out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  public static void write(Table table, OutputStream out) throws IOException {
    CsvOutput csv = new CsvOutput(out);
    csv.header(table.columns());
    table.rows().forEach(csv::row);
    csv.flush();
  }

  /** Reads back the rows of a file that this class wrote. Close the stream after use. */
  public static Stream<List<@Nullable Object>> readBack(Path file, List<Column> columns)
      throws IOException {
    return CsvReader.builder().ofCsvRecord(file).stream()
        .skip(1)
        .map(record -> typed(record, columns));
  }

  public void header(List<Column> columns) {
    writer.writeRecord(columns.stream().map(column -> text(column.name())).toList());
  }

  public void row(List<@Nullable Object> cells) {
    writer.writeRecord(cells.stream().map(CsvOutput::text).toList());
  }

  @Override
  public void flush() throws IOException {
    writer.flush();
  }

  /** An apostrophe makes a spreadsheet show what follows instead of evaluating it. */
  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    }
    String text = cell == null ? "" : cell.toString();
    boolean formula =
        !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
            && !NUMBER.matcher(text).matches();
    return formula ? "'" + text : text;
  }

  private static List<@Nullable Object> typed(CsvRecord record, List<Column> columns) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      String text = record.getField(index);
      Column.Type type = columns.get(index).type();
      if (text.isEmpty()) {
        cells.add(null);
      } else if (type == Column.Type.NUMBER || type == Column.Type.INTEGER) {
        cells.add(type == Column.Type.NUMBER ? (Object) Double.valueOf(text) : Long.valueOf(text));
      } else {
        cells.add(text);
      }
    }
    return cells;
  }
}
