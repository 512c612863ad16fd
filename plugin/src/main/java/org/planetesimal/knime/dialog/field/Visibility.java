package org.planetesimal.knime.dialog.field;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.planetesimal.Plan;
import org.planetesimal.Settings;
import org.planetesimal.internal.conditions.Condition;
import org.planetesimal.internal.conditions.Formula;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.Planned;
import org.planetesimal.knime.table.InputTable;

/**
 * Translates the engine's {@link Condition} for a setting into a rule that KNIME's dialog follows
 * as the user types. A dialog sees only a part of the model, so a test that it cannot make counts
 * as passed. Here an empty {@code Optional} is a rule that always holds.
 */
public final class Visibility {
  private Visibility() {}

  /** Holds in the dialog of a node that works on a disc: by its own preset, or else its input. */
  public static EffectPredicate hasDisc(PredicateInitializer dialog) {
    return startPasses(dialog, DiscLayout::isDisc).orElseThrow();
  }

  public static boolean receivesDisc(NodeParametersInput input) {
    return inputPasses(input, DiscLayout::isDisc);
  }

  /** Holds unless the dialog can tell that the field's setting has no effect. */
  static EffectPredicate of(SettingField field, PredicateInitializer dialog) {
    return translate(Condition.of(field.setting()).formula(), field, dialog)
        .orElseGet(() -> dialog.getConstant(input -> true));
  }

  private static Optional<EffectPredicate> translate(
      Formula formula, SettingField field, PredicateInitializer dialog) {
    if (formula instanceof Formula.And both) {
      return Stream.of(both.left(), both.right())
          .flatMap(part -> translate(part, field, dialog).stream())
          .reduce(EffectPredicate::and);
    }
    if (formula instanceof Formula.Or either) {
      return translate(either.left(), field, dialog)
          .flatMap(left -> translate(either.right(), field, dialog).map(left::or));
    }
    if (formula instanceof Formula.SettingTest one) {
      Optional<SettingField> tested = Declarations.find(one.setting(), field);
      if (tested.isPresent()) {
        return tested.get().mayPass(dialog, one.test());
      }
      if (Parameters.comesFromPreset(one.setting())) {
        return startPasses(dialog, one.test());
      }
    }
    return Optional.empty();
  }

  /** Tests the start of the model: the dialog's own preset, or else the ensemble at its input. */
  private static Optional<EffectPredicate> startPasses(
      PredicateInitializer dialog, Predicate<Settings> test) {
    return dialog.isMissing(PresetField.class)
        ? Optional.of(dialog.getConstant(input -> inputPasses(input, test)))
        : new PresetField()
            .mayPass(dialog, test)
            .map(rule -> rule.or(dialog.getConstant(Visibility::rowsMayBeDiscs)));
  }

  /** A sweep's rows can overrule its dialog's preset. */
  private static boolean rowsMayBeDiscs(NodeParametersInput input) {
    return input.getInPortSpec(0).orElse(null) instanceof DataTableSpec models
        && InputTable.columns(models).stream()
            .anyMatch(column -> column.name().strip().matches("(?i)preset|annuli"));
  }

  private static boolean inputPasses(NodeParametersInput input, Predicate<Settings> test) {
    return Planned.upstream(input).map(Plan::settings).filter(test).isPresent();
  }
}
