package org.planetesimal.validation.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/**
 * The nearest that our settings come to the numerical method of a published run. Running both it
 * and our own method shows whether a difference comes from the method.
 */
public enum AuthorsMethod {
  MORBIDELLI(coarseBatches()),
  KENYON_LUU(Settings.defaults().with(Setting.PHYSICS, "kl98").with(Setting.MASS_SCHEME, "moving")),
  KENYON_BROMLEY(coarseBatches().with(Setting.EJECTA_LAW, "kenyon_bromley"));

  @SuppressWarnings("ImmutableEnumChecker")
  public // Settings never change.
  final Settings settings;

  AuthorsMethod(Settings settings) {
    this.settings = settings;
  }

  /** Returns each row with the authors' method, followed by the same row with ours. */
  public List<Check> besideOurs(Function<Settings, List<Check>> rows) {
    List<Check> theirs = rows.apply(settings);
    List<Check> ours = rows.apply(Settings.defaults());
    List<Check> both = new ArrayList<>();
    for (int row = 0; row < theirs.size(); row++) {
      both.add(named("authors' method", theirs.get(row)));
      both.add(named("our method", ours.get(row)));
    }
    return both;
  }

  private static Check named(String method, Check check) {
    return new Check(
        check.name().replaceFirst(":", ", " + method + ":"), check.target(), check.measure());
  }

  private static Settings coarseBatches() {
    return Settings.defaults().with(Setting.MASS_SCHEME, "moving").with(Setting.MASS_RATIO, 2);
  }
}
