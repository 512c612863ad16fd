package org.planetesimal.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;

/** The radius, mass and time at which a stage stops, whichever comes first. */
public record StopLimits(Settings stage) {
  /** Returns the radius at which the largest body meets its limit of radius or of mass. */
  public double radiusKm() {
    return Math.min(stage.number(Setting.UNTIL_RADIUS_KM), radiusOfMassKm());
  }

  /** Returns which of those two it meets first. */
  public StopReason sizeReason() {
    return radiusOfMassKm() < stage.number(Setting.UNTIL_RADIUS_KM)
        ? StopReason.MASS
        : StopReason.RADIUS;
  }

  /** Tells whether a limit is neither left out nor "none". */
  public boolean has(Setting limit) {
    String text = stage.text(limit);
    return !text.isEmpty() && !text.equals(stage.with(limit, "none").text(limit));
  }

  /** Returns a limit with its unit, such as "1 Gyr". */
  public String value(Setting limit) {
    return limit == Setting.UNTIL_TIME_YR
        ? Numbers.duration(stage.number(limit), 6)
        : stage.text(limit) + " " + limit.unit();
  }

  /** Completes the sentence "The stage stops at …". */
  public String words() {
    String sizes =
        Stream.of(Setting.UNTIL_RADIUS_KM, Setting.UNTIL_MASS_MEARTH)
            .filter(this::has)
            .map(this::value)
            .collect(Collectors.joining(" or "));
    List<String> limits = new ArrayList<>();
    if (!sizes.isEmpty()) {
      limits.add(sizes + (stage.text(Setting.UNTIL_ANNULI).equals("all") ? " in all annuli" : ""));
    }
    if (has(Setting.UNTIL_TIME_YR)) {
      limits.add(value(Setting.UNTIL_TIME_YR));
    }
    return limits.isEmpty() ? "no set size or time" : String.join(" or ", limits);
  }

  private double radiusOfMassKm() {
    return has(Setting.UNTIL_MASS_MEARTH)
        ? Annulus.of(stage)
            .bodyRadiusKm(stage.number(Setting.UNTIL_MASS_MEARTH) * Constants.EARTH_KG)
        : Double.POSITIVE_INFINITY;
  }
}
