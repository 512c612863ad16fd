package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Unit;

/** A table with one model in each row, and columns named like the settings. */
public final class ModelTable implements Iterable<ModelTable.Model> {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 1_000_000;

  private static final Map<Setting, List<String>> DOUBTFUL_NAMES =
      Map.ofEntries(
          Map.entry(Setting.STAR_MASS_MSUN, List.of("stellar_mass", "m_star")),
          Map.entry(Setting.SEMI_MAJOR_AXIS_AU, List.of("a", "sma", "distance")),
          Map.entry(Setting.WIDTH_AU, List.of("delta_a", "da")),
          Map.entry(Setting.MASS_MEARTH, List.of("m", "m0")),
          Map.entry(Setting.SURFACE_DENSITY_G_CM2, List.of("sigma")),
          Map.entry(Setting.DENSITY_G_CM3, List.of("rho")),
          Map.entry(Setting.RADIUS_KM, List.of("r", "r0", "size")),
          Map.entry(Setting.ECCENTRICITY, List.of("e", "e0")),
          Map.entry(Setting.INCLINATION_RAD, List.of("i", "i0")),
          Map.entry(Setting.MASS_RATIO, List.of("delta", "δ")),
          Map.entry(
              Setting.STAR_LUMINOSITY_LSUN, List.of("luminosity", "stellar_luminosity", "l_star")),
          Map.entry(Setting.INNER_EDGE_AU, List.of("a_in", "a_inner", "a_min")),
          Map.entry(Setting.OUTER_EDGE_AU, List.of("a_out", "a_outer", "a_max")),
          Map.entry(Setting.STRENGTH_ERG_G, List.of("q_s")),
          Map.entry(Setting.MIN_RADIUS_KM, List.of("r_min")),
          Map.entry(Setting.UNTIL_RADIUS_KM, List.of("stop_radius", "end_radius", "final_radius")),
          Map.entry(Setting.UNTIL_MASS_MEARTH, List.of("stop_mass", "end_mass")),
          Map.entry(Setting.UNTIL_TIME_YR, List.of("stop_time", "end_time", "max_time", "t_max")));
  private static final Pattern ANNULUS = Pattern.compile("annulus");
  private static final Map<Setting, Field> FIELDS = fields();

  /** A diameter may stand in for each of these radii. */
  private static final Map<Setting, Field> DIAMETERS =
      Map.of(
          Setting.RADIUS_KM,
          Field.number("diameter_km", Unit.KM, "diameter", "diam")
              .withDoubtfulNames(List.of("d", "d0", "size")),
          Setting.MAX_RADIUS_KM,
          Field.number("max_diameter_km", Unit.KM, "max_diameter"),
          Setting.MIN_RADIUS_KM,
          Field.number("min_diameter_km", Unit.KM, "min_diameter"),
          Setting.TAPER_RADIUS_KM,
          Field.number("taper_diameter_km", Unit.KM, "taper_diameter"),
          Setting.EMBRYO_RADIUS_KM,
          Field.number("embryo_diameter_km", Unit.KM, "embryo_diameter"),
          Setting.UNTIL_RADIUS_KM,
          Field.number("until_diameter_km", Unit.KM, "until_diameter"));

  private final Table table;
  private final ColumnMap map;
  private final List<String> notes = new ArrayList<>();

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
    this(table, Settings.defaults(), false);
  }

  /**
   * Reads the table for a sweep with these base settings, which may be compared with observations.
   * A column such as "material" is a setting only where the sweep could use it.
   */
  public ModelTable(Table table, Settings base, boolean compared) {
    Row.refuseMoreThan(MAX_ROWS, table);
    this.table = table;
    Map<Setting, String> inactive =
        InactiveSettings.in(
            base, compared, setting -> ColumnMap.gives(table.columns(), field(setting)));
    List<Field> fields = fieldsFor(table.columns());
    // Only an active setting can have lookalikes.
    List<Field> active = new ArrayList<>(fields);
    inactive.forEach(
        (setting, reason) -> {
          active.remove(field(setting));
          active.remove(DIAMETERS.get(setting));
          if (InactiveSettings.EVERYDAY_WORDS.contains(setting)) {
            fields.remove(field(setting));
            noteOwnColumn(field(setting), reason);
          }
        });
    map = new ColumnMap(table.columns(), fields);
    map.refuseWrongUnits(fields);
    // The number of one annulus is no slip for the number of annuli.
    map.refuseLookalikes(active, (name, field) -> !name.isNamed(ANNULUS) && name.resembles(field));
    Row.all(table).forEachOrdered(map::scan);
    if (table.columns().stream().noneMatch(column -> knows(column.name()))) {
      throw new InvalidInputException(
          "A table of models needs a column named like a setting, such as mass_mearth or seed;"
              + (" this one has " + ColumnMap.listed(table.columns()) + "."));
    }
    FIELDS.forEach(
        (setting, field) -> {
          if (setting.group() == Setting.Group.ANALYSIS && map.has(field)) {
            throw new InvalidInputException(
                setting.key()
                    + " cannot be a column, since all rows share the result's columns. Set it"
                    + " once for the whole sweep.");
          }
        });
  }

  /** Tells whether a column of this name gives a setting. */
  public static boolean knows(String column) {
    return ColumnMap.knows(column, fieldsFor(List.of()));
  }

  /** Returns a setting's key less the unit that ends it, such as "radius" for radius_km. */
  public static String nameWithoutUnit(Setting setting) {
    String unit = "_" + setting.unit().toLowerCase(Locale.ROOT).replace('/', '_');
    String key = setting.key();
    return key.endsWith(unit) ? key.substring(0, key.length() - unit.length()) : key;
  }

  /** Tells whether the table has a column for this setting. */
  public boolean gives(Setting setting) {
    Field diameter = DIAMETERS.get(setting);
    return map.has(field(setting)) || (diameter != null && map.has(diameter));
  }

  /** Returns the columns that give no setting. */
  public List<Column> otherColumns() {
    return map.otherColumns().stream().map(table.columns()::get).toList();
  }

  /** Says what had to be assumed about the columns. */
  public List<String> notes() {
    return Stream.concat(map.notes().stream(), notes.stream()).toList();
  }

  private void noteOwnColumn(Field field, String reason) {
    for (Column column : table.columns()) {
      if (ColumnMap.knows(column.name(), List.of(field))) {
        notes.add(
            ("Column '" + Cells.shown(column.name()) + "' has no effect, as " + reason)
                + "; it passes through to the results.");
      }
    }
  }

  private static Field field(Setting setting) {
    return Objects.requireNonNull(FIELDS.get(setting));
  }

  /** Reads the rows as they are asked for. */
  @Override
  public Iterator<Model> iterator() {
    return Row.all(table).map(this::model).iterator();
  }

  private Model model(Row row) {
    List<@Nullable Object> otherCells = new ArrayList<>();
    map.otherColumns().forEach(column -> otherCells.add(row.cells().get(column)));
    Settings given = Settings.defaults();
    try {
      row.refuseIfFaulty();
    } catch (InvalidInputException refused) {
      return new Model(row.number(), given, otherCells, refused.getMessage());
    }
    List<String> errors = new ArrayList<>();
    for (Setting setting : FIELDS.keySet()) {
      try {
        given = Objects.requireNonNullElse(withCell(given, setting, row), given);
      } catch (InvalidInputException refused) {
        errors.add(refused.getMessage());
      }
    }
    return new Model(
        row.number(), given, otherCells, errors.isEmpty() ? null : String.join(" ", errors));
  }

  private @Nullable Settings withCell(Settings given, Setting setting, Row row) {
    Field diameter = DIAMETERS.get(setting);
    if (diameter != null && map.has(diameter)) {
      return map.read(
          row, diameter, text -> given.with(setting, ColumnMap.parse(text, diameter) / 2));
    }
    return map.read(row, field(setting), text -> given.with(setting, text));
  }

  /** A radius is read before its diameter; where neither is given, either may have been meant. */
  private static List<Field> fieldsFor(List<Column> columns) {
    List<Field> fields = new ArrayList<>();
    FIELDS.forEach(
        (setting, field) -> {
          Field diameter = DIAMETERS.get(setting);
          if (diameter == null || ColumnMap.gives(columns, field)) {
            fields.add(field);
          } else {
            fields.addAll(
                ColumnMap.gives(columns, diameter) ? List.of(diameter) : List.of(field, diameter));
          }
        });
    return fields;
  }

  private static Map<Setting, Field> fields() {
    Map<Setting, Field> fields = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      Unit unit =
          Arrays.stream(Unit.values())
              .filter(candidate -> candidate.symbol().equals(setting.unit()))
              .findFirst()
              .orElseThrow();
      Field.Kind kind =
          switch (setting.type()) {
            case NUMBER, INTEGER -> Field.Kind.NUMBER;
            case BOOLEAN -> Field.Kind.SWITCH;
            case TEXT -> setting.choices().isEmpty() ? Field.Kind.NUMBERS : Field.Kind.CHOICE;
          };
      fields.put(
          setting,
          Field.of(setting.key(), kind, unit, List.of(nameWithoutUnit(setting)))
              .withDoubtfulNames(DOUBTFUL_NAMES.getOrDefault(setting, List.of()))
              .withChoices(setting.choices()));
    }
    return fields;
  }
}
