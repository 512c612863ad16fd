package org.planetesimal.knime.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.knime.dialog.Parameters;

/** Guesses whether a stage will be run further down. A wrong guess changes no result. */
public final class Joiners {
  /** A process node's output. Port 0 carries flow variables. */
  private static final int ENSEMBLE = 1;

  private Joiners() {}

  /**
   * Returns the plans that later nodes will run in place of the current node's. There are none if
   * anything needs this node's own result, if nothing is connected, or in doubt.
   */
  public static List<Plan> runsInPlaceOf(Plan plan) {
    try {
      return NodeContext.getContextOptional()
          .map(NodeContext::getNodeContainer)
          .map(node -> runsAfter(node, plan))
          .orElse(List.of());
    } catch (RuntimeException | LinkageError unknown) {
      NodeLogger.getLogger(Joiners.class).debug("Cannot tell what follows this node.", unknown);
      return List.of();
    }
  }

  private static List<Plan> runsAfter(NodeContainer node, Plan plan) {
    List<Plan> runs = new ArrayList<>();
    for (NodeContainer next : Consumers.of(node, ENSEMBLE)) {
      Optional<Plan> joined = joinedBy(next, plan);
      if (joined.isEmpty()) {
        return List.of();
      }
      List<Plan> later = runsAfter(next, joined.get());
      runs.addAll(later.isEmpty() ? List.of(joined.get()) : later);
    }
    return runs;
  }

  /** Reads settings and not the spec: KNIME configures a component only once its input has run. */
  private static Optional<Plan> joinedBy(NodeContainer next, Plan plan) {
    if (!(next instanceof NativeNodeContainer node
        && node.getNode().getFactory() instanceof AddsProcess factory)) {
      return Optional.empty();
    }
    try {
      Settings settings = read(node.getModelSettingsUsingFlowObjectStack());
      return Optional.of(plan.add(factory.process(), settings))
          .filter(added -> added.stageCount() == plan.stageCount());
    } catch (InvalidSettingsException | InvalidInputException cannotRun) {
      return Optional.empty();
    }
  }

  /** A process node saves each setting as text or as a switch. */
  private static Settings read(NodeSettings saved) {
    Settings settings = Settings.defaults();
    for (Setting setting : Setting.values()) {
      String key = setting.key();
      if (saved.containsKey(key)) {
        String text = saved.getString(key, Boolean.toString(saved.getBoolean(key, false)));
        settings = Parameters.with(settings, setting, text);
      }
    }
    return settings;
  }
}
