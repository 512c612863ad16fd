package org.planetesimal.input;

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
              "orbital_radius")
          .withDoubtfulNames(
              List.of("annulus", "ring", "zone", "a_min", "a_max", "a_mid", "a_inner", "a_outer"));

  private static final Field RADIUS = Field.number("radius_km", Unit.KM, "radius", "r");
  private static final Field DIAMETER =
      Field.number("diameter_km", Unit.KM, "diameter", "diam", "dia");
  private static final Field DIAMETER_OR_D = DIAMETER.withSymbols("d");
  private static final Field MASS = Field.number("mass_kg", Unit.KG, "mass", "m");
  private static final List<Bin> BINS =
      List.of(new Bin(RADIUS), new Bin(DIAMETER_OR_D), new Bin(MASS));

  private static final Field NUMBER =
      Field.number("number", Unit.NONE, "number", "n", "count", "number_of_bodies");

  /** Read only where the table has none of the names above. */
  private static final Field RARER_NUMBER =
      Field.number("number", Unit.NONE, "num", "counts", "n_bodies", "n_objects", "n_obj");

  private static final Field CUMULATIVE =
      Field.of("cumulative_number", Field.Kind.NUMBER, Unit.NONE, cumulativeNames());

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

  /** In a table without numbers, such a word shows that the rows are not single bodies. */
  private static final Pattern COUNT_WORD =
      Pattern.compile(
          "(log|d)?n|n(tot|bin|cum|part|bod)\\w*|num\\w*|counts?|cum|cumul\\w*|freq\\w*|weights?"
              + "|bodies|objects|abundance|multiplicity|fraction|total|batch|bias|[cp]df");

  /** Such a word shows that a column like "MPC number" is no count. */
  private static final Pattern IDENTIFIER_WORD =
      Pattern.compile("catalog(ue)?|mpc|id|asteroid|serial|row|note|label");

  final ColumnMap map;
  private final Optional<Bin> bin;
  private final Field diameter;
  private final Field count;

  /** The two edges of a bin of one measure of size. */
  private record Bin(Field size, Field lower, Field upper) {
    Bin(Field size) {
      this(
          size,
          edge(size, "min", "minimum", "lo", "low", "lower", "left", "from", "start", "1"),
          edge(size, "max", "maximum", "hi", "high", "upper", "right", "to", "end", "2"));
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
    count = Stream.of(NUMBER, RARER_NUMBER, CUMULATIVE).filter(given).findFirst().orElse(NUMBER);
    fields.add(count);
    boolean orbits = ORBITS.stream().anyMatch(given);
    fields.addAll(orbits ? ORBITS : List.of(SPEED));
    List<Field> distance = disc ? List.of(DISTANCE) : List.of();
    fields.addAll(distance);
    map = new ColumnMap(columns, fields);

    if (!sized && bin.isEmpty()) {
      map.refuseWrongUnits(List.of(RADIUS, DIAMETER_OR_D, MASS));
      throw new InvalidInputException(
          "A table of batches needs a column radius_km or mass_kg, or diameter_km, or both edges of"
              + " a bin, as radius_min_km and radius_max_km; this one has "
              + ColumnMap.listed(columns)
              + ".");
    }
    map.refuseWrongUnits(List.of(count, ECCENTRICITY, INCLINATION, HORIZONTAL, VERTICAL, TIME));
    map.refuseLookalikes(List.of(ECCENTRICITY, INCLINATION), ColumnName::resembles);
    map.refuseWrongUnits(distance);
    map.refuseLookalikes(distance, ColumnName::resembles);
    map.refuseLookalikes(List.of(count), BatchColumns::resemblesCount);
  }

  static boolean knows(String column) {
    List<Field> fields = new ArrayList<>(ORBITS);
    fields.addAll(List.of(RADIUS, DIAMETER_OR_D, MASS, NUMBER, RARER_NUMBER, CUMULATIVE));
    fields.addAll(List.of(SPEED, SPREAD, TIME, DISTANCE));
    BINS.forEach(bin -> fields.addAll(List.of(bin.lower, bin.upper)));
    return ColumnMap.knows(column, fields);
  }

  /** Returns the position of the column that counts bodies, or −1. */
  int countColumn() {
    return map.columnOf(count);
  }

  boolean isCumulative() {
    return count.equals(CUMULATIVE);
  }

  /** Says how the columns are understood, where their names leave that open. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (bin.isPresent()) {
      notes.add("The bodies of a bin get the geometric mean of its edges.");
    }
    if (isCumulative()) {
      notes.add(
          ("Column '" + map.name(countColumn()) + "' counts bodies of a row's size or larger.")
              + " Each row gets those that the next larger"
              + (map.has(DISTANCE) ? " at its distance" : "")
              + " does not count.");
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
    map.note().ifPresent(notes::add);
    return notes;
  }

  /**
   * Reads a row, whose number is still cumulative if its column is.
   *
   * @param counted false if the row is one body
   */
  Batch batch(Row row, boolean counted) {
    ToDoubleFunction<Field> cell = field -> map.number(row, field);
    double radiusKm =
        map.has(RADIUS) ? cell.applyAsDouble(RADIUS) : cell.applyAsDouble(diameter) / 2;
    double massKg = cell.applyAsDouble(MASS);
    if (bin.isPresent()) {
      Bin edges = bin.get();
      double middle = middle(cell.applyAsDouble(edges.lower), cell.applyAsDouble(edges.upper), row);
      massKg = edges.size.equals(MASS) ? middle : Double.NaN;
      radiusKm =
          edges.size.equals(MASS) ? Double.NaN : middle / (edges.size.equals(RADIUS) ? 1 : 2);
    }
    double bodies = counted ? cell.applyAsDouble(count) : 1;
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
      throw row.refusal(refused);
    }
  }

  /** A histogram's first bin may begin at 0, and then has no geometric mean. */
  private static double middle(double lower, double upper, Row row) {
    if (!(lower >= 0 && upper >= lower)) {
      throw row.refusal("a bin needs both edges, from 0 up, and the lower first.");
    }
    return lower == 0 ? upper / 2 : Math.sqrt(lower * upper);
  }

  private static boolean resemblesCount(ColumnName name, Field count) {
    return !name.hasWord(IDENTIFIER_WORD)
        && (name.hasWord(COUNT_WORD) || name.typosFrom(count) <= 1);
  }

  private static List<String> cumulativeNames() {
    List<String> names = new ArrayList<>(List.of("cumulative_number", "cumulative", "cum"));
    for (String number : List.of("n", "number", "count", "counts", "num")) {
      for (String mark : List.of("cumulative", "cumul", "cum")) {
        names.addAll(List.of(mark + number, number + mark));
      }
      for (String more : List.of(">", ">=", "≥", "gt", "ge", "above", "larger", "larger_than")) {
        for (String size : List.of("", "d", "r", "m", "diameter", "radius", "mass", "size")) {
          names.addAll(List.of(number + more + size, "cumulative" + number + more + size));
        }
      }
    }
    return names;
  }
}
