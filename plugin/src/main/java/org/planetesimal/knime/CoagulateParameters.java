package org.planetesimal.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The dialog and settings of Coagulate. */
@LoadDefaultsForAbsentFields
final class CoagulateParameters extends StageParameters {
  @Widget(
      title = "Collision rate",
      description =
          "How often two bodies collide. Gravity bends slow bodies towards each other, which is called focusing. The paper has two prescriptions for it, in its equations A18 and A14-A16. <b>Inaba et al. 2001</b> is the modern one; choose Ohtsuki et al. in Velocity Evolve to go with it. <b>Geometric</b> leaves focusing out. The three <b>kernels</b> are test cases with exact solutions, which Analyse Growth gives beside the run.")
  @Persist(configKey = "collision_rate")
  @ChoicesProvider(Choices.CollisionRate.class)
  @ValueReference(Choices.CollisionRate.class)
  String collisionRate = Setting.COLLISION_RATE.defaultText();

  @Widget(
      title = "Kernel time (yr)",
      description = "The time at which a kernel's dimensionless time η is 1.")
  @Persist(configKey = "kernel_time_yr")
  @ValueReference(KernelTime.class)
  @Effect(predicate = IsKernel.class, type = EffectType.SHOW)
  String kernelTimeYr = Setting.KERNEL_TIME_YR.defaultText();

  @Widget(
      title = "Isolate the largest bodies",
      description =
          "The largest bodies do not meet each other while their orbits fit side by side in the ring.",
      advanced = true)
  @Persist(configKey = "isolation")
  @Effect(predicate = IsKernel.class, type = EffectType.HIDE)
  boolean isolation = Settings.defaults().isOn(Setting.ISOLATION);

  @Widget(
      title = "Low-speed cross-sections",
      description =
          "When bodies meet very slowly, the star's tide limits focusing. This blends in the paper's cross-sections for that case (A17).",
      advanced = true)
  @Persist(configKey = "low_speed_cross_sections")
  @Effect(predicate = IsPapersRate.class, type = EffectType.SHOW)
  boolean lowSpeedCrossSections = Settings.defaults().isOn(Setting.LOW_SPEED_CROSS_SECTIONS);

  @Layout(Stage.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Layout(Problem.class)
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Override
  NodeProcess process() {
    return NodeProcess.COAGULATION;
  }

  interface KernelTime extends ParameterReference<String> {}

  static final class IsKernel implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(Choices.CollisionRate.class)
          .matchesPattern("^(constant|sum|product)$");
    }
  }

  static final class IsPapersRate implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(Choices.CollisionRate.class)
          .matchesPattern("^(spaute|wetherill_stewart)$");
    }
  }

  static final class Notice extends StageNotice {
    Notice() {
      super(NodeProcess.COAGULATION);
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(CoagulateParameters::new);
    }
  }
}
