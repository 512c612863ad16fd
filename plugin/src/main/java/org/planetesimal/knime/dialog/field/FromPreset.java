package org.planetesimal.knime.dialog.field;

import org.planetesimal.Settings;

/** Shows, in a field that is left blank, the value that the chosen preset supplies. */
public abstract class FromPreset extends Placeholder {
  public static final String SOURCE = " (from the set-up)";

  protected FromPreset() {
    super(new PresetField());
  }

  @Override
  protected final String text(Settings sources) {
    return sources.text(Declarations.settingOf(getClass())) + SOURCE;
  }
}
