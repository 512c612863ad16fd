package org.planetesimal.knime.dialog.field;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.planetesimal.Settings;

/** A drop-down list of a setting's words, under readable labels. */
public abstract class ChoiceField extends StringField implements StringChoicesProvider {
  private final Map<String, String> labels;

  /** A word without a label is not offered. */
  protected ChoiceField(Map<String, String> labels) {
    this.labels = labels;
  }

  /** Returns the first words of a word's label, if the field is a drop-down list that offers it. */
  public static Optional<String> labelOf(Field field, String word) {
    return Declarations.referenceOf(field)
        .filter(ChoiceField.class::isInstance)
        .map(choice -> ((ChoiceField) choice).labels.get(word))
        .map(label -> label.replaceFirst(":.*", ""));
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    return setting().choices().stream()
        .filter(labels::containsKey)
        .map(word -> new StringChoice(word, labels.get(word)))
        .toList();
  }

  @Override
  final Optional<EffectPredicate> mayPass(PredicateInitializer dialog, Predicate<Settings> test) {
    return setting().choices().stream()
        .filter(word -> !test.test(Settings.defaults().with(setting(), word)))
        .map(failing -> is(dialog, failing).negate())
        .reduce(EffectPredicate::and);
  }
}
