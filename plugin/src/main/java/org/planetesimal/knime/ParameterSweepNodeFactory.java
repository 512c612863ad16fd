package org.planetesimal.knime;

import static org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters.ANNULI_PORT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.ModelTable;
import org.planetesimal.knime.dialog.sweep.ParameterSweepParameters;
import org.planetesimal.knime.table.HeldTexts;
import org.planetesimal.knime.table.InputTable;
import org.planetesimal.knime.table.NodeProgress;
import org.planetesimal.knime.table.OutputTable;
import org.planetesimal.knime.table.SurveyInput;
import org.planetesimal.knime.table.SweepOrder;
import org.planetesimal.knime.table.SweepResults;
import org.planetesimal.sweep.Sweep;

/** Parameter Sweep: runs a model for each row of a table. */
public final class ParameterSweepNodeFactory extends ViewNodeFactory {

  public ParameterSweepNodeFactory() {
    super(
        Nodes.findable(
            Nodes.describe(
                    "Parameter Sweep",
                    "parameter-sweep",
                    "Runs a model for each row of a table, on all cores.",
                    columnHelp())
                .dynamicPorts(ParameterSweepNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        ParameterSweepParameters.class,
                        ParameterSweepNodeFactory::configure,
                        ParameterSweepNodeFactory::execute)),
            "grid",
            "survey",
            "seeds",
            "batch run",
            "ranking"),
        "A chosen result against one or two of the settings that vary, with the spread over the repeats. Where the models are compared with observations, their ranking too.");
  }

  private static String columnHelp() {
    Sweep sweep =
        Sweep.of(
                new Table(List.of(new Column("seed", Column.Type.INTEGER, "")), List.of()),
                Settings.defaults(),
                1)
            .comparedWith(Observations.builtIn());
    List<Column> added = new ArrayList<>(sweep.summaryColumns());
    added.removeAll(Analysis.summaryColumns(Settings.defaults()));
    return ColumnHelp.of("Summary and Histories, besides those of Analyse Growth", added)
        + ColumnHelp.of("Statistics", sweep.statisticsColumns());
  }

  private static void addPorts(DynamicPortsAdder ports) {
    new Ports(ports)
        .input(
            "Models",
            "A row for each model, with columns named like the settings.",
            BufferedDataTable.TYPE)
        .addableInputTable(SurveyInput.NAME, SurveyInput.DESCRIPTION)
        .outputTable("Summary", "A row for each run, as in Analyse Growth, or its error.")
        .outputTable("Statistics", "A row for each model: medians and ranges over its repeats.")
        .outputTable("Histories", "A row for each run and snapshot.")
        .addableOutputTable(
            "Annuli", "For discs, a row for each run and annulus, with its milestones.");
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    ParameterSweepParameters parameters = in.getParameters();
    DataTableSpec models = in.getInPortSpec(0);
    Sweep emptySweep = parameters.withoutRows(models, in.getInPortSpecs());
    List<DataTableSpec> specs = specs(parameters, emptySweep, models);
    for (int port = 0; port < in.getOutPortTypes().length; port++) {
      out.setOutSpec(port, specs.get(port));
    }
    Nodes.warn(
        out::setWarningMessage, parameters, unused(parameters, emptySweep, in.getOutPortTypes()));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    ParameterSweepParameters parameters = in.getParameters();
    BufferedDataTable models = in.getInPortObject(0);
    ExecutionContext context = in.getExecutionContext();
    PortObjectSpec[] inputs = Nodes.specs(in);
    Sweep emptySweep = parameters.withoutRows(models.getSpec(), inputs);
    List<String> surveyNotes = new ArrayList<>();
    Observations seen = SurveyInput.read(in.getInPortObjects(), context, surveyNotes::add);
    List<DataTableSpec> specs = specs(parameters, emptySweep, models.getSpec());
    try (InputTable input =
            new InputTable(models, Set.copyOf(emptySweep.passedThrough()), context);
        OutputTable summary = new OutputTable(emptySweep.summaryColumns(), specs.get(0), context);
        OutputTable statistics =
            new OutputTable(emptySweep.statisticsColumns(), specs.get(1), context);
        OutputTable histories =
            new OutputTable(emptySweep.historyColumns(), specs.get(2), context);
        OutputTable annuli =
            new OutputTable(emptySweep.annuliColumns(), specs.get(ANNULI_PORT), context)) {
      Sweep sweep = parameters.sweep(input.table(), inputs, seen);
      SweepResults results =
          new SweepResults(
              sweep, summary, statistics, histories, annuli, new NodeProgress(context));
      sweep.run(parameters.threadCount(), results);
      out.setOutData(0, summary.finish());
      out.setOutData(1, statistics.finish());
      out.setOutData(2, histories.finish());
      if (in.getOutPortTypes().length > ANNULI_PORT) {
        out.setOutData(ANNULI_PORT, annuli.finish());
      }
      out.setInternalData(HeldTexts.writePage(DialogWords.inPageOfSweep(results.page()), context));
      List<String> warnings = new ArrayList<>(results.warnings());
      warnings.addAll(sweep.warnings());
      warnings.addAll(unused(parameters, emptySweep, in.getOutPortTypes()));
      warnings.addAll(surveyNotes);
      Nodes.warn(out::setWarningMessage, parameters, warnings);
    }
  }

  private static List<String> unused(
      ParameterSweepParameters parameters, Sweep emptySweep, PortType[] outputs) {
    List<String> warnings = new ArrayList<>(parameters.warnings(emptySweep));
    if (outputs.length > ANNULI_PORT && emptySweep.annuliColumns().isEmpty()) {
      warnings.add("The output Annuli is empty, as neither the set-up nor a column makes discs.");
    }
    return warnings;
  }

  private static List<DataTableSpec> specs(
      ParameterSweepParameters parameters, Sweep sweep, DataTableSpec models) {
    Map<String, DataType> passedTypes = new HashMap<>();
    // They stand just before the error, and are renamed where a result has their name.
    List<Column> summary = sweep.summaryColumns();
    int position = new Table(summary, List.of()).indexOf("error") - sweep.passedThrough().size();
    for (String name : sweep.passedThrough()) {
      passedTypes.put(summary.get(position++).name(), models.getColumnSpec(name).getType());
    }
    SweepOrder order = new SweepOrder(varying(parameters, sweep, models, passedTypes.keySet()));
    return Stream.of(
            order.sort(summary),
            order.sort(sweep.statisticsColumns()),
            sweep.historyColumns(),
            sweep.annuliColumns())
        .map(columns -> parameters.tableSpecs().of(columns, passedTypes))
        .toList();
  }

  /** Returns the names under which the results repeat the columns of the table of models. */
  private static Set<String> varying(
      ParameterSweepParameters parameters, Sweep sweep, DataTableSpec models, Set<String> passed) {
    Table columns = new Table(InputTable.columns(models), List.of());
    ModelTable read = new ModelTable(columns, parameters.toSettings(), sweep.isCompared());
    Stream<String> settings = Stream.of(Setting.values()).filter(read::gives).map(Setting::key);
    return Stream.concat(passed.stream(), settings).collect(Collectors.toSet());
  }
}
