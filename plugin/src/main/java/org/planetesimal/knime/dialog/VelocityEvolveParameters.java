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

/** The dialog and settings of Velocity Evolve. */
@LoadDefaultsForAbsentFields
public final class VelocityEvolveParameters extends StageParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Rates",
      description =
          "The paper's stirring, friction and damping, or the modern ones: Ohtsuki et al. 2002, with damping that conserves momentum and has no fitted factor. Choose Inaba et al. in Coagulate to go with those.")
  @Persist(configKey = "velocity_rates")
  @ChoicesProvider(Choices.VelocityRates.class)
  @ValueReference(Choices.VelocityRates.class)
  String velocityRates = Setting.VELOCITY_RATES.defaultText();

  @Widget(
      title = "Viscous stirring",
      description =
          "Near misses turn the ring's orbital shear into random motion, so all bodies speed up.")
  @Persist(configKey = "stirring")
  boolean stirring = Settings.defaults().isOn(Setting.STIRRING);

  @Widget(
      title = "Dynamical friction",
      description =
          "Near misses pass random energy from large bodies to small ones, so the large ones slow down.")
  @Persist(configKey = "friction")
  boolean friction = Settings.defaults().isOn(Setting.FRICTION);

  @Widget(
      title = "Very slow encounters",
      description =
          "The paper's stirring and friction hold for bodies that pass each other faster than their Hill speed, and it gives no rule for slower ones. Both can fade out below that speed, or stop at once.",
      advanced = true)
  @Persist(configKey = "slow_encounters")
  @ChoicesProvider(Choices.SlowEncounters.class)
  @Effect(predicate = SlowEncountersShown.class, type = EffectType.SHOW)
  @ValueReference(Choices.SlowEncounters.class)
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

  @Widget(
      title = "Gas drag",
      description =
          "The gas of the young disc slows small bodies and makes them drift out of the ring, until it fades.")
  @Persist(configKey = "gas_drag")
  @ValueReference(GasDrag.class)
  boolean gasDrag = Settings.defaults().isOn(Setting.GAS_DRAG);

  @Widget(
      title = "Gas density (g/cm³)",
      description =
          "The density at time zero. If blank, that of a minimum-mass solar nebula, scaled to the mass of the bodies.",
      advanced = true)
  @Persist(configKey = "gas_density_g_cm3")
  @TextInputWidget(
      placeholder = "From the mass of the bodies",
      patternValidationProvider = GasDensity.class)
  @ValueReference(GasDensity.class)
  @Effect(predicate = GasDensity.class, type = EffectType.SHOW)
  String gasDensityGCm3 = Setting.GAS_DENSITY_G_CM3.defaultText();

  @Widget(
      title = "Gas decay time (yr)",
      description = "The time in which the gas density falls by a factor e.",
      advanced = true)
  @Persist(configKey = "gas_decay_time_yr")
  @TextInputWidget(patternValidationProvider = GasDecayTime.class)
  @ValueReference(GasDecayTime.class)
  @Effect(predicate = GasDecayTime.class, type = EffectType.SHOW)
  String gasDecayTimeYr = Setting.GAS_DECAY_TIME_YR.defaultText();

  @Widget(
      title = "Headwind (m/s)",
      description =
          "How much the gas, held up by its pressure, lags a circular orbit. If blank, it follows from the distance to the star.",
      advanced = true)
  @Persist(configKey = "headwind_m_s")
  @TextInputWidget(
      placeholder = "From the distance to the star",
      patternValidationProvider = Headwind.class)
  @ValueReference(Headwind.class)
  @Effect(predicate = Headwind.class, type = EffectType.SHOW)
  String headwindMS = Setting.HEADWIND_M_S.defaultText();

  @Widget(
      title = "Drag coefficient",
      description = "The drag on a body is in proportion to this.",
      advanced = true)
  @Persist(configKey = "drag_coefficient")
  @TextInputWidget(patternValidationProvider = DragCoefficient.class)
  @ValueReference(DragCoefficient.class)
  @Effect(predicate = DragCoefficient.class, type = EffectType.SHOW)
  String dragCoefficient = Setting.DRAG_COEFFICIENT.defaultText();

  @Layout(Stage.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Override
  NodeProcess process() {
    return NodeProcess.VELOCITY;
  }

  private static EffectPredicate hasPapersRates(PredicateInitializer dialog) {
    return dialog.getString(Choices.VelocityRates.class).isEqualTo("kl98");
  }

  interface GasDrag extends ParameterReference<Boolean> {}

  interface Damping extends ParameterReference<Boolean> {}

  static final class DampingFactor extends NumberField {
    DampingFactor() {
      super(Setting.DAMPING_FACTOR);
    }

    @Override
    EffectPredicate hasUse(PredicateInitializer dialog) {
      return dialog.getBoolean(Damping.class).isTrue().and(hasPapersRates(dialog));
    }
  }

  abstract static class GasField extends NumberField {
    GasField(Setting setting) {
      super(setting);
    }

    @Override
    final EffectPredicate hasUse(PredicateInitializer dialog) {
      return dialog.getBoolean(GasDrag.class).isTrue();
    }
  }

  static final class GasDensity extends GasField {
    GasDensity() {
      super(Setting.GAS_DENSITY_G_CM3);
    }
  }

  static final class GasDecayTime extends GasField {
    GasDecayTime() {
      super(Setting.GAS_DECAY_TIME_YR);
    }
  }

  static final class Headwind extends GasField {
    Headwind() {
      super(Setting.HEADWIND_M_S);
    }
  }

  static final class DragCoefficient extends GasField {
    DragCoefficient() {
      super(Setting.DRAG_COEFFICIENT);
    }
  }

  static final class SlowEncountersShown implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return hasPapersRates(dialog)
          .or(
              dialog
                  .getString(Choices.SlowEncounters.class)
                  .isEqualTo(Setting.SLOW_ENCOUNTERS.defaultText())
                  .negate());
    }
  }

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
