package org.planetesimal.knime;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persist;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * A node's settings: each field that is persisted under the key of a {@link Setting}.
 *
 * <p>Numbers are text, because KNIME's number fields round small values and take no units. Flow
 * variables of any numeric type can still set them.
 *
 * <p>Values are checked when the node is configured, not in {@code validate()}: a node whose stored
 * settings fail that is loaded with its defaults, and would run another model than was saved.
 */
abstract class Parameters implements NodeParameters {
  /**
   * Throws {@link InvalidInputException} for what the node would refuse.
   *
   * @param input the spec at the input port, if it is known
   */
  abstract void check(@Nullable PortObjectSpec input);

  /** Returns the values, or throws {@link InvalidInputException} for one that is not allowed. */
  final Settings toSettings() {
    Settings settings = Settings.defaults();
    for (Field field : fieldsWith(Persist.class)) {
      Setting setting = Setting.byKey(field.getAnnotation(Persist.class).configKey()).orElse(null);
      String text = Objects.toString(read(field), "");
      if (setting != null && !(text.isBlank() && comesFromPreset(setting))) {
        settings = settings.with(setting, text);
      }
    }
    return settings;
  }

  /** Returns the annotated fields, inherited ones included. */
  final List<Field> fieldsWith(Class<? extends Annotation> annotation) {
    return Stream.<Class<?>>iterate(getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(field -> field.isAnnotationPresent(annotation))
        .toList();
  }

  final void write(Field field, Object value) {
    try {
      field.set(this, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " must not be private.", e);
    }
  }

  private @Nullable Object read(Field field) {
    try {
      return field.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " must not be private.", e);
    }
  }

  private static boolean comesFromPreset(Setting setting) {
    return setting != Setting.PRESET
        && Setting.PRESET.choices().stream()
            .map(preset -> Settings.defaults().with(Setting.PRESET, preset).text(setting))
            .anyMatch(text -> !text.equals(setting.defaultText()));
  }
}
