package org.planetesimal.knime;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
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
import org.planetesimal.Settings;
import org.planetesimal.charts.Pages;
import org.xml.sax.SAXException;

/** Analyse Growth's ports, dialog and model, which {@link AnalyseGrowthNodeFactory} offers. */
final class AnalyseGrowthNode extends DefaultNodeFactory {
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
    return held != null && held[0] instanceof EnsemblePortObject port
        ? Pages.growth(Analysis.of(port.ensemble()))
        : "<!DOCTYPE html><p>Execute the node to see its charts.</p>";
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
    Analysis analysis = Analysis.of(port.ensemble(), in.<Parameters>getParameters().toSettings());
    ExecutionContext context = in.getExecutionContext();
    out.setOutData(0, OutputTable.of(analysis.summary(), context));
    out.setOutData(1, OutputTable.of(analysis.history(), context));
    out.setOutData(2, OutputTable.of(analysis.distribution(), context));
    out.setInternalData(port);
  }
}
