package org.planetesimal.knime;

import java.io.IOException;
import java.util.List;
import org.apache.xmlbeans.XmlException;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.charts.Pages;
import org.xml.sax.SAXException;

/** Analyse Growth's ports, dialog and model, which {@link AnalyseGrowthNodeFactory} offers. */
final class AnalyseGrowthNode extends DefaultNodeFactory {
  private static final Setting MILESTONES = Setting.MILESTONE_RADII_KM;

  AnalyseGrowthNode() {
    super(
        Nodes.describe(
                "Analyse Growth",
                "analyse-growth",
                "Turns an ensemble into tables and charts of its growth.")
            .ports(AnalyseGrowthNode::addPorts)
            .model(
                Nodes.model(
                    AnalyseGrowthParameters.class,
                    AnalyseGrowthNode::configure,
                    AnalyseGrowthNode::execute))
            .addView(AnalyseGrowthNode::describeView)
            .nodeType(NodeType.Visualizer)
            .keywords("planetesimal", "analyze", "size distribution", "history", "Pluto"));
  }

  NodeModel newModel() {
    return createNodeModel(createNodeCreationConfig());
  }

  NodeDescription newDescription() throws SAXException, IOException, XmlException {
    return createNodeDescription();
  }

  /** Returns the view's page for one node. */
  static String page(NodeModel model) {
    PortObject[] held = ((PortObjectHolder) model).getInternalPortObjects();
    if (held == null) {
      return "<!DOCTYPE html><p>Execute the node to see its charts.</p>";
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) held[1]).iterator()) {
      Settings settings = Settings.defaults().with(MILESTONES, rows.next().getCell(0).toString());
      return Pages.growth(Analysis.of(((EnsemblePortObject) held[0]).ensemble(), settings));
    }
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort("Ensemble", "The bodies and their history.", EnsemblePortObject.TYPE)
        .addOutputTable("Summary", "One row: the results, and the settings that gave them.")
        .addOutputTable("History", "A row for each snapshot in time.")
        .addOutputTable("Distribution", "A row for each snapshot and batch.");
  }

  /** Only the description is used: the factory makes each node's page. */
  private static DefaultView describeView(RequireViewParameters view) {
    return view.withoutParameters()
        .description(
            "The size distribution and the speeds at any time, the largest radius against time, and the summary. Charts can be saved as SVG or PNG.")
        .page(page -> page.fromString(() -> "").relativePath("index.html"));
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    Settings settings = in.<Parameters>getParameters().toSettings();
    out.setOutSpec(0, OutputTable.spec(Analysis.summaryColumns(settings)));
    out.setOutSpec(1, OutputTable.spec(Analysis.historyColumns()));
    out.setOutSpec(2, OutputTable.spec(Analysis.distributionColumns()));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    EnsemblePortObject port = in.getInPortObject(0);
    Settings settings = in.<Parameters>getParameters().toSettings();
    Analysis analysis = Analysis.of(port.ensemble(), settings);
    ExecutionContext context = in.getExecutionContext();
    out.setOutData(0, OutputTable.of(analysis.summary(), context));
    out.setOutData(1, OutputTable.of(analysis.history(), context));
    out.setOutData(2, OutputTable.of(analysis.distribution(), context));
    // A view sees only the data that its node holds, so the node's setting goes there as a table.
    Table milestones =
        new Table(
            List.of(new Column(MILESTONES.key(), Column.Type.TEXT, "")),
            List.of(List.of(settings.text(MILESTONES))));
    out.setInternalData(port, OutputTable.of(milestones, context));
  }
}
