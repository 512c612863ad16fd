package org.planetesimal.knime.dialog;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persist;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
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
public abstract class Parameters implements NodeParameters {
  /**
   * Finds the keys in a message. Some, such as "seed", are also plain words, so a word counts only
   * if it comes first, stands before " = ", or has an underscore and is not quoted.
   */
  private static final Pattern KEY =
      Pattern.compile("^[a-z]\\w*|(?<![\\w'])(?:[a-z]\\w*(?= = )|[a-z0-9]+_\\w+)");

  /** Returns what the node would warn of, or throws {@link InvalidInputException} as it would. */
  protected abstract List<String> check(NodeParametersInput input);

  /** Returns what the user should know of these values, and need not act on. */
  protected List<String> notes(NodeParametersInput input) {
    return List.of();
  }

  /** Returns the values, or throws {@link InvalidInputException} for one that is not allowed. */
  public final Settings toSettings() {
    Settings settings = Settings.defaults();
    for (Field field : fieldsWith(Persist.class, getClass())) {
      Optional<Setting> setting = Setting.byKey(keyOf(field));
      if (setting.isPresent()) {
        settings = with(settings, setting.get(), Objects.toString(read(field), ""));
      }
    }
    return settings;
  }

  /** Rewrites a message for the node, where a flow variable may be at fault: “Label” (key). */
  public final String withLabelsAndKeys(String message) {
    return relabel(message, (label, key) -> "“" + label + "” (" + key + ")");
  }

  /** Rewrites a message for the dialog, with each of this node's keys replaced by its label. */
  final String withLabels(String message) {
    return relabel(message, (label, key) -> "“" + label + "”");
  }

  /** Tells whether the node's input table may have a column with this key as its name. */
  protected boolean mayBeColumn(String key) {
    return true;
  }

  /** A message that begins with a key is about settings; others may name a table's columns. */
  private String relabel(String message, BinaryOperator<String> name) {
    Map<String, String> labels = new HashMap<>();
    for (Field field : fieldsWith(Persist.class, getClass())) {
      labels.put(keyOf(field), field.getAnnotation(Widget.class).title());
    }
    String first = message.replaceFirst("(?s)\\W.*", "");
    if (!labels.containsKey(first) && Setting.byKey(first).isEmpty()) {
      labels.keySet().removeIf(this::mayBeColumn);
    }
    return KEY.matcher(message)
        .replaceAll(
            found -> {
              String key = found.group();
              String label = labels.get(key);
              return Matcher.quoteReplacement(label == null ? key : name.apply(label, key));
            });
  }

  /** Adds a field's text, unless it is left blank for the preset to fill. */
  public static Settings with(Settings settings, Setting setting, String text) {
    return text.isBlank() && comesFromPreset(setting) ? settings : settings.with(setting, text);
  }

  /** Returns the warnings about a plan's settings of one group that have no effect. */
  protected static List<String> idleWarnings(Plan plan, Setting.Group group) {
    return plan.idleSettings().entrySet().stream()
        .filter(idle -> idle.getKey().group() == group)
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns the key under which a field is saved. */
  public static String keyOf(Field field) {
    return field.getAnnotation(Persist.class).configKey();
  }

  /** Returns the fields of a class that have an annotation, inherited ones included. */
  public static List<Field> fieldsWith(Class<? extends Annotation> annotation, Class<?> owner) {
    return Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(field -> field.isAnnotationPresent(annotation))
        .toList();
  }

  final void write(Field field, Object value) {
    try {
      field.setAccessible(true);
      field.set(this, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot reach " + field, e);
    }
  }

  private @Nullable Object read(Field field) {
    try {
      field.setAccessible(true);
      return field.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot reach " + field, e);
    }
  }

  /** Tells whether the presets differ in a setting, whose field then starts blank. */
  public static boolean comesFromPreset(Setting setting) {
    return setting != Setting.PRESET
        && Setting.PRESET.choices().stream()
            .map(preset -> Settings.defaults().with(Setting.PRESET, preset).text(setting))
            .anyMatch(text -> !text.equals(setting.defaultText()));
  }
}
