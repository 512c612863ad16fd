package org.planetesimal.knime;

import java.util.Set;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Ensemble;
import org.planetesimal.Settings;
import org.planetesimal.input.BatchTable;

/** Initial Distribution: fills an annulus with bodies. */
public final class InitialDistributionNodeFactory extends DefaultNodeFactory {
  public InitialDistributionNodeFactory() {
    super(
        Nodes.describe(
                "Initial Distribution",
                "initial-distribution",
                "Fills a ring around a star with small bodies, ready to grow.")
            .ports(InitialDistributionNodeFactory::addPorts)
            .model(
                Nodes.model(
                    InitialDistributionParameters.class,
                    InitialDistributionNodeFactory::configure,
                    InitialDistributionNodeFactory::execute))
            .nodeType(NodeType.Source)
            .keywords("planetesimal", "Kuiper Belt", "annulus", "disc", "disk"));
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort(
            "Batches",
            "Optional. A row for each batch of equal bodies: radius_km or mass_kg, number, and if you like eccentricity and inclination_rad.",
            BufferedDataTable.TYPE_OPTIONAL)
        .addOutputPort("Ensemble", "The bodies at time zero.", EnsemblePortObject.TYPE);
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    InitialDistributionParameters parameters = in.getParameters();
    out.setOutSpec(0, new EnsemblePortObjectSpec(parameters.plan(in.getInPortSpec(0))));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    InitialDistributionParameters parameters = in.getParameters();
    BufferedDataTable batches = in.getInPortObject(0);
    Settings settings = parameters.toSettings(batches != null);
    Ensemble ensemble;
    if (batches == null) {
      ensemble = Ensemble.start(settings);
    } else {
      try (InputTable input = new InputTable(batches, Set.of(), in.getExecutionContext())) {
        ensemble = Ensemble.start(settings, BatchTable.read(input.table()));
      }
    }
    out.setOutData(0, new EnsemblePortObject(ensemble));
  }
}
