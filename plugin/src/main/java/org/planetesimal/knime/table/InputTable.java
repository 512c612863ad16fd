package org.planetesimal.knime.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.planetesimal.Column;
import org.planetesimal.Table;

/** Lets the engine read a KNIME table row by row, so that too large a one is refused unread. */
public final class InputTable implements AutoCloseable {
  private final BufferedDataTable source;
  private final List<Column> columns;
  private final Set<String> untouched;
  private final ExecutionMonitor monitor;
  private CloseableRowIterator cursor;
  private int nextRow;

  /** The columns named in {@code untouched} keep their KNIME cells, for {@link OutputTable}. */
  public InputTable(BufferedDataTable source, Set<String> untouched, ExecutionMonitor monitor) {
    this.source = source;
    this.columns = columns(source.getSpec());
    this.untouched = untouched;
    this.monitor = monitor;
    this.cursor = source.iterator();
  }

  public static List<Column> columns(DataTableSpec spec) {
    return IntStream.range(0, spec.getNumColumns())
        .mapToObj(index -> spec.getColumnSpec(index))
        .map(column -> new Column(column.getName(), type(column.getType()), ""))
        .toList();
  }

  public Table table() {
    return new Table(
        columns,
        new AbstractList<>() {
          @Override
          public int size() {
            return (int) Math.min(source.size(), Integer.MAX_VALUE);
          }

          @Override
          public List<@Nullable Object> get(int index) {
            return cells(seek(Objects.checkIndex(index, size())));
          }
        });
  }

  @Override
  public void close() {
    cursor.close();
  }

  private DataRow seek(int index) {
    NodeProgress.checkCancelled(monitor);
    if (index < nextRow) {
      cursor.close();
      cursor = source.iterator();
      nextRow = 0;
    }
    for (; nextRow < index; nextRow++) {
      cursor.next();
    }
    nextRow++;
    return cursor.next();
  }

  private List<@Nullable Object> cells(DataRow row) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    for (Column column : columns) {
      DataCell cell = row.getCell(cells.size());
      cells.add(cell.isMissing() ? null : value(cell, column));
    }
    return cells;
  }

  private Object value(DataCell cell, Column column) {
    if (untouched.contains(column.name())) {
      return cell;
    }
    return switch (column.type()) {
      case BOOLEAN -> Boolean.valueOf(((BooleanValue) cell).getBooleanValue());
      case INTEGER -> Long.valueOf(((LongValue) cell).getLongValue());
      case NUMBER -> Double.valueOf(((DoubleValue) cell).getDoubleValue());
      case TEXT -> cell.toString();
    };
  }

  /** The narrowest type comes first: to KNIME a Boolean is an integer, and that a number. */
  private static Column.Type type(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return Column.Type.BOOLEAN;
    }
    if (type.isCompatible(LongValue.class)) {
      return Column.Type.INTEGER;
    }
    return type.isCompatible(DoubleValue.class) ? Column.Type.NUMBER : Column.Type.TEXT;
  }
}
