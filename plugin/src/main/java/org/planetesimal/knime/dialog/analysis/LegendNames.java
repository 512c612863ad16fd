package org.planetesimal.knime.dialog.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.conditions.Condition;
import org.planetesimal.internal.physics.ProcessGroup;

/** Names the models in a legend by the processes and settings in which they differ. */
final class LegendNames {
  /** The most characters that fit in a legend. */
  private static final int LONGEST = 48;

  private static final Map<ProcessGroup, String> NODES =
      new EnumMap<>(
          Map.of(
              ProcessGroup.COAGULATION,
              "Coagulate",
              ProcessGroup.VELOCITY,
              "Velocities",
              ProcessGroup.FRAGMENTATION,
              "Fragment"));
  private static final Set<Setting> SWITCHES_OF_NODES =
      Set.of(Setting.CONSTANT_MASS, Setting.CONSTANT_VELOCITY, Setting.FRAGMENTATION);

  private LegendNames() {}

  static List<String> of(List<Settings> models) {
    boolean sameNodes = models.stream().map(LegendNames::nodes).distinct().count() == 1;
    List<String> names =
        models.stream()
            .map(
                model ->
                    Stream.concat(
                            sameNodes ? Stream.empty() : Stream.of(nodes(model)),
                            differences(model, models))
                        .collect(Collectors.joining(", ")))
            .toList();
    if (Set.copyOf(names).size() == names.size()
        && names.stream()
            .allMatch(
                name -> name.length() <= LONGEST && (models.size() == 1 || !name.isEmpty()))) {
      return names;
    }
    return IntStream.rangeClosed(1, models.size()).mapToObj(port -> "Ensemble " + port).toList();
  }

  private static String nodes(Settings model) {
    String nodes =
        NODES.entrySet().stream()
            .filter(node -> model.isGiven(Setting.STAGE) && node.getKey().isIn(model))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining(" + "));
    return nodes.isEmpty() ? "Start" : nodes;
  }

  /** A setting is named only where it has an effect, or the legend would credit it with one. */
  private static Stream<String> differences(Settings model, List<Settings> models) {
    return Arrays.stream(Setting.values())
        .filter(setting -> !SWITCHES_OF_NODES.contains(setting) && acts(setting, model))
        .filter(
            setting -> {
              List<String> values =
                  models.stream()
                      .filter(other -> acts(setting, other))
                      .map(other -> other.text(setting))
                      .toList();
              return Set.copyOf(values).size() > 1
                  || (values.size() < models.size() && model.isUnusual(setting));
            })
        .map(
            setting ->
                setting.key()
                    + " = "
                    + (model.text(setting).isEmpty() ? "not given" : model.text(setting)));
  }

  private static boolean acts(Setting setting, Settings model) {
    return model.isGiven(setting) && Condition.of(setting).formula().holds(model);
  }
}
