package org.planetesimal.knime;

import static org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters.ANNULI_PORT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Pages;
import org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters;
import org.planetesimal.knime.table.HeldTexts;
import org.planetesimal.knime.table.OutputTable;
import org.planetesimal.knime.table.TableSpecs;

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
                        + ColumnHelp.of("History", Analysis.historyColumns(Analysis.Extras.ALL))
                        + ColumnHelp.of(
                            "Distribution", Analysis.distributionColumns(Analysis.Extras.ALL))
                        + ColumnHelp.of("Annuli", Analysis.annuliColumns(Settings.defaults())))
                .dynamicPorts(AnalyseGrowthNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        AnalyseGrowthParameters.class,
                        AnalyseGrowthNodeFactory::configure,
                        AnalyseGrowthNodeFactory::execute))
                .nodeType(NodeType.Visualizer),
            "analyze",
            "size distribution",
            "history",
            "Pluto",
            "dust",
            "map"),
        "The size distribution and the speeds at any time, the largest radius against time, and the summary; with Fragment the dust, and for a disc its maps. Charts can be saved as SVG or PNG.");
  }

  @Override
  String page(PortObject[] held) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> text : HeldTexts.read((BufferedDataTable) held[1]).entrySet()) {
      settings = settings.with(Setting.byKey(text.getKey()).orElseThrow(), text.getValue());
    }
    return DialogWords.inPageOfChain(
        Pages.growth(Analysis.of(((EnsemblePortObject) held[0]).held(), settings)));
  }

  private static void addPorts(DynamicPortsAdder ports) {
    new Ports(ports)
        .input("Ensemble", "The bodies and their history.", EnsemblePortObject.TYPE)
        .outputTable("Summary", "One row: the results, and the settings that gave them.")
        .outputTable("History", "A row for each snapshot in time, and for each annulus of a disc.")
        .outputTable("Distribution", "A row for each snapshot and batch.")
        .addableOutputTable("Annuli", "A row for each annulus of a disc, with its own milestones.");
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    AnalyseGrowthParameters parameters = in.getParameters();
    Settings settings = parameters.toSettings();
    TableSpecs specs = parameters.tableSpecs();
    out.setOutSpec(0, specs.of(Analysis.summaryColumns(settings)));
    Analysis.Extras extras = Analysis.Extras.of(in.<EnsemblePortObjectSpec>getInPortSpec(0).plan());
    out.setOutSpec(1, specs.of(Analysis.historyColumns(extras)));
    out.setOutSpec(2, specs.of(Analysis.distributionColumns(extras)));
    if (in.getOutPortTypes().length > ANNULI_PORT) {
      out.setOutSpec(ANNULI_PORT, specs.of(Analysis.annuliColumns(settings)));
    }
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    AnalyseGrowthParameters parameters = in.getParameters();
    Settings settings = parameters.toSettings();
    ExecutionContext context = in.getExecutionContext();
    List<String> warnings = new ArrayList<>();
    Ensemble ensemble = in.<EnsemblePortObject>getInPortObject(0).ensemble(context, warnings::add);
    Analysis analysis = Analysis.of(ensemble, settings);
    TableSpecs specs = parameters.tableSpecs();
    // The distribution works out each snapshot's rates, which is most of the work of all tables.
    out.setOutData(2, OutputTable.withProgress(analysis.distribution(), specs, context));
    out.setOutData(1, OutputTable.of(analysis.history(), specs, context));
    out.setOutData(0, OutputTable.of(analysis.summary(), specs, context));
    if (in.getOutPortTypes().length > ANNULI_PORT) {
      out.setOutData(ANNULI_PORT, OutputTable.of(analysis.annuli(), specs, context));
    }
    Map<String, String> texts = new LinkedHashMap<>();
    Arrays.stream(Setting.values())
        .filter(settings::isGiven)
        .forEach(setting -> texts.put(setting.key(), settings.text(setting)));
    out.setInternalData(new EnsemblePortObject(ensemble), HeldTexts.write(texts, context));
    Nodes.warn(out::setWarningMessage, parameters, warnings);
  }
}
