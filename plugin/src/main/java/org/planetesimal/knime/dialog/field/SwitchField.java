package org.planetesimal.knime.dialog.field;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ParameterReference;
import org.planetesimal.Settings;

/** A check box. */
public abstract class SwitchField extends SettingField implements ParameterReference<Boolean> {
  @Override
  public final EffectPredicate isUnchanged(PredicateInitializer dialog) {
    return is(dialog, Settings.defaults().isOn(setting()));
  }

  @Override
  final Optional<EffectPredicate> mayPass(PredicateInitializer dialog, Predicate<Settings> test) {
    return Stream.of(true, false)
        .filter(on -> !test.test(Settings.defaults().with(setting(), on)))
        .map(failing -> is(dialog, !failing))
        .reduce(EffectPredicate::and);
  }

  private EffectPredicate is(PredicateInitializer dialog, boolean on) {
    EffectPredicate isOn = dialog.getBoolean(getClass()).isTrue();
    return on ? isOn : isOn.negate();
  }
}
