package org.planetesimal.cli.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.tables.integrity.FitsSizes;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.MultiTableBuilder;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableSequence;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.votable.VOTableBuilder;

/** FITS tables and binary VOTables, read by STIL. */
final class BinaryTable {
  /** Java holds loggers weakly, and would forget the level of one that nobody else holds. */
  private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

  private BinaryTable() {}

  static Table fits(FileBytes bytes, ColumnNamer namer, Consumer<String> notes) {
    attempt(() -> FitsSizes.check(bytes.open(), notes));
    return read(new FitsTableBuilder(), bytes, namer, notes);
  }

  static Table voTable(FileBytes bytes, ColumnNamer namer, Consumer<String> notes) {
    return read(new VOTableBuilder(), bytes, namer, notes);
  }

  private static Table read(
      MultiTableBuilder format, FileBytes bytes, ColumnNamer namer, Consumer<String> notes) {
    STIL_LOG.setLevel(Level.OFF);
    StarTable table = attempt(() -> first(format, bytes, notes));
    List<ColumnInfo> infos = List.of(Tables.getColumnInfos(table));
    List<String> units =
        infos.stream().map(info -> Objects.toString(info.getUnitString(), "")).toList();
    List<String> names =
        namer.names(
            infos.stream().map(ColumnInfo::getName).toList(),
            format instanceof VOTableBuilder ? ColumnNamer.inCdsNotation(units) : units);
    List<Column> columns =
        IntStream.range(0, infos.size())
            .mapToObj(at -> new Column(names.get(at), type(infos.get(at).getContentClass()), ""))
            .toList();
    return new Table(columns, new LazyRows(() -> cursor(table, columns)));
  }

  private static StarTable first(MultiTableBuilder format, FileBytes bytes, Consumer<String> notes)
      throws IOException {
    DataSource source =
        new DataSource() {
          @Override
          protected InputStream getRawInputStream() {
            return bytes.open();
          }
        };
    source.setName("the file");
    TableSequence tables = format.makeStarTables(source, StoragePolicy.ADAPTIVE);
    StarTable first = tables.nextTable();
    if (first == null) {
      throw new IOException("It holds no table");
    }
    if (tables.nextTable() != null) {
      notes.accept(TableFile.FIRST_OF_SEVERAL);
    }
    return first;
  }

  private static Column.Type type(Class<?> content) {
    if (content == Double.class || content == Float.class) {
      return Column.Type.NUMBER;
    }
    return Number.class.isAssignableFrom(content) ? Column.Type.INTEGER : Column.Type.TEXT;
  }

  private static LazyRows.Cursor cursor(StarTable table, List<Column> columns) {
    RowSequence rows = attempt(table::getRowSequence);
    return () -> {
      if (!attempt(rows::next)) {
        return null;
      }
      List<@Nullable Object> cells = new ArrayList<>();
      for (Object cell : attempt(rows::getRow)) {
        cells.add(Tables.isBlank(cell) ? null : value(cell, columns.get(cells.size()).type()));
      }
      return cells;
    };
  }

  private static Object value(Object cell, Column.Type type) {
    if (cell instanceof Float) {
      // Its shortest decimal, so that 0.8 does not become 0.800000011920929.
      return Double.valueOf(cell.toString());
    }
    if (type == Column.Type.INTEGER) {
      return ((Number) cell).longValue();
    }
    if (cell.getClass().isArray()) {
      return Arrays.deepToString(new Object[] {cell});
    }
    return type == Column.Type.NUMBER ? cell : cell.toString();
  }

  /** STIL throws unchecked exceptions too when a file is damaged. */
  private static <T> T attempt(Callable<T> step) {
    try {
      return step.call();
    } catch (InvalidInputException refused) {
      throw refused;
    } catch (Exception damaged) {
      throw TableFile.damaged(damaged);
    }
  }
}
