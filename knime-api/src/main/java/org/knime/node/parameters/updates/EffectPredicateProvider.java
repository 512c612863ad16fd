package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer initializer);

  interface PredicateInitializer {
    StringReference getString(Class<? extends ParameterReference<String>> reference);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

    boolean isMissing(Class<? extends ParameterReference<?>> reference);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    interface StringReference {
      EffectPredicate isEqualTo(String value);

      EffectPredicate matchesPattern(String pattern);
    }

    interface BooleanReference {
      EffectPredicate isTrue();
    }
  }
}
