package org.planetesimal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.PhysicsSet;
import org.planetesimal.internal.choices.Preset;
import org.planetesimal.internal.conditions.Condition;
import org.planetesimal.internal.state.StopLimits;

/**
 * An immutable value for every {@link Setting}: the one given, else its default. Each {@code with}
 * throws {@link InvalidInputException} for a value that is not allowed. {@link Plan} checks that
 * the values fit together.
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(new EnumMap<>(Setting.class));

  /** Kenyon and Luu 1998, section 2 and Table 1. */
  private static final Map<Setting, String> ONE_AU =
      Map.of(
          Setting.SEMI_MAJOR_AXIS_AU, "1",
          Setting.WIDTH_AU, "0.17",
          Setting.MASS_MEARTH, "0.667",
          Setting.DENSITY_G_CM3, "3",
          Setting.RADIUS_KM, "8",
          Setting.ECCENTRICITY, "0.000176");

  /** From 30 to 150 AU, with about the solids of a minimum-mass nebula. */
  private static final Map<Setting, String> OUTER_DISC =
      Map.of(
          Setting.SEMI_MAJOR_AXIS_AU, "90",
          Setting.WIDTH_AU, "120",
          Setting.MASS_MEARTH, "100",
          Setting.ANNULI, "32");

  private static final Map<String, Map<Setting, String>> PRESETS =
      Map.of(Choices.word(Preset.ONE_AU), ONE_AU, Choices.word(Preset.OUTER_DISC), OUTER_DISC);

  private static final Map<Setting, String> MODERN =
      Map.of(Setting.COLLISION_RATE, "inaba", Setting.VELOCITY_RATES, "ohtsuki");

  private final EnumMap<Setting, String> given;

  private Settings(EnumMap<Setting, String> given) {
    this.given = given;
  }

  /** Returns the paper's 800 m model at 35 AU, with velocity evolution. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Sets a value from text, with a unit if you like: "800m", "5 Gyr", "modern". */
  public Settings with(Setting setting, String text) {
    EnumMap<Setting, String> next = new EnumMap<>(given);
    next.put(setting, setting.canonical(text));
    return new Settings(next);
  }

  /** Sets a number, in the unit that ends the setting's name. */
  public Settings with(Setting setting, double value) {
    return with(setting, Numbers.exact(value));
  }

  /** Sets a whole number, such as the seed, without rounding it to a double. */
  public Settings with(Setting setting, long value) {
    return with(setting, Long.toString(value));
  }

  /** Sets a switch. */
  public Settings with(Setting setting, boolean value) {
    return with(setting, Boolean.toString(value));
  }

  /**
   * Sets all that {@code overrides} was given, and all that its preset or physics stands for. A
   * stop radius or mass takes the place of both earlier ones.
   */
  public Settings with(Settings overrides) {
    EnumMap<Setting, String> next = new EnumMap<>(given);
    if (overrides.isGiven(Setting.PRESET)) {
      next.keySet().removeAll(ONE_AU.keySet());
      next.keySet().removeAll(overrides.preset().keySet());
      // They stand for the distance and width, which every preset supplies.
      next.remove(Setting.INNER_EDGE_AU);
      next.remove(Setting.OUTER_EDGE_AU);
    }
    if (overrides.isGiven(Setting.PHYSICS)) {
      next.keySet().removeAll(MODERN.keySet());
    }
    if (overrides.isGiven(Setting.UNTIL_RADIUS_KM) || overrides.hasStopMass()) {
      next.remove(Setting.UNTIL_RADIUS_KM);
      next.remove(Setting.UNTIL_MASS_MEARTH);
    }
    next.putAll(overrides.given);
    return new Settings(next);
  }

  /** Tells whether the value was set, even if to its default. */
  public boolean isGiven(Setting setting) {
    return given.containsKey(setting);
  }

  /** Tells whether the value is neither the default nor one that a shortcut stands for. */
  public boolean isUnusual(Setting setting) {
    String text = text(setting);
    return !text.equals(setting.defaultText())
        && !text.equals(ONE_AU.get(setting))
        && !text.equals(MODERN.get(setting))
        && !(number(Setting.ANNULI) > 1 && text.equals(OUTER_DISC.get(setting)));
  }

  /** Returns a warning for each given setting that has no effect in this model. */
  public Map<Setting, String> idleSettings() {
    Map<Setting, String> warnings = new EnumMap<>(Setting.class);
    given.forEach(
        (setting, text) -> {
          Condition condition = Condition.of(setting);
          if (!text.isEmpty() && !condition.formula().holds(this)) {
            warnings.put(
                setting,
                (setting.key() + " is '" + Cells.shown(text) + "', but has no effect: it applies")
                    + (" only where " + condition.where() + "."));
          }
        });
    return warnings;
  }

  /** Returns the value as text that {@code with} reads back exactly; "" if it is left out. */
  public String text(Setting setting) {
    String value = given.get(setting);
    if (value == null) {
      value = preset().get(setting);
    }
    if (value == null && Choices.word(PhysicsSet.MODERN).equals(given.get(Setting.PHYSICS))) {
      value = MODERN.get(setting);
    }
    if (value == null && setting == Setting.UNTIL_RADIUS_KM && hasStopMass()) {
      value = setting.canonical("none");
    }
    return value == null ? setting.defaultText() : value;
  }

  /** Returns a number that always has a value. */
  public double number(Setting setting) {
    return Double.parseDouble(text(setting));
  }

  /** Returns a number that may be left out. */
  public OptionalDouble optionalNumber(Setting setting) {
    return text(setting).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(setting));
  }

  /** Returns a list of numbers, in ascending order. */
  public List<Double> numbers(Setting setting) {
    return Arrays.stream(text(setting).split(",", -1))
        .filter(item -> !item.isBlank())
        .map(Double::valueOf)
        .toList();
  }

  /** Returns the state of a switch. */
  public boolean isOn(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  private boolean hasStopMass() {
    return new StopLimits(this).has(Setting.UNTIL_MASS_MEARTH);
  }

  private Map<Setting, String> preset() {
    return PRESETS.getOrDefault(given.getOrDefault(Setting.PRESET, ""), Map.of());
  }

  /** Takes one group's values from {@code source}, defaults included, so that they stay fixed. */
  Settings withGroup(Setting.Group group, Settings source) {
    EnumMap<Setting, String> next = new EnumMap<>(given);
    for (Setting setting : Setting.values()) {
      if (setting.group() == group) {
        next.put(setting, source.text(setting));
      }
    }
    return new Settings(next);
  }

  /** Takes those of one group's values that {@code source} was given. */
  Settings withGiven(Setting.Group group, Settings source) {
    EnumMap<Setting, String> next = new EnumMap<>(source.given);
    next.keySet().removeIf(setting -> setting.group() != group);
    return with(new Settings(next));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && given.equals(settings.given);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return given.entrySet().stream()
        .map(entry -> entry.getKey().key() + "=" + entry.getValue())
        .collect(Collectors.joining("; ", "{", "}"));
  }
}
