package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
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
  private int withoutFreeInclination;
  private int undecided;
  private int firstUndecidedRow;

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
    // One digit may be a code for a population.
    if (ColumnMap.isBareNumber(word(row, Role.COMPONENT))
        && columns.number(row, Role.COMPONENT) > 9) {
      throw row.refusal(
          ("Column '" + columns.name(Role.COMPONENT) + "' has a number, and not cold or hot. If it")
              + " counts bodies, call it 'count'.");
    }
  }

  /** Counts a row that lacks a cell which its population depends on. */
  void countGaps(Row row) {
    if (isUndecided(row)) {
      firstUndecidedRow = undecided++ == 0 ? row.number() : firstUndecidedRow;
    } else if (byOrbit && inclinationOf(row) != inclination) {
      withoutFreeInclination++;
    }
  }

  /** Says which rows had such gaps, and what became of them. */
  List<String> gapNotes() {
    List<String> notes = new ArrayList<>();
    if (withoutFreeInclination > 0) {
      notes.add(
          ("Rows without '" + columns.name(inclination) + "': " + withoutFreeInclination)
              + (". They are sorted by '"
                  + columns.name(labelled ? Role.COMPONENT : Role.INCLINATION))
              + "' instead.");
    }
    if (undecided > 0) {
      notes.add(
          ("Rows left out of both cold and hot, as their orbit or class is missing: " + undecided)
              + (", from row " + firstUndecidedRow + ". Fill them in, or the counts are too low."));
    }
    return notes;
  }

  boolean isCold(Row row) {
    if (labelled && !hasOrbit(row)) {
      return word(row, Role.COMPONENT).equals("cold");
    }
    return isClassical(row)
        && (!byOrbit || (liesFrom(COLD_FROM_AU, row) && degrees(row) <= COLD_UP_TO_DEG));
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
    String noun = columns.has(Role.COUNT) ? " rows" : " bodies";
    String counts = "Of " + bodies + noun + ", " + cold + " are cold (";
    String label = "by '" + columns.name(Role.COMPONENT) + "'";
    if (!byOrbit) {
      return labelled
          ? counts + label + ") and " + hot + " hot."
          : "Without a column comp, or both a and i, cold and hot cannot be told apart, so "
              + (cold + " of " + bodies + noun + " count as either.");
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

  /** Returns the column that gives this row's inclination, or its label where that is better. */
  private Role inclinationOf(Row row) {
    if (!columns.text(row, inclination).isEmpty()) {
      return inclination;
    }
    return labelled ? Role.COMPONENT : Role.INCLINATION;
  }

  /** A distance of 0 or less stands for an unknown one. */
  private boolean hasOrbit(Row row) {
    return byOrbit
        && columns.number(row, Role.DISTANCE) > 0
        && inclinationOf(row) != Role.COMPONENT
        && !Double.isNaN(degrees(row));
  }

  private boolean isUndecided(Row row) {
    boolean lacksCell =
        (labelled ? word(row, Role.COMPONENT).isEmpty() : byOrbit && !hasOrbit(row))
            || (hasOssosClasses && word(row, Role.ORBIT_CLASS).isEmpty());
    return lacksCell && !isCold(row) && !isHot(row);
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
    Role column = inclinationOf(row);
    double degrees = columns.number(row, column);
    if (degrees < 0 || degrees > 180) {
      throw new InvalidInputException(
          ("'" + Cells.shown(columns.text(row, column)) + "' in column '")
              + (columns.name(column) + "' is no inclination; it must be from 0 to 180°."));
    }
    return degrees;
  }

  private String word(Row row, Role role) {
    return columns.text(row, role).toLowerCase(Locale.ROOT);
  }
}
