package org.planetesimal.knime.dialog.field;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.knime.dialog.Parameters;

/** A text field for a number or a list of them. It shows why the engine refuses what is typed. */
public abstract class NumberField extends StringField implements StateProvider<PatternValidation> {
  private Supplier<String> typed = () -> "";

  /** KNIME's rules cannot read text as a number, so any value that the user types may pass. */
  @Override
  final Optional<EffectPredicate> mayPass(PredicateInitializer dialog, Predicate<Settings> test) {
    boolean passesUnchanged =
        Setting.PRESET.choices().stream()
            .anyMatch(preset -> test.test(Settings.defaults().with(Setting.PRESET, preset)));
    return passesUnchanged ? Optional.empty() : Optional.of(isUnchanged(dialog).negate());
  }

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    typed = initializer.computeFromValueSupplier(getClass());
  }

  @Override
  public final PatternValidation computeState(NodeParametersInput input) {
    try {
      Parameters.with(Settings.defaults(), setting(), Objects.toString(typed.get(), ""));
      return new AllOrNothing("");
    } catch (InvalidInputException refusal) {
      return new AllOrNothing(
          Objects.toString(refusal.getMessage())
              .replaceFirst("^" + setting().key(), "This")
              .replace("This is '';", "This is empty;"));
    }
  }

  /** KNIME shows an error at a field only for a pattern, so this matches all or nothing. */
  private static final class AllOrNothing extends PatternValidation {
    private final String error;

    AllOrNothing(String error) {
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
