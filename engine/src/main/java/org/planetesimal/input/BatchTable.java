package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Batch;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * Reads batches from a table with a radius or a mass, a number, and optionally an eccentricity and
 * an inclination. Other columns are ignored, so one snapshot of a Distribution table goes back in.
 */
public final class BatchTable {
  private static final Field RADIUS = Field.number("radius_km", Unit.KM, "radius", "r");
  private static final Field MASS = Field.number("mass_kg", Unit.KG, "mass", "m");
  private static final Field NUMBER =
      Field.number("number", Unit.NONE, "number", "n", "count", "number_of_bodies");
  private static final Field ECCENTRICITY =
      Field.number("eccentricity", Unit.NONE, "eccentricity", "e", "ecc", "e_rms");
  private static final Field INCLINATION =
      Field.number("inclination_rad", Unit.RAD, "inclination", "i", "inc", "incl", "i_rms");
  private static final List<Field> SNAPSHOT_MARKS =
      List.of(word("snapshot"), word("snapshot_label"), word("time_yr"));
  private static final List<Field> FIELDS =
      List.of(RADIUS, MASS, NUMBER, ECCENTRICITY, INCLINATION);

  // Twice as wide as the setting's range, so that rounded values pass.
  private static final double LEAST_DENSITY_G_CM3 = 0.0005;
  private static final double MOST_DENSITY_G_CM3 = 60;

  private BatchTable() {}

  /** Tells whether a column of this name is read. */
  public static boolean knows(String column) {
    return Layout.knows(column, FIELDS);
  }

  /** Refuses columns that cannot give batches, before any row is known. */
  public static void check(List<Column> columns) {
    layout(columns);
  }

  /** Returns a batch for each row that is not empty, or refuses the first row that gives none. */
  public static List<Batch> read(Table table) {
    Layout.checkRowCount(table.rows().size(), Ensemble.MAX_INPUT_BATCHES);
    Layout layout = layout(table.columns());
    layout.survey(table.rows(), List.of(ECCENTRICITY, INCLINATION));
    checkOneSnapshot(table);
    List<Batch> batches = new ArrayList<>();
    int number = 0;
    for (List<@Nullable Object> row : table.rows()) {
      Layout.checkWhole(++number, row);
      if (row.stream().anyMatch(Objects::nonNull)) {
        batches.add(batch(layout, number, row));
      }
    }
    if (batches.isEmpty()) {
      throw new InvalidInputException("The table of batches has no rows; it needs at least one.");
    }
    return batches;
  }

  private static Layout layout(List<Column> columns) {
    Layout layout = new Layout(columns, FIELDS);
    if (!layout.has(NUMBER) || !(layout.has(RADIUS) || layout.has(MASS))) {
      throw new InvalidInputException(
          ("A table of batches needs a column "
                  + (layout.has(NUMBER) ? "radius_km or mass_kg" : "number"))
              + ("; this one has " + layout.columnNames() + "."));
    }
    return layout;
  }

  /** Several snapshots hold the same bodies several times. */
  private static void checkOneSnapshot(Table table) {
    Layout layout = new Layout(table.columns(), SNAPSHOT_MARKS);
    for (Field mark : SNAPSHOT_MARKS.stream().filter(layout::has).toList()) {
      String first = null;
      int number = 0;
      for (List<@Nullable Object> row : table.rows()) {
        String value = layout.read(++number, row, mark, Function.identity());
        first = first == null ? value : first;
        if (value != null && !value.equals(first)) {
          throw new InvalidInputException(
              (Layout.place(number, row) + ", column '" + mark.key() + "': '" + value)
                  + ("' follows '" + first + "', so the table holds several snapshots.")
                  + " Keep only the rows of the one to start from.");
        }
      }
    }
  }

  private static Batch batch(Layout layout, int number, List<@Nullable Object> row) {
    Function<Field, @Nullable Double> value =
        field -> layout.read(number, row, field, text -> parse(text, field));
    Double radiusKm = value.apply(RADIUS);
    Double massKg = value.apply(MASS);
    Double bodies = value.apply(NUMBER);
    Double eccentricity = value.apply(ECCENTRICITY);
    Double inclinationRad = value.apply(INCLINATION);
    if (bodies == null) {
      throw new InvalidInputException(
          Layout.place(number, row) + ": number is missing; every batch needs one.");
    }
    try {
      Batch batch = new Batch(radiusKm, massKg, bodies, eccentricity, inclinationRad);
      if (radiusKm != null && massKg != null) {
        checkDensity(radiusKm, massKg);
      }
      return batch;
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          Layout.place(number, row) + ": " + refused.getMessage(), refused);
    }
  }

  /** Catches the mass of a whole batch in the place of one body's. */
  private static void checkDensity(double radiusKm, double massKg) {
    double radiusM = radiusKm * Constants.KM_M;
    double densityGCm3 = massKg / (4 * Math.PI / 3 * radiusM * radiusM * radiusM) / Constants.G_CM3;
    if (densityGCm3 < LEAST_DENSITY_G_CM3 || densityGCm3 > MOST_DENSITY_G_CM3) {
      throw new InvalidInputException(
          ("radius_km and mass_kg give a density of " + Numbers.rounded(densityGCm3, 3))
              + " g/cm3. The mass is that of one body; correct or remove one of the columns.");
    }
  }

  private static double parse(String text, Field field) {
    return Quantity.parse(text, field.unit())
        .orElseThrow(
            () -> {
              String shown = Cells.shown(text);
              List<String> units = field.unit().alternatives().stream().map(Unit::symbol).toList();
              return new InvalidInputException(
                  ("'" + shown + "' is not a number")
                      + (field.unit() == Unit.NONE ? "." : " in one of the units " + units + "."));
            });
  }

  private static Field word(String key) {
    return new Field(key, Field.Kind.WORD, Unit.NONE, List.of(key), List.of(), List.of());
  }
}
