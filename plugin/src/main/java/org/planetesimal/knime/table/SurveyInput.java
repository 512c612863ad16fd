package org.planetesimal.knime.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.planetesimal.Column;
import org.planetesimal.Observations;
import org.planetesimal.input.SurveyTable;

/** The optional second input of the nodes that compare: the user's own survey or catalogue. */
public final class SurveyInput {
  public static final String NAME = "Survey";
  public static final String DESCRIPTION =
      "Optional. Your own survey or catalogue in place of OSSOS: a row for each body, with its absolute magnitude or size, and if known its bias. A column number counts like bodies.";

  private static final int PORT = 1;

  private SurveyInput() {}

  /** Returns the columns of the survey, if one is connected. */
  public static Optional<List<Column>> columns(PortObjectSpec[] inputs) {
    return inputs.length > PORT && inputs[PORT] instanceof DataTableSpec table
        ? Optional.of(InputTable.columns(table))
        : Optional.empty();
  }

  /**
   * Returns the connected survey, or else the built-in one, and tells {@code notes} how it was
   * read.
   */
  public static Observations read(
      PortObject[] inputs, ExecutionMonitor monitor, Consumer<String> notes) {
    if (inputs.length > PORT && inputs[PORT] instanceof BufferedDataTable table) {
      try (InputTable input = new InputTable(table, Set.of(), monitor)) {
        return SurveyTable.read(input.table(), notes);
      }
    }
    return Observations.builtIn();
  }
}
