package org.planetesimal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The nearest of our settings to the methods of a published run. */
enum Authors {
  MORBIDELLI(coarseBatches()),
  KENYON_LUU(Settings.defaults().with(Setting.PHYSICS, "kl98").with(Setting.MASS_SCHEME, "moving")),
  KENYON_BROMLEY(coarseBatches().with(Setting.EJECTA_LAW, "kenyon_bromley"));

  @SuppressWarnings("ImmutableEnumChecker") // Settings never change.
  final Settings choices;

  Authors(Settings choices) {
    this.choices = choices;
  }

  /** Returns each row with these choices, followed by the same row with our defaults. */
  List<Check> besideOurs(Function<Settings, List<Check>> rows) {
    List<Check> theirs = rows.apply(choices);
    List<Check> ours = rows.apply(Settings.defaults());
    List<Check> both = new ArrayList<>();
    for (int row = 0; row < theirs.size(); row++) {
      both.add(named("theirs", theirs.get(row)));
      both.add(named("ours", ours.get(row)));
    }
    return both;
  }

  private static Check named(String method, Check check) {
    return new Check(
        check.name().replaceFirst("[:,]", " " + method + "$0"), check.target(), check.measure());
  }

  private static Settings coarseBatches() {
    return Settings.defaults().with(Setting.MASS_SCHEME, "moving").with(Setting.MASS_RATIO, 2);
  }
}
