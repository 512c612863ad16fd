package org.planetesimal.cli.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.tables.FixedColumns.Place;

/** The Minor Planet Center's lists. The format of MPCORB.DAT is read, and the others are named. */
final class MinorPlanetCenter {
  static final String DISTANT =
      "The Center's Distant.txt has the Centaurs and trans-Neptunian bodies in the format of"
          + " MPCORB.DAT, which is read.";

  private static final int LINES_SEARCHED = 100;

  /** A designation, H and G, a packed epoch such as K25BL, and two angles. */
  private static final Pattern ORBIT =
      Pattern.compile(
          "[\\w~][\\w ]{6} [-\\d. ]{11} [I-L]\\d\\d[1-9A-C][1-9A-V] [\\d ]{3}\\.\\d{5}  [\\d ]{3}\\.");

  private static final Pattern LIST = Pattern.compile("\\s*Designation \\(and name\\)  +\\S.*Incl");
  private static final Pattern COMET =
      Pattern.compile("[\\d ]{4}[CPDXAI][\\w ]{7}  \\d{4} \\d\\d [\\d ]\\d\\.\\d{4} ");
  private static final Pattern OBSERVATION =
      Pattern.compile(".{15}\\d{4} \\d\\d \\d\\d\\.[\\d ]{6}\\d\\d \\d\\d \\d\\d\\.");

  /** The other columns are of no use to a model. */
  private static final FixedColumns COLUMNS =
      new FixedColumns(
          List.of(
              new Place("designation", "", 1, 7, false, ""),
              new Place("H_V", "", 9, 13, false, ""),
              new Place("i", "deg", 60, 68, true, ""),
              new Place("e", "", 71, 79, true, ""),
              new Place("a", "AU", 93, 103, true, "")));

  private MinorPlanetCenter() {}

  static Optional<Header> header(List<String> top, Consumer<String> notes) {
    for (int line = 0; line < Math.min(top.size(), LINES_SEARCHED); line++) {
      String text = top.get(line);
      if (ORBIT.matcher(text).lookingAt()) {
        notes.accept("The file has the format of the Minor Planet Center's MPCORB.DAT.");
        return Optional.of(COLUMNS.below(firstRow(top, line)));
      }
      refuse(LIST, text, "list of one class of bodies");
      refuse(COMET, text, "list of comets");
      refuse(OBSERVATION, text, "list of observations");
    }
    return Optional.empty();
  }

  /** Damaged rows may stand above the first sound one, and must not pass for a title. */
  private static int firstRow(List<String> top, int sound) {
    int first = sound;
    while (first > 0 && top.get(first - 1).matches(".*\\d\\.\\d{5} .*")) {
      first--;
    }
    return first;
  }

  private static void refuse(Pattern format, String text, String what) {
    if (format.matcher(text).lookingAt()) {
      throw new InvalidInputException(
          ("This is the Minor Planet Center's fixed-width " + what + ", which is not read. ")
              + (DISTANT + " So is CSV from JPL's Small-Body Database."));
    }
  }
}
