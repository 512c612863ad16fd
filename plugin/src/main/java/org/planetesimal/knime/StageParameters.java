package org.planetesimal.knime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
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
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** What Coagulate and Velocity Evolve share: how their process is added to the upstream ones. */
abstract class StageParameters extends StopRuleParameters {
  @Layout(Stage.class)
  @Widget(
      title = "When to run",
      description =
          "<b>Together</b> runs the upstream stage again from its start with this process coupled in, to the upstream node's stop rule. If that stage has this process already, a new stage follows it. <b>Afterwards</b> goes on from where the upstream stage ended, to this node's stop rule, with or without the upstream processes.")
  @Persist(configKey = "stage")
  @ChoicesProvider(Choices.Stage.class)
  @ValueReference(Choices.Stage.class)
  @Effect(predicate = IsFirstStage.class, type = EffectType.HIDE)
  String stage = Setting.STAGE.defaultText();

  abstract NodeProcess process();

  @Override
  final void check(@Nullable PortObjectSpec input) {
    Settings settings = toSettings();
    if (input instanceof EnsemblePortObjectSpec upstream) {
      process().plan(upstream.plan(), settings);
    }
  }

  /** Holds while the dialog's node joins the upstream stage. */
  static EffectPredicate joinsUpstream(PredicateInitializer dialog) {
    if (dialog.isMissing(Choices.Stage.class)) {
      return dialog.getConstant(input -> false);
    }
    // KNIME does not tell an inherited field's predicate whose dialog it is in; the fields do.
    NodeProcess process =
        dialog.isMissing(Choices.CollisionRate.class)
            ? NodeProcess.VELOCITY
            : NodeProcess.COAGULATION;
    return dialog
        .getConstant(input -> upstream(input).filter(process::canJoin).isPresent())
        .and(dialog.getString(Choices.Stage.class).isEqualTo("join"));
  }

  static Optional<Plan> upstream(NodeParametersInput input) {
    return input.getInPortSpec(0).orElse(null) instanceof EnsemblePortObjectSpec spec
        ? Optional.of(spec.plan())
        : Optional.empty();
  }

  static final class IsFirstStage implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(
          input -> upstream(input).filter(plan -> plan.stageCount() == 0).isPresent());
    }
  }
}
