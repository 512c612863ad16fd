package org.planetesimal.knime.dialog.field;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ParameterReference;
import org.planetesimal.knime.dialog.Parameters;

/** A field whose value is saved as text: a {@link NumberField} or a {@link ChoiceField}. */
public abstract class StringField extends SettingField implements ParameterReference<String> {
  StringField() {}

  /** Holds while the field has exactly this text. */
  public final EffectPredicate is(PredicateInitializer dialog, String text) {
    return dialog.getString(getClass()).isEqualTo(text);
  }

  @Override
  public final EffectPredicate isUnchanged(PredicateInitializer dialog) {
    return is(dialog, Parameters.comesFromPreset(setting()) ? "" : setting().defaultText());
  }
}
