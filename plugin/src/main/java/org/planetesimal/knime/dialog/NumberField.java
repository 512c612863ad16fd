package org.planetesimal.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * Names the text field of a setting, and shows under it why the engine refuses what is typed there.
 * As an effect's predicate, it holds while the field has a use or a changed value, so that no
 * warning is about something out of sight.
 */
abstract class NumberField
    implements ParameterReference<String>,
        StateProvider<PatternValidation>,
        EffectPredicateProvider {
  private final Setting setting;
  private Supplier<String> typed;

  NumberField(Setting setting) {
    this.setting = setting;
    this.typed = setting::defaultText;
  }

  /** Holds while the other fields give this one an effect. */
  EffectPredicate hasUse(PredicateInitializer dialog) {
    return dialog.getConstant(input -> true);
  }

  final EffectPredicate isUntouched(PredicateInitializer dialog) {
    return dialog
        .getString(getClass())
        .isEqualTo(Parameters.comesFromPreset(setting) ? "" : setting.defaultText());
  }

  @Override
  public final EffectPredicate init(PredicateInitializer dialog) {
    return hasUse(dialog).or(isUntouched(dialog).negate());
  }

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    typed = initializer.computeFromValueSupplier(getClass());
  }

  @Override
  public final PatternValidation computeState(NodeParametersInput input) {
    try {
      Parameters.with(Settings.defaults(), setting, Objects.toString(typed.get(), ""));
      return new Verdict("");
    } catch (InvalidInputException refusal) {
      return new Verdict(
          Objects.toString(refusal.getMessage()).replaceFirst("^" + setting.key(), "This"));
    }
  }

  /** KNIME shows an error at a field only for a pattern, so this matches all or nothing. */
  private static final class Verdict extends PatternValidation {
    private final String error;

    Verdict(String error) {
      this.error = error;
    }

    @Override
    protected String getPattern() {
      return error.isEmpty() ? ".*" : "(?!)";
    }

    @Override
    public String getErrorMessage() {
      return error;
    }
  }
}
