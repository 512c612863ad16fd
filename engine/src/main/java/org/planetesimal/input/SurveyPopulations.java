package org.planetesimal.input;

import java.util.Locale;
import org.planetesimal.InvalidInputException;
import org.planetesimal.input.SurveyColumns.Role;
import org.planetesimal.internal.Cells;

/** Tells cold bodies from hot ones, as well as a table's columns allow. */
final class SurveyPopulations {
  /** The cold belt of Kavelaars et al. 2021. */
  private static final double COLD_FROM_AU = 42.4;

  private static final double COLD_UP_TO_DEG = 4;
  private static final double BELT_TO_AU = 47.7;

  /** Our choice, just outside the 3:2 resonance. */
  private static final double BELT_FROM_AU = 40;

  private final SurveyColumns columns;
  private final Role inclination;
  private final boolean labelled;
  private final boolean byOrbit;
  private boolean hasOssosClasses;

  SurveyPopulations(SurveyColumns columns) {
    this.columns = columns;
    labelled = columns.has(Role.COMPONENT);
    inclination = columns.has(Role.FREE_INCLINATION) ? Role.FREE_INCLINATION : Role.INCLINATION;
    // A label is better than an inclination to the ecliptic, which is up to 2° off the free one.
    byOrbit =
        columns.has(Role.DISTANCE)
            && columns.has(inclination)
            && (inclination == Role.FREE_INCLINATION || !labelled);
  }

  /** Learns whether the table has OSSOS's classes of orbit, and not some other column "cl". */
  void scan(Row row) {
    hasOssosClasses |= columns.has(Role.ORBIT_PLACE) && word(row, Role.ORBIT_CLASS).equals("cla");
  }

  boolean isCold(Row row) {
    if (!byOrbit) {
      return labelled ? word(row, Role.COMPONENT).equals("cold") : isClassical(row);
    }
    return isClassical(row) && liesFrom(COLD_FROM_AU, row) && degrees(row) <= COLD_UP_TO_DEG;
  }

  boolean isHot(Row row) {
    if (labelled) {
      return word(row, Role.COMPONENT).equals("hot");
    }
    if (!byOrbit) {
      return isClassical(row);
    }
    boolean inBelt = hasOssosClasses ? isClassical(row) : liesFrom(BELT_FROM_AU, row);
    return inBelt && !Double.isNaN(degrees(row)) && !isCold(row);
  }

  /** Tells whether a body has the colour of the cold population, which goes by its label. */
  boolean isRed(Row row) {
    return labelled ? word(row, Role.COMPONENT).equals("cold") : isCold(row);
  }

  /** Says how the rows were sorted, and how many each population got. */
  String note(long cold, long hot, int bodies) {
    String counts = "Of " + bodies + " bodies, " + cold + " are cold (";
    String label = "by '" + columns.name(Role.COMPONENT) + "'";
    if (!byOrbit) {
      return labelled
          ? counts + label + ") and " + hot + " hot."
          : "Without a column comp, or both a and i, cold and hot cannot be told apart, so "
              + (cold + " of " + bodies + " bodies count as either.");
    }
    String rest =
        hasOssosClasses
            ? "the rest of the class cla m"
            : "the rest from 40 to 47.7 AU, resonant ones included";
    return counts
        + ("42.4 to 47.7 AU, and '" + columns.name(inclination) + "' up to 4°")
        + (inclination == Role.INCLINATION ? " in place of the free inclination" : "")
        + (") and " + hot + " hot (" + (labelled ? label : rest) + ").");
  }

  /** OSSOS's "cla m" is the main belt without its resonant bodies. */
  private boolean isClassical(Row row) {
    return !hasOssosClasses
        || (word(row, Role.ORBIT_CLASS).equals("cla") && word(row, Role.ORBIT_PLACE).equals("m"));
  }

  private boolean liesFrom(double innerAu, Row row) {
    double distanceAu = columns.number(row, Role.DISTANCE);
    return distanceAu >= innerAu && distanceAu <= BELT_TO_AU;
  }

  private double degrees(Row row) {
    double degrees = columns.number(row, inclination);
    if (degrees < 0 || degrees > 180) {
      throw new InvalidInputException(
          ("'" + Cells.shown(columns.text(row, inclination)) + "' in column '")
              + (columns.name(inclination) + "' is no inclination; it must be from 0 to 180°."));
    }
    return degrees;
  }

  private String word(Row row, Role role) {
    return columns.text(row, role).toLowerCase(Locale.ROOT);
  }
}
