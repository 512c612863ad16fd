package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.CSV_WRITER;
import static org.planetesimal.knimetests.inside.Kind.ROW_FILTER;
import static org.planetesimal.knimetests.inside.Kind.TABLE_CREATOR;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/** Sets up nodes that come with KNIME. */
final class StockNodes {
  private static final Map<String, DataType> TYPES =
      Map.of(
          "int",
          IntCell.TYPE,
          "long",
          LongCell.TYPE,
          "double",
          DoubleCell.TYPE,
          "string",
          StringCell.TYPE,
          "boolean",
          BooleanCell.TYPE);

  private StockNodes() {}

  /**
   * A Table Creator. The header is like "radius_km:double,seed:int", and a row like "0.8,1". An
   * empty cell is missing.
   */
  static Node table(Flow flow, String header, String... rows) throws Exception {
    String[] columns = header.split(",");
    String[] cells =
        Arrays.stream(rows)
            .flatMap(row -> Arrays.stream(row.split(",", -1)))
            .toArray(String[]::new);
    int[] filled = IntStream.range(0, cells.length).filter(at -> !cells[at].isEmpty()).toArray();
    return flow.add(TABLE_CREATOR)
        .editModel(
            model -> {
              model.addIntArray(
                  "rowIndices", Arrays.stream(filled).map(at -> at / columns.length).toArray());
              model.addIntArray(
                  "columnIndices", Arrays.stream(filled).map(at -> at % columns.length).toArray());
              model.addStringArray(
                  "values", Arrays.stream(filled).mapToObj(at -> cells[at]).toArray(String[]::new));
              for (int index = 0; index < columns.length; index++) {
                String[] nameAndType = columns[index].split(":");
                NodeSettings column = SettingsFile.branch(model, "columnProperties/" + index);
                column.addString("ColumnName", nameAndType[0]);
                column.addDataType("ColumnClass", TYPES.get(nameAndType[1]));
                column.addString("MissValuePattern", "");
                column.addBoolean("UserSetValues", true);
                column.addBoolean("ReadPossValsFromFile", false);
              }
            });
  }

  /** A Row Filter that compares a column with a number, by an operator such as EQ or GT. */
  static Node rowsWhere(Node source, int port, String column, String operator, double number)
      throws Exception {
    return source
        .flow()
        .add(ROW_FILTER)
        .from(source, port, 1)
        .editModel(
            model -> {
              NodeSettings test = SettingsFile.branch(model, "predicates/0");
              choose(test.addNodeSettings("columnV2"), column);
              test.addString("operator", operator);
              SettingsFile.branch(test, "predicateValues").addString("inputKind", "SINGLE");
              NodeSettings value = SettingsFile.branch(test, "predicateValues/values/0");
              value.addDataType("typeIdentifier", DoubleCell.TYPE);
              value.addDouble("value", number);
            });
  }

  /** Points one of KNIME's readers or writers at a local file. */
  static Node withFile(Node node, Path file) throws Exception {
    String chooser =
        Map.of(
                CSV_WRITER.factory(), "settings/file_chooser_settings",
                Kind.TABLE_WRITER.factory(), "file_selection",
                Kind.TABLE_READER.factory(), "settings/file_selection")
            .getOrDefault(node.factoryId(), "filechooser");
    return node.editModel(
        model -> SettingsFile.branch(model, chooser + "/path").addString("path", file.toString()));
  }

  /** Stores a column, or with null none, in a choice that also offers special entries. */
  static void choose(NodeSettingsWO choice, String column) {
    choice.addString("regularChoice", column);
    choice.addString("specialChoice_Internals", column == null ? "NONE" : null);
  }
}
