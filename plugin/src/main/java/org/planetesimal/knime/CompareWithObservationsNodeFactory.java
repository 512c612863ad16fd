package org.planetesimal.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.Observations;
import org.planetesimal.charts.ComparisonPages;
import org.planetesimal.knime.dialog.analysis.CompareParameters;
import org.planetesimal.knime.table.HeldTexts;
import org.planetesimal.knime.table.OutputTable;
import org.planetesimal.knime.table.SurveyInput;
import org.planetesimal.knime.table.TableSpecs;

/** Compare with Observations: holds an ensemble's sizes against those of the Kuiper Belt. */
public final class CompareWithObservationsNodeFactory extends ViewNodeFactory {
  public CompareWithObservationsNodeFactory() {
    super(
        Nodes.findable(
            Nodes.describe(
                    "Compare with Observations",
                    "compare-with-observations",
                    "Holds the sizes of the bodies against those of the real Kuiper Belt.",
                    ColumnHelp.of("Bins", Comparison.binColumns())
                        + ColumnHelp.of("Fit", Comparison.fitColumns()))
                .ports(CompareWithObservationsNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        CompareParameters.class,
                        CompareWithObservationsNodeFactory::configure,
                        CompareWithObservationsNodeFactory::execute))
                .nodeType(NodeType.Visualizer),
            "Kuiper Belt",
            "OSSOS",
            "survey",
            "catalogue",
            "magnitude",
            "chi-square",
            "fit",
            "TNO"),
        "The observed numbers and their errors over the model, against radius and against magnitude, and the fit.");
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort("Ensemble", "The bodies and their history.", EnsemblePortObject.TYPE)
        .addInputPort(SurveyInput.NAME, SurveyInput.DESCRIPTION, BufferedDataTable.TYPE_OPTIONAL)
        .addOutputTable(
            "Bins", "A row for each bin of magnitude: the observed number, and the model's.")
        .addOutputTable(
            "Fit",
            "One row: the surviving fraction, χ² and its degrees of freedom, and the albedo.");
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    CompareParameters parameters = in.getParameters();
    CompareParameters.checkComparison(parameters.toSettings(), in.getInPortSpecs());
    TableSpecs specs = parameters.tableSpecs();
    out.setOutSpec(0, specs.of(Comparison.binColumns()));
    out.setOutSpec(1, specs.of(Comparison.fitColumns()));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    CompareParameters parameters = in.getParameters();
    ExecutionContext context = in.getExecutionContext();
    List<String> warnings = new ArrayList<>();
    Observations seen = SurveyInput.read(in.getInPortObjects(), context, warnings::add);
    Ensemble ensemble = in.<EnsemblePortObject>getInPortObject(0).ensemble(context, warnings::add);
    Comparison comparison = Comparison.of(ensemble, seen, parameters.toSettings());
    TableSpecs specs = parameters.tableSpecs();
    out.setOutData(0, OutputTable.of(comparison.bins(), specs, context));
    out.setOutData(1, OutputTable.of(comparison.fit(), specs, context));
    out.setInternalData(
        HeldTexts.writePage(DialogWords.inPageOfChain(ComparisonPages.of(comparison)), context));
    warnings.addAll(0, comparison.warnings());
    Nodes.warn(out::setWarningMessage, parameters, warnings);
  }
}
