package org.planetesimal.knime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Analysis;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Pages;
import org.planetesimal.knime.dialog.AnalyseGrowthParameters;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.table.HeldTexts;
import org.planetesimal.knime.table.OutputTable;

/** Analyse Growth: an ensemble's tables and charts. */
public final class AnalyseGrowthNodeFactory extends ViewNodeFactory {
  public AnalyseGrowthNodeFactory() {
    super(
        Nodes.findable(
            Nodes.describe(
                    "Analyse Growth",
                    "analyse-growth",
                    "Turns an ensemble into tables and charts of its growth.",
                    ColumnHelp.of("Summary", Analysis.summaryColumns(Settings.defaults()))
                        + ColumnHelp.of("History", Analysis.historyColumns())
                        + ColumnHelp.of("Distribution", Analysis.distributionColumns()))
                .ports(AnalyseGrowthNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        AnalyseGrowthParameters.class,
                        AnalyseGrowthNodeFactory::configure,
                        AnalyseGrowthNodeFactory::execute))
                .addView(
                    Nodes.view(
                        "The size distribution and the speeds at any time, the largest radius against time, and the summary. Charts can be saved as SVG or PNG."))
                .nodeType(NodeType.Visualizer),
            "analyze",
            "size distribution",
            "history",
            "Pluto"));
  }

  @Override
  String page(PortObject[] held) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> text : HeldTexts.read((BufferedDataTable) held[1]).entrySet()) {
      settings = settings.with(Setting.byKey(text.getKey()).orElseThrow(), text.getValue());
    }
    return Pages.growth(Analysis.of(((EnsemblePortObject) held[0]).ensemble(), settings));
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort("Ensemble", "The bodies and their history.", EnsemblePortObject.TYPE)
        .addOutputTable("Summary", "One row: the results, and the settings that gave them.")
        .addOutputTable("History", "A row for each snapshot in time.")
        .addOutputTable("Distribution", "A row for each snapshot and batch.");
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
    Map<String, String> texts = new LinkedHashMap<>();
    Arrays.stream(Setting.values())
        .filter(settings::isGiven)
        .forEach(setting -> texts.put(setting.key(), settings.text(setting)));
    out.setInternalData(port, HeldTexts.write(texts, context));
  }
}
