package org.planetesimal.knime.dialog.process;

import java.util.Map;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.SwitchField;

/** The fields of Velocity Evolve for gas drag and turbulence. */
abstract class GasParameters extends ProcessParameters {
  @Layout(Gas.class)
  @Widget(
      title = "Gas drag",
      description =
          "The gas of the young disc slows small bodies and makes them drift out of the ring, until it fades.")
  @Persist(configKey = "gas_drag")
  @ValueReference(GasDrag.class)
  boolean gasDrag = Settings.defaults().isOn(Setting.GAS_DRAG);

  @Layout(Gas.class)
  @Widget(
      title = "Drag law",
      description =
          "The paper's law holds for bodies far larger than the mean free path of the gas, which is about 300 m in the default model. The law <b>for all sizes</b> also has Epstein and Stokes drag; choose it with Fragment, whose debris is small.",
      advanced = true)
  @Persist(configKey = "drag_law")
  @ChoicesProvider(DragLaw.class)
  @ValueReference(DragLaw.class)
  @Effect(predicate = DragLaw.class, type = EffectType.SHOW)
  String dragLaw = Setting.DRAG_LAW.defaultText();

  @Layout(Gas.class)
  @Widget(
      title = "Inward drift",
      description =
          "The headwind makes bodies spiral inward, out of their annulus. Nothing drifts into a single annulus, so it soon loses its small debris. Without drift, the gas only slows the bodies.",
      advanced = true)
  @Persist(configKey = "gas_drift")
  @ValueReference(GasDrift.class)
  @Effect(predicate = GasDrift.class, type = EffectType.SHOW)
  boolean gasDrift = Settings.defaults().isOn(Setting.GAS_DRIFT);

  @Layout(Gas.class)
  @Widget(
      title = "Turbulence (γ)",
      description =
          "Turbulent gas stirs bodies of every size alike, until it fades (Ida et al. 2008). 0 is none; 1e-4 to 1e-2 is usual.",
      advanced = true)
  @Persist(configKey = "turbulence_gamma")
  @TextInputWidget(patternValidationProvider = Turbulence.class)
  @ValueReference(Turbulence.class)
  String turbulenceGamma = Setting.TURBULENCE_GAMMA.defaultText();

  @Layout(Gas.class)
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

  @Layout(Gas.class)
  @Widget(
      title = "Gas decay time (yr)",
      description = "The time in which the gas density falls by a factor e.",
      advanced = true)
  @Persist(configKey = "gas_decay_time_yr")
  @TextInputWidget(patternValidationProvider = GasDecayTime.class)
  @ValueReference(GasDecayTime.class)
  @Effect(predicate = GasDecayTime.class, type = EffectType.SHOW)
  String gasDecayTimeYr = Setting.GAS_DECAY_TIME_YR.defaultText();

  @Layout(Gas.class)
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

  @Layout(Gas.class)
  @Widget(
      title = "Drag coefficient",
      description = "The drag on a body is in proportion to this, by the paper's law.",
      advanced = true)
  @Persist(configKey = "drag_coefficient")
  @TextInputWidget(patternValidationProvider = DragCoefficient.class)
  @ValueReference(DragCoefficient.class)
  @Effect(predicate = DragCoefficient.class, type = EffectType.SHOW)
  String dragCoefficient = Setting.DRAG_COEFFICIENT.defaultText();

  @Before(WhenToRun.class)
  interface Gas {}

  static final class GasDrag extends SwitchField {}

  static final class GasDrift extends SwitchField {}

  static final class DragLaw extends ChoiceField {
    DragLaw() {
      super(Map.of("quadratic", "The paper's: for large bodies", "all_regimes", "For all sizes"));
    }
  }

  static final class Turbulence extends NumberField {}

  static final class GasDensity extends NumberField {}

  static final class GasDecayTime extends NumberField {}

  static final class Headwind extends NumberField {}

  static final class DragCoefficient extends NumberField {}
}
