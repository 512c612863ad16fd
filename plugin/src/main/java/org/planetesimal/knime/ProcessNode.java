package org.planetesimal.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Ensemble;
import org.planetesimal.Plan;
import org.planetesimal.knime.chain.Joiners;
import org.planetesimal.knime.dialog.process.ProcessParameters;
import org.planetesimal.knime.table.NodeProgress;

/** The ports and model of every node that adds a process to an ensemble. */
final class ProcessNode {
  private ProcessNode() {}

  static DefaultNode of(
      RequirePorts described, Class<? extends ProcessParameters> parameters, String... keywords) {
    return Nodes.findable(
        described
            .ports(ProcessNode::addPorts)
            .model(Nodes.model(parameters, ProcessNode::configure, ProcessNode::execute)),
        keywords);
  }

  private static void addPorts(PortsAdder ports) {
    ports
        .addInputPort(
            "Ensemble",
            "The bodies, from Initial Distribution or another process node.",
            EnsemblePortObject.TYPE)
        .addOutputPort(
            "Evolved ensemble",
            "The bodies at the end of the stage, with their history. Where only nodes that join the stage are connected, it waits here for the last of them to run it.",
            EnsemblePortObject.TYPE);
  }

  private static void configure(ConfigureInput in, ConfigureOutput out) {
    ProcessParameters parameters = in.getParameters();
    Plan upstream = in.<EnsemblePortObjectSpec>getInPortSpec(0).plan();
    Plan plan = upstream.add(parameters.group(), parameters.toSettings());
    out.setOutSpec(0, new EnsemblePortObjectSpec(plan));
    Nodes.warn(out::setWarningMessage, parameters, parameters.lastingWarnings(plan));
  }

  private static void execute(ExecuteInput in, ExecuteOutput out) {
    ProcessParameters parameters = in.getParameters();
    ExecutionContext context = in.getExecutionContext();
    EnsemblePortObject upstream = in.getInPortObject(0);
    Plan plan = upstream.plan().add(parameters.group(), parameters.toSettings());
    List<String> warnings = new ArrayList<>();
    Ensemble before = upstream.beforeLatestStageOf(plan, context, warnings::add);
    List<Plan> runs = Joiners.runsInPlaceOf(plan);
    if (runs.isEmpty()) {
      Ensemble evolved = before.run(plan, new NodeProgress(context));
      out.setOutData(0, new EnsemblePortObject(evolved));
      warnings.addAll(evolved.warnings());
      // A setting without effect is named on the node where it can be put right.
      warnings.removeAll(plan.idleSettings().values());
      if (upstream.plan().stageCount() == plan.stageCount()
          && warnings.stream().anyMatch(warning -> warning.contains("until_"))) {
        warnings.add("The stop rule is set in the stage's first process node, usually Coagulate.");
      }
    } else {
      out.setOutData(0, new EnsemblePortObject(before, plan));
    }
    warnings.addAll(0, parameters.warnings(plan, runs));
    Nodes.warn(out::setWarningMessage, parameters, warnings);
  }
}
