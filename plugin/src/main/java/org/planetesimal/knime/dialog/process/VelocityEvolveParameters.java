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

/** The dialog and settings of Velocity Evolve. */
@LoadDefaultsForAbsentFields
public final class VelocityEvolveParameters extends GasParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Rates",
      description =
          "The paper's stirring, friction and damping, or the modern ones: Ohtsuki et al. 2002, with damping that conserves momentum and has no fitted factor. Choose Inaba et al. in Coagulate to go with those.")
  @Persist(configKey = "velocity_rates")
  @ChoicesProvider(VelocityRates.class)
  @ValueReference(VelocityRates.class)
  String velocityRates = Setting.VELOCITY_RATES.defaultText();

  @Widget(
      title = "Viscous stirring",
      description =
          "Near misses turn the ring's orbital shear into random motion, so all bodies speed up.")
  @Persist(configKey = "stirring")
  @ValueReference(Stirring.class)
  boolean stirring = Settings.defaults().isOn(Setting.STIRRING);

  @Widget(
      title = "Dynamical friction",
      description =
          "Near misses pass random energy from large bodies to small ones, so the large ones slow down.")
  @Persist(configKey = "friction")
  @ValueReference(Friction.class)
  boolean friction = Settings.defaults().isOn(Setting.FRICTION);

  @Widget(
      title = "Very slow encounters",
      description =
          "The paper's stirring and friction hold for bodies that pass each other faster than their Hill speed, and it gives no rule for slower ones. Both can fade out below that speed, or stop at once.",
      advanced = true)
  @Persist(configKey = "slow_encounters")
  @ChoicesProvider(SlowEncounters.class)
  @Effect(predicate = SlowEncounters.class, type = EffectType.SHOW)
  @ValueReference(SlowEncounters.class)
  String slowEncounters = Setting.SLOW_ENCOUNTERS.defaultText();

  @Widget(
      title = "Collisional damping",
      description = "Collisions turn random motion into heat, which slows the small bodies most.")
  @Persist(configKey = "damping")
  @ValueReference(Damping.class)
  boolean damping = Settings.defaults().isOn(Setting.DAMPING);

  @Widget(
      title = "Damping factor",
      description =
          "The strength of the paper's collisional damping. The default, 4, is calibrated to reproduce the paper's results; it is not derived. Type 1 to run without the calibration.",
      advanced = true)
  @Persist(configKey = "damping_factor")
  @TextInputWidget(patternValidationProvider = DampingFactor.class)
  @ValueReference(DampingFactor.class)
  @Effect(predicate = DampingFactor.class, type = EffectType.SHOW)
  String dampingFactor = Setting.DAMPING_FACTOR.defaultText();

  @Layout(WhenToRun.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Override
  NodeProcess process() {
    return NodeProcess.VELOCITY;
  }

  static final class VelocityRates extends ChoiceField {
    VelocityRates() {
      super(
          Map.of(
              "kl98", "The paper's: Kenyon & Luu 1998",
              "ohtsuki", "Modern: Ohtsuki et al. 2002"));
    }
  }

  static final class SlowEncounters extends ChoiceField {
    SlowEncounters() {
      super(Map.of("fade", "Stirring fades out", "none", "No stirring"));
    }
  }

  static final class Stirring extends SwitchField {}

  static final class Friction extends SwitchField {}

  static final class Damping extends SwitchField {}

  static final class DampingFactor extends NumberField {}

  static final class Notice extends StageNotice {
    Notice() {
      super(NodeProcess.VELOCITY);
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(VelocityEvolveParameters::new);
    }
  }
}
