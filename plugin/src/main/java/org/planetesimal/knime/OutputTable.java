package org.planetesimal.knime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.planetesimal.Column;
import org.planetesimal.Table;

/** Writes the engine's rows to a KNIME table. */
final class OutputTable implements AutoCloseable {
  private final ExecutionContext context;
  private final BufferedDataContainer container;

  OutputTable(DataTableSpec spec, ExecutionContext context) {
    this.context = context;
    this.container = context.createDataContainer(spec);
  }

  static BufferedDataTable of(Table table, ExecutionContext context) {
    try (OutputTable output = new OutputTable(spec(table.columns()), context)) {
      table.rows().forEach(output::add);
      return output.finish();
    }
  }

  static DataTableSpec spec(List<Column> columns) {
    return spec(columns, Map.of());
  }

  /** The columns named in {@code knimeTypes} hold KNIME's own cells, passed through. */
  static DataTableSpec spec(List<Column> columns, Map<String, DataType> knimeTypes) {
    return new DataTableSpec(
        columns.stream().map(Column::name).toArray(String[]::new),
        columns.stream()
            .map(column -> knimeTypes.getOrDefault(column.name(), type(column)))
            .toArray(DataType[]::new));
  }

  void add(List<@Nullable Object> row) {
    NodeProgress.checkCancelled(context);
    DataCell[] cells = new DataCell[row.size()];
    Arrays.setAll(cells, index -> cell(row.get(index)));
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(container.size()), cells));
  }

  BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }

  @Override
  public void close() {
    container.close();
  }

  private static DataType type(Column column) {
    return switch (column.type()) {
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> LongCell.TYPE;
      case BOOLEAN -> BooleanCell.TYPE;
      case TEXT -> StringCell.TYPE;
    };
  }

  private static DataCell cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return new DoubleCell(number);
    }
    if (value instanceof Long whole) {
      return new LongCell(whole);
    }
    if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    }
    if (value instanceof DataCell passedThrough) {
      return passedThrough;
    }
    return value == null ? DataType.getMissingCell() : new StringCell(value.toString());
  }
}
