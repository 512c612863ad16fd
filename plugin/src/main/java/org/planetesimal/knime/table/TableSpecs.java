package org.planetesimal.knime.table;

import java.util.List;
import java.util.Map;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.property.ValueFormatHandler;
import org.planetesimal.Column;

/** Describes the engine's columns to KNIME. Those of plain tables have no formatter of ours. */
public record TableSpecs(boolean plain) {
  public DataTableSpec of(List<Column> columns) {
    return of(columns, Map.of());
  }

  /** The columns named in {@code knimeTypes} hold KNIME's own cells, passed through. */
  public DataTableSpec of(List<Column> columns, Map<String, DataType> knimeTypes) {
    return new DataTableSpec(
        columns.stream()
            .map(column -> of(column.name(), knimeTypes.getOrDefault(column.name(), type(column))))
            .toArray(DataColumnSpec[]::new));
  }

  private DataColumnSpec of(String name, DataType type) {
    DataColumnSpecCreator creator = new DataColumnSpecCreator(name, type);
    if (type.equals(DoubleCell.TYPE)) {
      creator.setProperties(ReadableNumbers.mark());
      if (!plain) {
        creator.setValueFormatHandler(new ValueFormatHandler(new SixDigits()));
      }
    }
    return creator.createSpec();
  }

  private static DataType type(Column column) {
    return switch (column.type()) {
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> LongCell.TYPE;
      case BOOLEAN -> BooleanCell.TYPE;
      case TEXT -> StringCell.TYPE;
    };
  }
}
