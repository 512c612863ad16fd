package org.planetesimal.knime.dialog.process;

import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.internal.state.StopLimits;
import org.planetesimal.knime.dialog.Planned;

/** Says in the dialog of a process node whose stop rule applies. */
abstract class StageNotice implements StateProvider<Optional<Message>> {
  private final NodeProcess process;
  private Supplier<String> stage = Setting.STAGE::defaultText;

  StageNotice(NodeProcess process) {
    this.process = process;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    stage = initializer.computeFromValueSupplier(ProcessParameters.StageMode.class);
  }

  @Override
  public Optional<Message> computeState(NodeParametersInput input) {
    boolean together = "join".equals(stage.get());
    Plan upstream = Planned.upstream(input).orElse(null);
    if (upstream == null) {
      return together
          ? notice(
              "Whose stop rule applies depends on the input",
              "If this node joins an upstream stage, that stage's does. Connect the node to see.")
          : Optional.empty();
    }
    if (upstream.stageCount() == 0) {
      return Optional.empty();
    }
    if (together && process.canJoin(upstream)) {
      return notice(
          "The upstream node's stop rule applies",
          "This process is coupled into its stage, which stops at "
              + stopRule(upstream)
              + ". Accuracy, mass scheme and snapshots are set there too.");
    }
    return notice(
        "This node's stop rule applies",
        (together ? "This process runs upstream already, so a new" : "A new")
            + " stage begins where the upstream one stops, at "
            + stopRule(upstream)
            + ". Set a later stop below.");
  }

  private static String stopRule(Plan plan) {
    return new StopLimits(plan.settings()).words();
  }

  private static Optional<Message> notice(String title, String text) {
    return Optional.of(new Message(title, text, MessageType.INFO));
  }
}
