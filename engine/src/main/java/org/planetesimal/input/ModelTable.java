package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Unit;

/** A table with one model in each row, and columns named like the settings. */
public final class ModelTable implements Iterable<ModelTable.Model> {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 1_000_000;

  private static final Map<Setting, List<String>> HINTS =
      Map.ofEntries(
          Map.entry(Setting.STAR_MASS_MSUN, List.of("stellar_mass", "m_star")),
          Map.entry(Setting.SEMI_MAJOR_AXIS_AU, List.of("a", "sma", "distance")),
          Map.entry(Setting.WIDTH_AU, List.of("delta_a", "da")),
          Map.entry(Setting.MASS_MEARTH, List.of("m", "m0")),
          Map.entry(Setting.SURFACE_DENSITY_G_CM2, List.of("sigma")),
          Map.entry(Setting.DENSITY_G_CM3, List.of("rho")),
          Map.entry(Setting.RADIUS_KM, List.of("r", "r0", "size", "diameter")),
          Map.entry(Setting.ECCENTRICITY, List.of("e", "e0")),
          Map.entry(Setting.INCLINATION_RAD, List.of("i", "i0")),
          Map.entry(Setting.MASS_RATIO, List.of("delta", "δ")),
          Map.entry(Setting.UNTIL_RADIUS_KM, List.of("stop_radius", "end_radius", "final_radius")),
          Map.entry(Setting.UNTIL_TIME_YR, List.of("stop_time", "end_time", "max_time", "t_max")));
  private static final Map<Setting, Field> FIELDS = fields();

  private final Table table;
  private final Layout layout;

  /**
   * One row.
   *
   * @param number its place in the table, from 1
   * @param given the settings of its cells, without empty and refused ones
   * @param otherCells its cells in {@link #otherColumns()}
   * @param error why it cannot be run, or null
   */
  public record Model(
      int number, Settings given, List<@Nullable Object> otherCells, @Nullable String error) {}

  /** Refuses faults of the whole table; those of one row show in its {@link Model}. */
  public ModelTable(Table table) {
    Layout.checkRowCount(table.rows().size(), MAX_ROWS);
    this.table = table;
    List<Field> fields = List.copyOf(FIELDS.values());
    layout = new Layout(table.columns(), fields);
    layout.survey(table.rows(), fields);
    if (fields.stream().noneMatch(layout::has)) {
      throw new InvalidInputException(
          "A table of models needs a column named like a setting, such as mass_mearth or seed;"
              + (" this one has " + layout.columnNames() + "."));
    }
    FIELDS.forEach(
        (setting, field) -> {
          if (setting.group() == Setting.Group.ANALYSIS && layout.has(field)) {
            throw new InvalidInputException(
                setting.key()
                    + " cannot be a column, since all rows share the result's columns. Set it"
                    + " once for the whole sweep.");
          }
        });
  }

  /** Tells whether a column of this name gives a setting. */
  public static boolean knows(String column) {
    return Layout.knows(column, List.copyOf(FIELDS.values()));
  }

  /** Returns a setting's key less the unit that ends it, such as "radius" for radius_km. */
  public static String nameWithoutUnit(Setting setting) {
    String unit = "_" + setting.unit().toLowerCase(Locale.ROOT).replace('/', '_');
    String key = setting.key();
    return key.endsWith(unit) ? key.substring(0, key.length() - unit.length()) : key;
  }

  /** Returns the columns that give no setting. */
  public List<Column> otherColumns() {
    return layout.otherColumns().stream().map(table.columns()::get).toList();
  }

  /** Reads the rows as they are asked for. */
  @Override
  public Iterator<Model> iterator() {
    Iterator<List<@Nullable Object>> rows = table.rows().iterator();
    return new Iterator<>() {
      private int number;

      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public Model next() {
        return model(++number, rows.next());
      }
    };
  }

  private Model model(int number, List<@Nullable Object> row) {
    List<@Nullable Object> otherCells = new ArrayList<>();
    layout.otherColumns().forEach(column -> otherCells.add(row.get(column)));
    Settings given = Settings.defaults();
    try {
      Layout.checkWhole(number, row);
    } catch (InvalidInputException refused) {
      return new Model(number, given, otherCells, refused.getMessage());
    }
    List<String> errors = new ArrayList<>();
    for (Map.Entry<Setting, Field> entry : FIELDS.entrySet()) {
      try {
        Settings before = given;
        Settings after =
            layout.read(number, row, entry.getValue(), text -> before.with(entry.getKey(), text));
        given = after == null ? before : after;
      } catch (InvalidInputException refused) {
        errors.add(refused.getMessage());
      }
    }
    return new Model(number, given, otherCells, errors.isEmpty() ? null : String.join(" ", errors));
  }

  private static Map<Setting, Field> fields() {
    Map<Setting, Field> fields = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      Unit unit =
          Arrays.stream(Unit.values())
              .filter(candidate -> candidate.symbol().equals(setting.unit()))
              .findFirst()
              .orElseThrow();
      List<String> words =
          setting.type() == Column.Type.BOOLEAN
              ? List.of("true", "false", "yes", "no", "on", "off", "1", "0")
              : setting.choices();
      Field.Kind numeric =
          setting.type() == Column.Type.TEXT ? Field.Kind.NUMBERS : Field.Kind.NUMBER;
      fields.put(
          setting,
          new Field(
              setting.key(),
              words.isEmpty() ? numeric : Field.Kind.WORD,
              unit,
              List.of(nameWithoutUnit(setting)),
              HINTS.getOrDefault(setting, List.of()),
              words));
    }
    return fields;
  }
}
