package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.LINE_PLOT;
import static org.planetesimal.knimetests.inside.Kind.SCATTER_PLOT;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/**
 * A Line Plot or Scatter Plot of KNIME. A KNIME built from source lacks both, so their settings are
 * written here, for any KNIME to load.
 *
 * @param colour the column that colours a scatter plot's points
 */
record Chart(Kind kind, String title, String x, List<String> y, String colour) {
  /** KNIME's default of 2500 would cut off the later snapshots. */
  private static final int MAX_ROWS = 100_000;

  static Chart line(String title, String x, String... y) {
    return new Chart(LINE_PLOT, title, x, List.of(y), null);
  }

  static Chart scatter(String title, String x, String y, String colour) {
    return new Chart(SCATTER_PLOT, title, x, List.of(y), colour);
  }

  String nodeName() {
    return kind == LINE_PLOT ? "Line Plot" : "Scatter Plot";
  }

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
    file.addString("name", nodeName());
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
    file.addString("factory", kind.factory());
    file.addString("node-name", nodeName());
    file.addString("node-bundle-symbolic-name", "org.knime.base.views");
    file.addString("node-feature-symbolic-name", "org.knime.features.base.views.feature.group");
    for (String part : List.of("node-bundle-", "node-feature-")) {
      file.addString(part + "name", "KNIME Views");
      file.addString(part + "vendor", "KNIME AG, Zurich, Switzerland");
      file.addString(part + "version", "5.5.0");
    }
  }

  private void addView(NodeSettings view) throws InvalidSettingsException {
    if (kind == LINE_PLOT) {
      addLines(view);
    } else {
      addPoints(view);
    }
    view.addInt("maxRows", MAX_ROWS);
    view.addString("title", title);
    view.addString("axisExtentMethod", "AUTO");
    NodeSettingsWO limits = view.addNodeSettings("manualAxisLimits");
    for (String axis : List.of("x", "y")) {
      limits.addDouble(axis + "AxisManualMin", 0);
      limits.addDouble(axis + "AxisManualMax", 100);
    }
    for (String axis : List.of("X", "Y")) {
      view.addBoolean("useCustom" + axis + "AxisLabel", false);
      view.addString("custom" + axis + "AxisLabel", null);
    }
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

  private void addLines(NodeSettings view) throws InvalidSettingsException {
    StockNodes.choose(view.addNodeSettings("xAxisColumnV3"), x);
    NodeSettings filter = SettingsFile.branch(view, "yAxisColumnV2");
    filter.addString("mode", "MANUAL");
    NodeSettingsWO pattern = filter.addNodeSettings("patternFilter");
    pattern.addString("pattern", "");
    pattern.addBoolean("isCaseSensitive", false);
    pattern.addBoolean("isInverted", false);
    NodeSettingsWO manual = filter.addNodeSettings("manualFilter");
    manual.addStringArray("manuallySelected", y.toArray(String[]::new));
    manual.addStringArray("manuallyDeselected", new String[0]);
    manual.addBoolean("includeUnknownColumns", false);
    filter.addNodeSettings("typeFilter").addStringArray("selectedTypes", new String[0]);
    view.addInt("lineSize", 2);
    view.addBoolean("showDataPointMarkers", false);
    view.addInt("dataPointMarkerSize", 5);
    view.addString("timeFormat", "");
  }

  private void addPoints(NodeSettings view) {
    view.addString("xAxisColumnV3", x);
    view.addString("yAxisColumnV3", y.get(0));
    StockNodes.choose(view.addNodeSettings("colorColumnV2"), colour);
    view.addString("xAxisScale", "VALUE");
    view.addInt("dataPointSize", 7);
    view.addString("selectionMode", "EDIT");
    view.addNodeSettings("referenceLines");
  }
}
