package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.updates.StateProvider;

@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
  String placeholder() default "";

  Class<? extends StateProvider<String>> placeholderProvider() default NoPlaceholder.class;

  /** Stands for KNIME's default, which never reaches the plugin's classes. */
  interface NoPlaceholder extends StateProvider<String> {}
}
