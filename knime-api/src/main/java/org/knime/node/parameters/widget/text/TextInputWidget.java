package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;

@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
  String placeholder() default "";

  Class<? extends StateProvider<String>> placeholderProvider() default NoPlaceholder.class;

  /** Stands for KNIME's default, which never reaches the plugin's classes. */
  interface NoPlaceholder extends StateProvider<String> {}

  Class<? extends StateProvider<? extends PatternValidation>> patternValidationProvider() default
      NoValidation.class;

  /** Stands for KNIME's default, likewise. */
  interface NoValidation extends StateProvider<PatternValidation> {}
}
