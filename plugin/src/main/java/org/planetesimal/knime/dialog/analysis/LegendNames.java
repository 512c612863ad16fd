package org.planetesimal.knime.dialog.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** Names the models in a legend by the settings in which they differ. */
final class LegendNames {
  /** The most characters that fit in a legend. */
  private static final int LONGEST = 48;

  private LegendNames() {}

  static List<String> of(List<Settings> models) {
    List<Setting> differing =
        Arrays.stream(Setting.values())
            .filter(
                setting -> models.stream().map(model -> model.text(setting)).distinct().count() > 1)
            .toList();
    List<String> names = models.stream().map(model -> name(model, differing)).toList();
    if (Set.copyOf(names).size() == names.size()
        && names.stream().allMatch(name -> name.length() <= LONGEST)) {
      return names;
    }
    return IntStream.rangeClosed(1, models.size()).mapToObj(port -> "Ensemble " + port).toList();
  }

  private static String name(Settings model, List<Setting> settings) {
    return settings.stream()
        .map(
            setting ->
                setting.key()
                    + " = "
                    + (model.text(setting).isEmpty() ? "not given" : model.text(setting)))
        .collect(Collectors.joining(", "));
  }
}
