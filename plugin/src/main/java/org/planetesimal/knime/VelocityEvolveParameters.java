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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The dialog and settings of Velocity Evolve. */
@LoadDefaultsForAbsentFields
final class VelocityEvolveParameters extends StageParameters {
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
  @ValueReference(DampingFactor.class)
  @Effect(predicate = HasPapersDamping.class, type = EffectType.SHOW)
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
  @TextInputWidget(placeholder = "From the mass of the bodies")
  @ValueReference(GasDensity.class)
  @Effect(predicate = GasDrag.class, type = EffectType.SHOW)
  String gasDensityGCm3 = Setting.GAS_DENSITY_G_CM3.defaultText();

  @Widget(
      title = "Gas decay time (yr)",
      description = "The time in which the gas density falls by a factor e.",
      advanced = true)
  @Persist(configKey = "gas_decay_time_yr")
  @ValueReference(GasDecayTime.class)
  @Effect(predicate = GasDrag.class, type = EffectType.SHOW)
  String gasDecayTimeYr = Setting.GAS_DECAY_TIME_YR.defaultText();

  @Widget(
      title = "Headwind (m/s)",
      description =
          "How much the gas, held up by its pressure, lags a circular orbit. If blank, it follows from the distance to the star.",
      advanced = true)
  @Persist(configKey = "headwind_m_s")
  @TextInputWidget(placeholder = "From the distance to the star")
  @ValueReference(Headwind.class)
  @Effect(predicate = GasDrag.class, type = EffectType.SHOW)
  String headwindMS = Setting.HEADWIND_M_S.defaultText();

  @Widget(
      title = "Drag coefficient",
      description = "The drag on a body is in proportion to this.",
      advanced = true)
  @Persist(configKey = "drag_coefficient")
  @ValueReference(DragCoefficient.class)
  @Effect(predicate = GasDrag.class, type = EffectType.SHOW)
  String dragCoefficient = Setting.DRAG_COEFFICIENT.defaultText();

  @Layout(Stage.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Layout(Problem.class)
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Override
  NodeProcess process() {
    return NodeProcess.VELOCITY;
  }

  interface Damping extends ParameterReference<Boolean> {}

  interface DampingFactor extends ParameterReference<String> {}

  interface GasDensity extends ParameterReference<String> {}

  interface GasDecayTime extends ParameterReference<String> {}

  interface Headwind extends ParameterReference<String> {}

  interface DragCoefficient extends ParameterReference<String> {}

  static final class GasDrag implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getBoolean(GasDrag.class).isTrue();
    }
  }

  static final class HasPapersDamping implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getBoolean(Damping.class)
          .isTrue()
          .and(dialog.getString(Choices.VelocityRates.class).isEqualTo("kl98"));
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
