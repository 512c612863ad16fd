package org.planetesimal.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Ensemble;
import org.planetesimal.Plan;
import org.planetesimal.Settings;
import org.planetesimal.input.BatchTable;
import org.planetesimal.knime.dialog.start.InitialDistributionParameters;
import org.planetesimal.knime.table.InputTable;

/** Initial Distribution: fills an annulus or a disc with bodies. */
public final class InitialDistributionNodeFactory extends DefaultNodeFactory {
  public InitialDistributionNodeFactory() {
    super(
        Nodes.findable(
            Nodes.describe(
                    "Initial Distribution",
                    "initial-distribution",
                    "Fills a ring or a disc around a star with small bodies, ready to grow.")
                .ports(InitialDistributionNodeFactory::addPorts)
                .model(
                    Nodes.model(
                        InitialDistributionParameters.class,
                        InitialDistributionNodeFactory::configure,
                        InitialDistributionNodeFactory::execute))
                .nodeType(NodeType.Source),
            "Kuiper Belt",
            "annulus",
            "disc",
            "disk",
            "streaming instability",
            "embryos"));
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort(
            "Batches",
            "Optional. A row for each batch of equal bodies, or for each body: a radius, diameter or mass, a number, and if you like orbits or speeds.",
            BufferedDataTable.TYPE_OPTIONAL)
        .addOutputPort("Ensemble", "The bodies at the start.", EnsemblePortObject.TYPE);
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    InitialDistributionParameters parameters = in.getParameters();
    Plan plan = parameters.plan(in.getInPortSpec(0));
    out.setOutSpec(0, new EnsemblePortObjectSpec(plan));
    Nodes.warn(out::setWarningMessage, parameters, parameters.warnings(plan));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    InitialDistributionParameters parameters = in.getParameters();
    BufferedDataTable batches = in.getInPortObject(0);
    Settings settings = parameters.toSettings(batches != null);
    List<String> warnings = new ArrayList<>();
    Ensemble ensemble;
    if (batches == null) {
      ensemble = Ensemble.start(settings);
    } else {
      try (InputTable input = new InputTable(batches, Set.of(), in.getExecutionContext())) {
        ensemble = BatchTable.start(settings, input.table(), warnings::add);
      }
    }
    out.setOutData(0, new EnsemblePortObject(ensemble));
    warnings.addAll(ensemble.warnings());
    Nodes.warn(out::setWarningMessage, parameters, warnings);
  }
}
