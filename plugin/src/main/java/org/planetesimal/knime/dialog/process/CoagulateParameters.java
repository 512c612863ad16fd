package org.planetesimal.knime.dialog.process;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.SwitchField;

/** The dialog and settings of Coagulate. */
@LoadDefaultsForAbsentFields
public final class CoagulateParameters extends ProcessParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Collision rate",
      description =
          "How often two bodies collide. Gravity bends slow bodies towards each other, which is called focusing. The paper's <b>standard rate</b> is that of Spaute et al. (its equation A18), and its <b>other rate</b> that of Wetherill and Stewart (A14-A16). <b>Inaba et al. 2001</b> is the modern one; choose Ohtsuki et al. in Velocity Evolve to go with it. <b>Geometric</b> leaves focusing out. The three <b>kernels</b> are test cases with exact solutions, which Analyse Growth gives beside the run.")
  @Persist(configKey = "collision_rate")
  @ChoicesProvider(CollisionRate.class)
  @ValueReference(CollisionRate.class)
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
  @Effect(predicate = Isolation.class, type = EffectType.SHOW)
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

  @Layout(WhenToRun.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Override
  NodeProcess process() {
    return NodeProcess.COAGULATION;
  }

  static final class CollisionRate extends ChoiceField {
    CollisionRate() {
      super(
          Map.of(
              "spaute", "The paper's standard rate",
              "wetherill_stewart", "The paper's other rate: Wetherill & Stewart",
              "inaba", "Modern: Inaba et al. 2001",
              "geometric", "Geometric: without gravity",
              "constant", "Test case: constant kernel",
              "sum", "Test case: sum kernel",
              "product", "Test case: product kernel"));
    }
  }

  static final class KernelTime extends NumberField {}

  static final class Isolation extends SwitchField {}

  static final class LowSpeed extends SwitchField {}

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
