package org.planetesimal.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** Shows, in a field that is left blank, the value that the chosen set-up supplies. */
abstract class FromPreset implements StateProvider<String> {
  private final Setting setting;
  private Supplier<String> preset = Setting.PRESET::defaultText;

  FromPreset(Setting setting) {
    this.setting = setting;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    preset = initializer.computeFromValueSupplier(Choices.Preset.class);
  }

  @Override
  public String computeState(NodeParametersInput input) {
    try {
      Settings settings = Settings.defaults().with(Setting.PRESET, Objects.toString(preset.get()));
      return settings.text(setting) + " (from the set-up)";
    } catch (InvalidInputException unknownPreset) {
      return "";
    }
  }

  static final class SemiMajorAxis extends FromPreset {
    SemiMajorAxis() {
      super(Setting.SEMI_MAJOR_AXIS_AU);
    }
  }

  static final class Width extends FromPreset {
    Width() {
      super(Setting.WIDTH_AU);
    }
  }

  static final class Mass extends FromPreset {
    Mass() {
      super(Setting.MASS_MEARTH);
    }
  }

  static final class Radius extends FromPreset {
    Radius() {
      super(Setting.RADIUS_KM);
    }
  }

  static final class Density extends FromPreset {
    Density() {
      super(Setting.DENSITY_G_CM3);
    }
  }

  static final class Eccentricity extends FromPreset {
    Eccentricity() {
      super(Setting.ECCENTRICITY);
    }
  }
}
