package org.planetesimal.internal.solver;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Origin;

/** Notes when a run first leaves the range in which the model holds. */
final class Validity {
  private static final double SMALL_ECCENTRICITY = 0.2;

  /** Strong bodies of 10 to 1 km break at 17 to 70 escape speeds (Kenyon and Luu 1998, 3.4). */
  private static final double SHATTERING_SPEED_RATIO = 30;

  private enum Limit {
    ECCENTRICITY(
        "eccentricities or inclinations pass 0.2, and the model assumes that they are small"),
    DOMINANCE(
        "one body holds over half of the mass, and the model assumes many, evenly spread bodies"),
    SHATTERING(
        "over half of the mass is in bodies that meet at over 30 times their escape speed; they"
            + " may shatter, and the model lets every collision merge");

    private final String text;

    Limit(String text) {
      this.text = text;
    }
  }

  private final Map<Limit, String> warnings = new EnumMap<>(Limit.class);
  private final double starMassKg;

  Validity(Origin origin) {
    starMassKg = origin.annulus().starMassKg();
  }

  void check(Bodies bodies, Census census) {
    if (census.greatestSquare() > SMALL_ECCENTRICITY * SMALL_ECCENTRICITY) {
      note(Limit.ECCENTRICITY, bodies.timeYr);
    }
    if (census.largestKg() > census.massKg() / 2) {
      note(Limit.DOMINANCE, bodies.timeYr);
    }
    if (shatteringMass(bodies) * starMassKg > census.massKg() / 2) {
      note(Limit.SHATTERING, bodies.timeYr);
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** Two bodies of one batch meet at V² = 2 V_i², and their escape speed is √(2m/r). */
  private static double shatteringMass(Bodies bodies) {
    double mass = 0;
    for (int j = 0; j < bodies.count; j++) {
      double speed2 = Bodies.speed2(bodies.e2[j], bodies.i2[j]);
      if (speed2 * bodies.radius[j]
          > SHATTERING_SPEED_RATIO * SHATTERING_SPEED_RATIO * bodies.mass[j]) {
        mass += bodies.totalMass[j];
      }
    }
    return mass;
  }

  private void note(Limit limit, double timeYr) {
    if (!warnings.containsKey(limit)) {
      String when = timeYr == 0 ? "At the start" : "At " + Numbers.duration(timeYr, 3);
      warnings.put(limit, when + " " + limit.text + ".");
    }
  }
}
