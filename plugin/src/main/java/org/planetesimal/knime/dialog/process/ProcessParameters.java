package org.planetesimal.knime.dialog.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.knime.chain.Joiners;
import org.planetesimal.knime.dialog.Planned;
import org.planetesimal.knime.dialog.field.ChoiceField;

/** What the process nodes share: how their process is added to the upstream ones. */
public abstract class ProcessParameters extends StopRuleParameters {
  @Layout(WhenToRun.class)
  @Widget(
      title = "When to run",
      description =
          "<b>Together</b> runs the upstream stage from its start with this process coupled in, to the upstream node's stop rule. If that stage has this process already, a new stage follows it. <b>Afterwards</b> goes on from where the upstream stage ended, to this node's stop rule, with or without the upstream processes.")
  @Persist(configKey = "stage")
  @ChoicesProvider(StageMode.class)
  @ValueReference(StageMode.class)
  @Effect(predicate = IsFirstStage.class, type = EffectType.HIDE)
  String stage = Setting.STAGE.defaultText();

  abstract NodeProcess process();

  /** Returns the group of the settings that make up this node's process. */
  public final Setting.Group group() {
    return process().group();
  }

  /** Returns the warnings about the settings of this node's process that have no effect. */
  List<String> processWarnings(Plan plan) {
    return idleWarnings(plan, group());
  }

  /**
   * Returns the warnings that hold even if a Coagulate joins. KNIME does not configure a node again
   * when another is connected after it, so any other would stay when it is no longer true.
   */
  public final List<String> lastingWarnings(Plan plan) {
    List<String> warnings = warnings(plan);
    if (!warnings.isEmpty() && plan.canJoin(Setting.Group.COAGULATION)) {
      try {
        warnings.retainAll(warnings(plan.coagulate(Settings.defaults())));
      } catch (InvalidInputException cannotJoin) {
        return warnings;
      }
    }
    return warnings;
  }

  /** Returns the warnings for the runs that take the place of this node's plan, or else for it. */
  public final List<String> warnings(Plan plan, List<Plan> runsInstead) {
    return runsInstead.isEmpty()
        ? warnings(plan)
        : runsInstead.stream().flatMap(run -> warnings(run).stream()).distinct().toList();
  }

  /** Returns a warning for each of this node's values that a plan does not use. */
  private List<String> warnings(Plan plan) {
    List<String> warnings = new ArrayList<>(processWarnings(plan));
    Settings own = toSettings();
    Settings applied = plan.settings();
    warnings.addAll(massWarnings(applied));
    // A later node may give the other stop settings an effect, but cannot make a ring a disc.
    if (!DiscLayout.isDisc(applied) && own.isUnusual(Setting.UNTIL_ANNULI)) {
      Optional.ofNullable(plan.idleSettings().get(Setting.UNTIL_ANNULI)).ifPresent(warnings::add);
    }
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

  @Override
  protected final List<String> check(NodeParametersInput input) {
    Settings settings = toSettings();
    return Planned.upstream(input)
        .map(plan -> plan.add(group(), settings))
        .map(plan -> warnings(plan, Joiners.runsInPlaceOf(plan)))
        .orElse(List.of());
  }

  @Override
  protected final boolean mayBeColumn(String key) {
    return false;
  }

  /** Says so if this node is the one that takes the model off the paper's mass scheme. */
  @Override
  protected final List<String> notes(NodeParametersInput input) {
    return Planned.upstream(input)
        .filter(plan -> plan.stageCount() == 0 || Physics.schemeNote(plan.settings()).isEmpty())
        .flatMap(plan -> Physics.schemeNote(plan.add(group(), toSettings()).settings()))
        .stream()
        .toList();
  }

  /** Holds while the dialog's node joins the upstream stage. */
  static EffectPredicate joinsUpstream(PredicateInitializer dialog) {
    NodeProcess process = NodeProcess.of(dialog).orElse(null);
    if (process == null) {
      return dialog.getConstant(input -> false);
    }
    return dialog
        .getConstant(input -> Planned.upstream(input).filter(process::canJoin).isPresent())
        .and(new StageMode().is(dialog, "join"));
  }

  static final class StageMode extends ChoiceField {
    StageMode() {
      super(
          Map.of(
              "join", "Together with upstream, where possible",
              "afterwards", "Afterwards, keeping upstream processes",
              "alone", "Afterwards, alone"));
    }
  }

  static final class IsFirstStage implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(
          input -> Planned.upstream(input).filter(plan -> plan.stageCount() == 0).isPresent());
    }
  }
}
