package org.planetesimal.internal.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.StopLimits;

/**
 * Finds the defaults that work against what the user chose.
 *
 * @param model the settings of the start, with those of a stage if there is one
 * @param given a setting counts as chosen if it is given here, or differs from its default
 */
public record KeptDefaults(Settings model, Settings given) {
  /** Within this factor of the Sun's, a star's mass and luminosity go together well enough. */
  private static final double SUN_LIKE = 1.05;

  /** Says so if a default limit ended the stage before something that the user asked for. */
  public Optional<String> ofStop(String stopReason, double timeYr, double largestKm) {
    Setting limit = stopReason.equals("radius") ? Setting.UNTIL_RADIUS_KM : Setting.UNTIL_TIME_YR;
    if (!List.of("radius", "time").contains(stopReason) || isChosen(limit)) {
      return Optional.empty();
    }
    List<String> missed = missedLimits(limit);
    beyond(model, Setting.SNAPSHOT_TIMES_YR, timeYr)
        .ifPresent(last -> missed.add("the snapshot at " + Numbers.duration(last, 6)));
    if (given.isUnusual(Setting.MILESTONE_RADII_KM) && limit == Setting.UNTIL_RADIUS_KM) {
      beyond(given, Setting.MILESTONE_RADII_KM, largestKm)
          .ifPresent(last -> missed.add("the milestone at " + Numbers.exact(last) + " km"));
    }
    return missed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("The run stopped at "
                    + Numbers.duration(timeYr, 3)
                    + ", before "
                    + String.join(" and ", missed))
                + (", because "
                    + limit.key()
                    + " was left at its default of "
                    + new StopLimits(model).value(limit))
                + (". To go on, set " + limit.key() + " to none."));
  }

  /** Says so if only one of the star's mass and luminosity was changed from the Sun's. */
  public Optional<String> ofStar() {
    if (isUnlikeSun(Setting.STAR_MASS_MSUN) && !isChosen(Setting.STAR_LUMINOSITY_LSUN)) {
      return Optional.of(
          ("The star has "
                  + model.text(Setting.STAR_MASS_MSUN)
                  + " solar masses, but the Sun's luminosity, which is the default")
              + (usesStarlight()
                  ? ". Set star_luminosity_lsun, as the dust and the gas depend on it."
                  : " of star_luminosity_lsun. Nothing in this run depends on it."));
    }
    if (isUnlikeSun(Setting.STAR_LUMINOSITY_LSUN)
        && !isChosen(Setting.STAR_MASS_MSUN)
        && usesStarlight()) {
      return Optional.of(
          ("The star has "
                  + model.text(Setting.STAR_LUMINOSITY_LSUN)
                  + " solar luminosities, but the Sun's mass, which is the default.")
              + " Set star_mass_msun, as the orbits and the smallest dust depend on it.");
    }
    return Optional.empty();
  }

  public boolean usesStarlight() {
    return Condition.STARLIGHT.formula().holds(model);
  }

  private List<String> missedLimits(Setting met) {
    StopLimits limits = new StopLimits(model);
    List<String> missed = new ArrayList<>();
    for (Setting other :
        List.of(Setting.UNTIL_RADIUS_KM, Setting.UNTIL_MASS_MEARTH, Setting.UNTIL_TIME_YR)) {
      boolean asked =
          isChosen(other)
              || (other == Setting.UNTIL_RADIUS_KM && model.isUnusual(Setting.UNTIL_ANNULI));
      if (other != met
          && asked
          && limits.has(other)
          && Condition.of(other).formula().holds(model)) {
        missed.add(other.key() + " = " + limits.value(other));
      }
    }
    return missed;
  }

  private static Optional<Double> beyond(Settings settings, Setting series, double reached) {
    return settings.numbers(series).stream().filter(value -> value > reached).max(Double::compare);
  }

  private boolean isChosen(Setting setting) {
    return given.isGiven(setting) || model.isUnusual(setting);
  }

  private boolean isUnlikeSun(Setting setting) {
    return model.number(setting) > SUN_LIKE || model.number(setting) < 1 / SUN_LIKE;
  }
}
