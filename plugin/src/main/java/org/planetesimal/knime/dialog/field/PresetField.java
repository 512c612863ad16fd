package org.planetesimal.knime.dialog.field;

import java.util.Map;
import org.planetesimal.Setting;

/** The drop-down list "Set-up" of Initial Distribution and Parameter Sweep. */
public final class PresetField extends ChoiceField {
  public PresetField() {
    super(
        Map.of(
            "kuiper_belt", "Kuiper Belt at 35 AU",
            "one_au", "Terrestrial zone at 1 AU",
            "outer_disc", "Disc of annuli, from 30 to 150 AU"));
  }

  @Override
  Setting setting() {
    return Setting.PRESET;
  }
}
