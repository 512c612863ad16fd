package org.planetesimal.knime.dialog.field;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * Stands for the field of a {@link Setting} in KNIME's annotations. As the predicate of an effect,
 * it holds while the field should be shown.
 */
public abstract class SettingField implements EffectPredicateProvider {
  SettingField() {}

  /** Holds while none of these fields is changed. Only then may their section be hidden. */
  public static EffectPredicate areUnchanged(PredicateInitializer dialog, SettingField... fields) {
    return Arrays.stream(fields)
        .map(field -> field.isUnchanged(dialog))
        .reduce(EffectPredicate::and)
        .orElseThrow();
  }

  Setting setting() {
    return Declarations.settingOf(getClass());
  }

  /** Holds while the field has the value with which a new node starts. */
  public abstract EffectPredicate isUnchanged(PredicateInitializer dialog);

  /** Returns the rule for when this field's value may pass a test; none if it always may. */
  abstract Optional<EffectPredicate> mayPass(PredicateInitializer dialog, Predicate<Settings> test);

  /** Holds while the setting may have an effect. Override it only where the inputs decide. */
  protected EffectPredicate isRelevant(PredicateInitializer dialog) {
    return Visibility.of(this, dialog);
  }

  /** A changed value is always shown, so that the node's warning about it can be put right. */
  @Override
  public final EffectPredicate init(PredicateInitializer dialog) {
    return isRelevant(dialog).or(isUnchanged(dialog).negate());
  }
}
