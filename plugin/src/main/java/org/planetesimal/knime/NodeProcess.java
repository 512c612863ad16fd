package org.planetesimal.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.RequirePorts.PortsAdder;
import org.planetesimal.Ensemble;
import org.planetesimal.Plan;
import org.planetesimal.Progress;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The two process nodes, which differ only in what they ask of the engine. */
enum NodeProcess {
  COAGULATION,
  VELOCITY;

  Plan plan(Plan upstream, Settings settings) {
    return this == COAGULATION ? upstream.coagulate(settings) : upstream.evolveVelocities(settings);
  }

  /** Tells whether the upstream stage lacks this process, so that it can be coupled in. */
  boolean canJoin(Plan upstream) {
    Setting absence = this == COAGULATION ? Setting.CONSTANT_MASS : Setting.CONSTANT_VELOCITY;
    return upstream.stageCount() > 0 && upstream.settings().isOn(absence);
  }

  static void addPorts(PortsAdder ports) {
    ports
        .addInputPort(
            "Ensemble",
            "The bodies, from Initial Distribution or another process node.",
            EnsemblePortObject.TYPE)
        .addOutputPort(
            "Evolved ensemble",
            "The bodies at the end of the stage, with their history.",
            EnsemblePortObject.TYPE);
  }

  void configure(ConfigureInput in, ConfigureOutput out) {
    Settings settings = in.<Parameters>getParameters().toSettings();
    Plan plan = plan(in.<EnsemblePortObjectSpec>getInPortSpec(0).plan(), settings);
    out.setOutSpec(0, new EnsemblePortObjectSpec(plan));
    Nodes.warn(out::setWarningMessage, overruled(settings, plan));
  }

  void execute(ExecuteInput in, ExecuteOutput out) {
    Settings settings = in.<Parameters>getParameters().toSettings();
    Ensemble upstream = in.<EnsemblePortObject>getInPortObject(0).ensemble();
    Progress progress = new NodeProgress(in.getExecutionContext());
    Ensemble evolved =
        this == COAGULATION
            ? upstream.coagulate(settings, progress)
            : upstream.evolveVelocities(settings, progress);
    out.setOutData(0, new EnsemblePortObject(evolved));
    List<String> warnings = new ArrayList<>(overruled(settings, evolved.plan()));
    warnings.addAll(evolved.warnings());
    Nodes.warn(out::setWarningMessage, warnings);
  }

  /** Names the stop rule's values that were changed here, but give way to the upstream node's. */
  private static List<String> overruled(Settings own, Plan plan) {
    Settings applied = plan.settings();
    List<String> warnings = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      String text = own.text(setting);
      if (setting.group() == Setting.Group.STAGE
          && setting != Setting.STAGE
          && !text.equals(applied.text(setting))
          && !text.equals(setting.defaultText())) {
        warnings.add(
            setting.key()
                + " is '"
                + text
                + "' here, but this node joins the upstream stage, whose '"
                + applied.text(setting)
                + "' applies. Set it on the upstream node, or run this one afterwards.");
      }
    }
    return warnings;
  }
}
