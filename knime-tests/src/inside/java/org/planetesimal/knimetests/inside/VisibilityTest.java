package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.conditions.Condition;

/** Holds the rules that KNIME generates for a dialog against the engine's conditions. */
class VisibilityTest extends WithFlow {
  /** Numbers on which other settings depend. */
  private static final Map<Setting, List<String>> NUMBERS =
      Map.of(
          Setting.EMBRYOS, List.of("0", "5"),
          Setting.TURBULENCE_GAMMA, List.of("0", "0.001"));

  /** The engine has no chain of nodes. */
  private static final Set<Setting> LEFT_ALONE = Set.of(Setting.STAGE);

  @ParameterizedTest
  @CsvSource({
    "INITIAL_DISTRIBUTION, kuiper_belt, 7",
    "COAGULATE, kuiper_belt, 3",
    "COAGULATE, outer_disc, 3",
    "VELOCITY_EVOLVE, kuiper_belt, 8"
  })
  void aFieldIsShownJustWhileItHasAnEffectOrIsChanged(Kind kind, String preset, int atLeastHidden)
      throws Exception {
    Node start = flow.add(Kind.INITIAL_DISTRIBUTION).set("preset", preset).set("radius_km", 1);
    Node node = kind == Kind.INITIAL_DISTRIBUTION ? start : start.then(kind);
    Dialog dialog = Dialog.open(node);
    JsonNode unchanged = dialog.values().deepCopy();
    List<Setting> settings =
        node.keys().stream()
            .flatMap(key -> Setting.byKey(key).stream())
            .filter(setting -> !LEFT_ALONE.contains(setting))
            .toList();
    Random random = new Random(1);
    Set<Setting> hidden = new HashSet<>();
    for (int trial = 0; trial < 100; trial++) {
      Settings model = Settings.defaults().with(Setting.PRESET, preset).with(Setting.RADIUS_KM, 1);
      for (Setting setting : settings) {
        model = typeAtRandom(dialog, setting, model, random);
      }
      for (Setting setting : settings) {
        String field = dialog.field(setting.key());
        boolean shown = dialog.shows(setting.key());
        boolean wanted =
            Condition.of(setting).formula().holds(model)
                || !dialog.values().get(field).equals(unchanged.get(field));
        boolean hasRule = dialog.controls().get(field).at("/rule/effect").asText().equals("SHOW");
        // A field without a rule of its own may be shown although it has no effect.
        if (hasRule || (wanted && Condition.of(setting) != Condition.ALWAYS)) {
          assertThat(shown).as("%s is shown in %s", setting.key(), model).isEqualTo(wanted);
        }
        if (hasRule && !shown) {
          hidden.add(setting);
        }
      }
    }
    assertThat(hidden).hasSizeGreaterThanOrEqualTo(atLeastHidden);
  }

  /** Gives a switch, a list or one of {@link #NUMBERS} a value, in the dialog and in the model. */
  private static Settings typeAtRandom(
      Dialog dialog, Setting setting, Settings model, Random random) {
    if (setting.type() == Column.Type.BOOLEAN) {
      boolean on = random.nextBoolean();
      dialog.values().put(dialog.field(setting.key()), on);
      return model.with(setting, on);
    }
    List<String> texts = NUMBERS.getOrDefault(setting, dialog.choices(setting.key()));
    if (texts.isEmpty()) {
      return model;
    }
    String text = texts.get(random.nextInt(texts.size()));
    dialog.type(setting.key(), text);
    return model.with(setting, text);
  }
}
