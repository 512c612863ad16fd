package org.planetesimal.knime.dialog.field;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.knime.dialog.Parameters;

/** Reads the annotations of a parameters class, so that its nested classes need not repeat them. */
final class Declarations {
  private Declarations() {}

  /** Returns the setting of the field that names a nested class as its reference or placeholder. */
  static Setting settingOf(Class<?> nested) {
    return fieldsBeside(nested)
        .filter(field -> reference(field) == nested || hasPlaceholder(field, nested))
        .findFirst()
        .flatMap(field -> Setting.byKey(Parameters.keyOf(field)))
        .orElseThrow(() -> new IllegalStateException("No field of a setting names " + nested));
  }

  /** Finds a setting's field in the parameters class, or its superclasses, of another field. */
  static Optional<SettingField> find(Setting setting, SettingField beside) {
    return fieldsBeside(beside.getClass())
        .filter(field -> Parameters.keyOf(field).equals(setting.key()))
        .findFirst()
        .map(field -> create(reference(field).asSubclass(SettingField.class)));
  }

  static Optional<SettingField> referenceOf(Field field) {
    return field.isAnnotationPresent(ValueReference.class)
            && SettingField.class.isAssignableFrom(reference(field))
        ? Optional.of(create(reference(field).asSubclass(SettingField.class)))
        : Optional.empty();
  }

  private static Stream<Field> fieldsBeside(Class<?> nested) {
    return Parameters.fieldsWith(ValueReference.class, nested.getNestHost()).stream();
  }

  private static Class<?> reference(Field field) {
    return field.getAnnotation(ValueReference.class).value();
  }

  private static boolean hasPlaceholder(Field field, Class<?> placeholder) {
    TextInputWidget widget = field.getAnnotation(TextInputWidget.class);
    return widget != null && widget.placeholderProvider() == placeholder;
  }

  private static SettingField create(Class<? extends SettingField> type) {
    try {
      Constructor<? extends SettingField> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " needs a constructor without arguments.", e);
    }
  }
}
