package org.planetesimal.knime.table;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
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
public final class OutputTable implements AutoCloseable {
  private static final String LABEL = "snapshot_label";

  /** Above the snapshots of any run, but a bound on the memory that a sweep's labels take. */
  private static final int MAX_LABELS = 10_000;

  private static final double MOST_OF_THE_WORK = 0.85;

  private final Set<DataCell> labels = new LinkedHashSet<>();
  private final int[] sources;
  private final int labelColumn;
  private final ExecutionContext context;
  private final BufferedDataContainer container;

  /** Rows come with these columns, and are written in the order of the spec. */
  public OutputTable(List<Column> columns, DataTableSpec spec, ExecutionContext context) {
    this.sources = new int[columns.size()];
    for (int source = 0; source < sources.length; source++) {
      sources[spec.findColumnIndex(columns.get(source).name())] = source;
    }
    this.labelColumn = spec.findColumnIndex(LABEL);
    this.context = context;
    this.container = context.createDataContainer(spec);
  }

  public static BufferedDataTable of(Table table, TableSpecs specs, ExecutionContext context) {
    return write(table, specs, context, row -> {});
  }

  /** Writes a table that takes most of its node's time, and shows how far it has got. */
  public static BufferedDataTable withProgress(
      Table table, TableSpecs specs, ExecutionContext context) {
    int rows = table.rows().size();
    NodeProgress progress = new NodeProgress(context);
    return write(
        table,
        specs,
        context,
        row -> progress.show(MOST_OF_THE_WORK * row / rows, () -> "Row " + row + " of " + rows));
  }

  private static BufferedDataTable write(
      Table table, TableSpecs specs, ExecutionContext context, IntConsumer written) {
    try (OutputTable output =
        new OutputTable(table.columns(), specs.of(table.columns()), context)) {
      int rows = 0;
      for (List<@Nullable Object> row : table.rows()) {
        output.add(row);
        written.accept(++rows);
      }
      return output.finish();
    }
  }

  void add(List<@Nullable Object> row) {
    NodeProgress.checkCancelled(context);
    DataCell[] cells = new DataCell[row.size()];
    Arrays.setAll(cells, index -> cell(row.get(sources[index])));
    if (labelColumn >= 0 && !cells[labelColumn].isMissing() && labels.size() <= MAX_LABELS) {
      labels.add(cells[labelColumn]);
    }
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(container.size()), cells));
  }

  public BufferedDataTable finish() {
    container.close();
    BufferedDataTable table = container.getTable();
    return labels.isEmpty() || labels.size() > MAX_LABELS
        ? table
        : context.createSpecReplacerTable(table, withLabels(table.getSpec()));
  }

  /** KNIME drops a column's list of values beyond 60, and plots need that list to colour by it. */
  private DataTableSpec withLabels(DataTableSpec spec) {
    DataColumnSpec[] columns = new DataColumnSpec[spec.getNumColumns()];
    Arrays.setAll(columns, index -> spec.getColumnSpec(index));
    DataColumnSpecCreator label = new DataColumnSpecCreator(columns[labelColumn]);
    label.setDomain(new DataColumnDomainCreator(labels).createDomain());
    columns[labelColumn] = label.createSpec();
    return new DataTableSpec(columns);
  }

  @Override
  public void close() {
    container.close();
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
