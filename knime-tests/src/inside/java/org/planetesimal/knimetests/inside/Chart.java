package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.SCATTER_PLOT;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/**
 * A Scatter Plot of KNIME. A KNIME built from source lacks that node, so its settings are written
 * here, for any KNIME to load.
 *
 * @param colour the column that colours the points, or null
 */
record Chart(String title, Axis x, Axis y, String colour) {
  static final String NODE_NAME = "Scatter Plot";

  /** KNIME's default of 2500 would cut off the later snapshots. */
  private static final int MAX_ROWS = 100_000;

  record Axis(String column, String label) {}

  /** The content of the node's settings.xml, before its first execution. */
  NodeSettings nodeFile() throws InvalidSettingsException {
    NodeSettings file = new NodeSettings("settings.xml");
    file.addString("node_file", "settings.xml");
    file.addNodeSettings("flow_stack");
    file.addNodeSettings("internal_node_subsettings")
        .addString("memory_policy", "CacheSmallInMemory");
    NodeSettingsWO image = file.addNodeSettings("model");
    image.addBoolean("generateImage", false);
    image.addString("imageFormat", "SVG");
    image.addInt("width", 800);
    image.addInt("height", 600);
    addView(SettingsFile.branch(file, "view"));
    file.addString("customDescription", null);
    file.addString("state", "CONFIGURED");
    addIdentity(file);
    file.addNodeSettings("factory_settings");
    SettingsFile.branch(file, "node_creation_config/Input Table");
    SettingsFile.branch(file, "node_creation_config/Output Image");
    file.addString("name", NODE_NAME);
    file.addBoolean("hasContent", false);
    file.addBoolean("isInactive", false);
    file.addNodeSettings("ports");
    NodeSettingsWO stores = file.addNodeSettings("filestores");
    stores.addString("file_store_location", null);
    stores.addString("file_store_id", null);
    return file;
  }

  /** With this, a KNIME without the node can offer to install it. */
  private void addIdentity(NodeSettings file) {
    file.addString("factory", SCATTER_PLOT.factory());
    file.addString("node-name", NODE_NAME);
    file.addString("node-bundle-symbolic-name", "org.knime.base.views");
    file.addString("node-feature-symbolic-name", "org.knime.features.base.views.feature.group");
    for (String part : List.of("node-bundle-", "node-feature-")) {
      file.addString(part + "name", "KNIME Views");
      file.addString(part + "vendor", "KNIME AG, Zurich, Switzerland");
      file.addString(part + "version", "5.5.0");
    }
  }

  private void addView(NodeSettings view) throws InvalidSettingsException {
    addPoints(view);
    view.addInt("maxRows", MAX_ROWS);
    view.addString("title", title);
    view.addString("axisExtentMethod", "AUTO");
    NodeSettingsWO limits = view.addNodeSettings("manualAxisLimits");
    for (String axis : List.of("x", "y")) {
      limits.addDouble(axis + "AxisManualMin", 0);
      limits.addDouble(axis + "AxisManualMax", 100);
    }
    view.addBoolean("useCustomXAxisLabel", true);
    view.addString("customXAxisLabel", x.label());
    view.addBoolean("useCustomYAxisLabel", true);
    view.addString("customYAxisLabel", y.label());
    view.addString("yAxisScale", "VALUE");
    for (String feature :
        List.of(
            "showLegend",
            "allowImageDownload",
            "enableDataZoom",
            "showTooltip",
            "enableAnimation")) {
      view.addBoolean(feature, true);
    }
  }

  private void addPoints(NodeSettings view) {
    view.addString("xAxisColumnV3", x.column());
    view.addString("yAxisColumnV3", y.column());
    StockNodes.choose(view.addNodeSettings("colorColumnV2"), colour);
    view.addString("xAxisScale", "VALUE");
    view.addInt("dataPointSize", 7);
    view.addString("selectionMode", "EDIT");
    view.addNodeSettings("referenceLines");
  }
}
