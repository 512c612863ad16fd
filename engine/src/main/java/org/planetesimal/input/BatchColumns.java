package org.planetesimal.input;

import static org.planetesimal.input.CountColumns.CUMULATIVE;
import static org.planetesimal.input.CountColumns.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.Batch;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.start.InitialBatches;

/**
 * The columns that give a table's batches. Where a table gives one thing in two ways, the more
 * direct is read: a radius before a diameter or a bin, and a number before a cumulative one.
 */
final class BatchColumns {
  static final Field TIME = Field.number("time_yr", Unit.YR).withSymbols("time", "t", "age");

  static final Field DISTANCE =
      Field.number(
          "distance_au",
          Unit.AU,
          "distance",
          "a",
          "semi_major_axis",
          "sma",
          "dist",
          "heliocentric_distance",
          "orbital_distance",
          "orbital_radius");

  /** These place a row in a disc, but renamed to distance_au they would put it in a wrong place. */
  private static final Pattern NEAR_DISTANCE =
      Pattern.compile("(annulus|ring|zone)(id|index|no|number)?|a(min|max|mid|inner|outer)(au)?");

  private static final Pattern MAGNITUDE = Pattern.compile("h|h(mag|v|r)");

  private static final Field RADIUS = Field.number("radius_km", Unit.KM, "radius", "r");
  private static final Field DIAMETER =
      Field.number("diameter_km", Unit.KM, "diameter", "diam", "dia");
  private static final Field DIAMETER_OR_D = DIAMETER.withSymbols("d");
  private static final Field MASS = Field.number("mass_kg", Unit.KG, "mass", "m");
  private static final List<Bin> BINS =
      List.of(new Bin(RADIUS), new Bin(DIAMETER_OR_D), new Bin(MASS));

  private static final Field ECCENTRICITY =
      Field.number("eccentricity", Unit.NONE, "eccentricity", "e", "ecc", "e_rms");
  private static final Field INCLINATION =
      Field.number("inclination_rad", Unit.RAD, "inclination", "i", "inc", "incl", "i_rms");
  private static final Field HORIZONTAL =
      Field.number("h_m_s", Unit.M_S, "horizontal_speed", "horizontal_velocity")
          .withSymbols("h", "h_rms", "v_h");
  private static final Field VERTICAL =
      Field.number("v_m_s", Unit.M_S, "vertical_speed", "vertical_velocity")
          .withSymbols("v", "v_z", "sigma_z");
  private static final Field SPEED =
      Field.number("speed_m_s", Unit.M_S, "random_speed", "random_velocity", "velocity_dispersion")
          .withSymbols("speed", "velocity", "v_rms", "v_random", "v_disp", "sigma", "sigma_v");
  private static final Field SPREAD =
      Field.number("relative_mass_spread", Unit.NONE, "relative_mass_spread");
  private static final List<Field> ORBITS =
      List.of(ECCENTRICITY, INCLINATION, HORIZONTAL, VERTICAL);

  final ColumnMap map;
  private final Optional<Bin> bin;
  private final Optional<Bin> centredBin;
  private final CountColumns otherCounts;
  private final Field diameter;
  private final Field count;

  /** The two edges and the centre of a bin, in one measure of size. */
  private record Bin(Field size, Field lower, Field upper, Field centre) {
    Bin(Field size) {
      this(
          size,
          edge(size, "min", "minimum", "lo", "low", "lower", "left", "from", "start", "1"),
          edge(size, "max", "maximum", "hi", "high", "upper", "right", "to", "end", "2"),
          edge(size, "centre", "center", "mid", "middle", "midpoint"));
    }

    private static Field edge(Field size, String... words) {
      return size.withQualifiers(size.key().replace("_", "_" + words[0] + "_"), List.of(words));
    }
  }

  /** Refuses columns that cannot give batches. Distances are read only for a disc. */
  BatchColumns(List<Column> columns, boolean disc) {
    Predicate<Field> given = field -> ColumnMap.gives(columns, field);
    List<Field> fields = new ArrayList<>(List.of(RADIUS, MASS, SPREAD, TIME));
    // Beside a mass, a d may be a distance or a step.
    diameter = given.test(MASS) ? DIAMETER : DIAMETER_OR_D;
    if (!given.test(RADIUS)) {
      fields.add(diameter);
    }
    boolean sized = Stream.of(RADIUS, diameter, MASS).anyMatch(given);
    bin =
        BINS.stream().filter(b -> !sized && given.test(b.lower) && given.test(b.upper)).findFirst();
    bin.ifPresent(edges -> fields.addAll(List.of(edges.lower, edges.upper)));
    centredBin =
        BINS.stream().filter(b -> !sized && bin.isEmpty() && given.test(b.centre)).findFirst();
    centredBin.ifPresent(centred -> fields.add(centred.centre));
    count = Stream.of(NUMBER, CUMULATIVE).filter(given).findFirst().orElse(NUMBER);
    fields.add(count);
    boolean orbits = ORBITS.stream().anyMatch(given);
    fields.addAll(orbits ? ORBITS : List.of(SPEED));
    fields.addAll(disc ? List.of(DISTANCE) : List.of());
    map = new ColumnMap(columns, fields);

    if (!sized && bin.isEmpty() && centredBin.isEmpty()) {
      map.refuseWrongUnits(List.of(RADIUS, DIAMETER_OR_D, MASS));
      throw noSize(columns);
    }
    map.refuseWrongUnits(List.of(ECCENTRICITY, INCLINATION, HORIZONTAL, VERTICAL, TIME));
    map.refuseLookalikes(List.of(ECCENTRICITY, INCLINATION), ColumnName::resembles);
    if (disc) {
      refuseUnreadDistances(columns);
    }
    otherCounts = new CountColumns(columns, map.otherColumns(), map.has(count));
  }

  private static InvalidInputException noSize(List<Column> columns) {
    boolean magnitudes =
        columns.stream().anyMatch(column -> new ColumnName(column.name()).isNamed(MAGNITUDE));
    return new InvalidInputException(
        "A table of batches needs a column radius_km or mass_kg, or diameter_km, or both edges of"
            + " a bin, as radius_min_km and radius_max_km; this one has "
            + (ColumnMap.listed(columns) + ".")
            + (magnitudes
                ? " An absolute magnitude H gives diameter_km = 1329 × 10^(−H/5) / √albedo."
                : ""));
  }

  private void refuseUnreadDistances(List<Column> columns) {
    for (Column column : columns) {
      if (!map.has(DISTANCE) && new ColumnName(column.name()).isNamed(NEAR_DISTANCE)) {
        throw new InvalidInputException(
            ("Column '" + column.name() + "' does not place a row in the disc. Add a column")
                + " distance_au, with a distance from the star that lies in the row's annulus. To"
                + " share the bodies among all annuli instead, "
                + ColumnMap.howToPassOver(column.name()));
      }
    }
    map.refuseWrongUnits(List.of(DISTANCE));
    map.refuseLookalikes(List.of(DISTANCE), ColumnName::resembles);
  }

  static boolean isSize(String column) {
    List<Field> fields = new ArrayList<>(List.of(RADIUS, DIAMETER_OR_D, MASS));
    BINS.forEach(bin -> fields.addAll(List.of(bin.lower, bin.upper, bin.centre)));
    return ColumnMap.knows(column, fields);
  }

  static boolean knows(String column) {
    List<Field> fields = new ArrayList<>(ORBITS);
    fields.addAll(List.of(NUMBER, CUMULATIVE, SPEED, SPREAD, TIME, DISTANCE));
    return isSize(column) || ColumnMap.knows(column, fields);
  }

  /** Call this for every row, before any is read. */
  void scan(Row row) {
    map.scan(row);
    otherCounts.scan(row);
  }

  /** Tells whether a column counts bodies; if not, each row is one. */
  boolean isCounted() {
    return map.has(count);
  }

  boolean isCumulative() {
    return count.equals(CUMULATIVE);
  }

  boolean hasBinEdges() {
    return bin.isPresent();
  }

  boolean hasBinCentres() {
    return centredBin.isPresent();
  }

  /** Says how the columns are understood, where their names leave that open. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!isCounted()) {
      notes.add(
          "No column counts bodies, so each row is one body."
              + (hasBinEdges() ? " It gets the geometric mean of the edges." : ""));
    }
    if (isCumulative()) {
      notes.add(
          ("Column '" + map.name(map.columnOf(count)) + "' counts bodies of a row's size or larger")
              + (map.has(DISTANCE) ? ", at its distance." : "."));
    }
    if (map.has(VERTICAL) && !map.has(HORIZONTAL) && !map.has(ECCENTRICITY)) {
      notes.add(
          ("Column '" + map.name(map.columnOf(VERTICAL)) + "' is read as the vertical speed.")
              + " If it is the whole random speed, call it speed_m_s.");
    }
    if (map.has(SPEED)) {
      notes.add(
          ("Column '" + map.name(map.columnOf(SPEED)) + "' is read as the random speed,")
              + " with an inclination of 0.6 times the eccentricity.");
    }
    notes.addAll(map.notes());
    return notes;
  }

  /** Returns ln of the ratio of the masses at the edges of a row's bin; 0 if it begins at 0. */
  double binWidth(Row row) {
    Bin edges = bin.orElseThrow();
    double lower = map.number(row, edges.lower);
    double width = lower == 0 ? 0 : StrictMath.log(map.number(row, edges.upper) / lower);
    return edges.size.equals(MASS) ? width : 3 * width;
  }

  /** Reads a row, whose number is still cumulative if its column is. */
  Batch batch(Row row) {
    ToDoubleFunction<Field> cell = field -> map.number(row, field);
    double radiusKm =
        map.has(RADIUS) ? cell.applyAsDouble(RADIUS) : cell.applyAsDouble(diameter) / 2;
    double massKg = cell.applyAsDouble(MASS);
    Bin own = bin.or(() -> centredBin).orElse(null);
    if (own != null) {
      double middle =
          hasBinEdges()
              ? middle(cell.applyAsDouble(own.lower), cell.applyAsDouble(own.upper), row)
              : cell.applyAsDouble(own.centre);
      massKg = own.size.equals(MASS) ? middle : Double.NaN;
      radiusKm = own.size.equals(MASS) ? Double.NaN : middle / (own.size.equals(RADIUS) ? 1 : 2);
    }
    double bodies = isCounted() ? cell.applyAsDouble(count) : 1;
    if (Double.isNaN(bodies)) {
      throw row.refusal("number is missing; every batch needs one.");
    }
    double speedMs = cell.applyAsDouble(SPEED);
    double verticalShare = InitialBatches.VERTICAL_SHARE;
    double[] values = {
      radiusKm,
      massKg,
      bodies,
      cell.applyAsDouble(ECCENTRICITY),
      cell.applyAsDouble(INCLINATION),
      map.has(SPEED) ? speedMs * Math.sqrt(1 - verticalShare) : cell.applyAsDouble(HORIZONTAL),
      map.has(SPEED) ? speedMs * Math.sqrt(verticalShare) : cell.applyAsDouble(VERTICAL),
      cell.applyAsDouble(SPREAD),
      cell.applyAsDouble(DISTANCE)
    };
    try {
      return BatchList.batch(index -> values[index]);
    } catch (InvalidInputException refused) {
      boolean likeDegrees = cell.applyAsDouble(INCLINATION) > 1;
      String hint = map.angleNote().filter(note -> likeDegrees).map(note -> " " + note).orElse("");
      throw row.refusal(new InvalidInputException(refused.getMessage() + hint, refused));
    }
  }

  /** A histogram's first bin may begin at 0, and then has no geometric mean. */
  private static double middle(double lower, double upper, Row row) {
    if (!(lower >= 0 && upper >= lower)) {
      throw row.refusal("a bin needs both edges, from 0 up, and the lower first.");
    }
    return lower == 0 ? upper / 2 : Math.sqrt(lower * upper);
  }
}
