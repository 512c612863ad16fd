package org.planetesimal.knime;

import java.util.List;
import java.util.stream.Collectors;
import org.planetesimal.Column;
import org.planetesimal.Setting;

/** Lists a table's columns with their meanings, for a node's description. */
final class ColumnHelp {
  private ColumnHelp() {}

  /** Leaves out the columns that repeat a setting: the dialogs explain those. */
  static String of(String table, List<Column> columns) {
    return columns.stream()
        .filter(
            column ->
                Setting.byKey(column.name())
                    .filter(setting -> setting.description().equals(column.description()))
                    .isEmpty())
        .map(
            column ->
                "<li><tt>"
                    + escaped(column.name())
                    + "</tt>: "
                    + escaped(column.description())
                    + "</li>")
        .collect(Collectors.joining("", "<h3>Columns of " + table + "</h3><ul>", "</ul>"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
