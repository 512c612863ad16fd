package org.planetesimal.knime.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The dialog and settings of Coagulate. */
@LoadDefaultsForAbsentFields
public final class CoagulateParameters extends StageParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Collision rate",
      description =
          "How often two bodies collide. Gravity bends slow bodies towards each other, which is called focusing. The paper's <b>standard rate</b> is that of Spaute et al. (its equation A18), and its <b>other rate</b> that of Wetherill and Stewart (A14-A16). <b>Inaba et al. 2001</b> is the modern one; choose Ohtsuki et al. in Velocity Evolve to go with it. <b>Geometric</b> leaves focusing out. The three <b>kernels</b> are test cases with exact solutions, which Analyse Growth gives beside the run.")
  @Persist(configKey = "collision_rate")
  @ChoicesProvider(Choices.CollisionRate.class)
  @ValueReference(Choices.CollisionRate.class)
  String collisionRate = Setting.COLLISION_RATE.defaultText();

  @Widget(
      title = "Kernel time (yr)",
      description = "The time at which a kernel's dimensionless time η is 1.")
  @Persist(configKey = "kernel_time_yr")
  @TextInputWidget(patternValidationProvider = KernelTime.class)
  @ValueReference(KernelTime.class)
  @Effect(predicate = KernelTime.class, type = EffectType.SHOW)
  String kernelTimeYr = Setting.KERNEL_TIME_YR.defaultText();

  @Widget(
      title = "Isolate the largest bodies",
      description =
          "The largest bodies do not meet each other while their orbits fit side by side in the ring.",
      advanced = true)
  @Persist(configKey = "isolation")
  @ValueReference(Isolation.class)
  @Effect(predicate = Isolation.class, type = EffectType.HIDE)
  boolean isolation = Settings.defaults().isOn(Setting.ISOLATION);

  @Widget(
      title = "Low-speed cross-sections",
      description =
          "When bodies meet very slowly, the star's tide limits focusing. This blends in the paper's cross-sections for that case (A17).",
      advanced = true)
  @Persist(configKey = "low_speed_cross_sections")
  @ValueReference(LowSpeed.class)
  @Effect(predicate = LowSpeed.class, type = EffectType.SHOW)
  boolean lowSpeedCrossSections = Settings.defaults().isOn(Setting.LOW_SPEED_CROSS_SECTIONS);

  @Layout(Stage.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Override
  NodeProcess process() {
    return NodeProcess.COAGULATION;
  }

  private static EffectPredicate isKernel(PredicateInitializer dialog) {
    return dialog.getString(Choices.CollisionRate.class).matchesPattern("^(constant|sum|product)$");
  }

  static final class KernelTime extends NumberField {
    KernelTime() {
      super(Setting.KERNEL_TIME_YR);
    }

    @Override
    EffectPredicate hasUse(PredicateInitializer dialog) {
      return isKernel(dialog);
    }
  }

  static final class Isolation implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return isKernel(dialog).and(dialog.getBoolean(Isolation.class).isTrue());
    }
  }

  static final class LowSpeed implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(Choices.CollisionRate.class)
          .matchesPattern("^(spaute|wetherill_stewart)$")
          .or(dialog.getBoolean(LowSpeed.class).isTrue().negate());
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
