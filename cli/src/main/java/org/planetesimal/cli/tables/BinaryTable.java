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
import org.planetesimal.Table;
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

/**
 * FITS tables and binary VOTables, read by STIL. Text is not left to it, as it takes a damaged
 * number for a missing one.
 */
final class BinaryTable {
  /** Held here, or Java would forget its level. */
  private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

  private BinaryTable() {}

  static Table fits(FileBytes bytes, Naming naming, Consumer<String> notes) {
    return read(new FitsTableBuilder(), bytes, naming, notes);
  }

  static Table voTable(FileBytes bytes, Naming naming, Consumer<String> notes) {
    return read(new VOTableBuilder(), bytes, naming, notes);
  }

  private static Table read(
      MultiTableBuilder format, FileBytes bytes, Naming naming, Consumer<String> notes) {
    STIL_LOG.setLevel(Level.OFF);
    StarTable table = attempt(() -> first(format, bytes, notes));
    List<ColumnInfo> infos = List.of(Tables.getColumnInfos(table));
    List<String> names = naming.names(infos.stream().map(ColumnInfo::getName).toList());
    List<Column> columns =
        IntStream.range(0, infos.size())
            .mapToObj(index -> column(names.get(index), infos.get(index), naming))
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

  private static Column column(String name, ColumnInfo info, Naming naming) {
    Class<?> content = info.getContentClass();
    Column.Type type = Column.Type.TEXT;
    if (content == Double.class || content == Float.class) {
      type = Column.Type.NUMBER;
    } else if (Number.class.isAssignableFrom(content)) {
      type = Column.Type.INTEGER;
    }
    return new Column(naming.declared(name, Objects.toString(info.getUnitString(), "")), type, "");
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

  /** STIL meets a damaged file with all kinds of exception. */
  private static <T> T attempt(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception damaged) {
      throw TableFile.damaged(damaged);
    }
  }
}
