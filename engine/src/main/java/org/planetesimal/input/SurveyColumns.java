package org.planetesimal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.input.ColumnMap.Source;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.observed.Sample;

/**
 * The columns of a survey or catalogue. Names are matched as in any table, but cells follow the
 * observers' customs and not {@link ColumnMap}'s: a bare size is in km and a bare angle in degrees,
 * NaN is a missing value, and i is not I.
 */
final class SurveyColumns {
  private static final Pattern MISSING = Pattern.compile("(?i)|nan|#?n/?a|null|none|\\?|-+|—");

  static final String COMPARED_BINS =
      "A row that is a bin must not straddle an edge of the comparison's bins, H_r = "
          + Sample.EDGES
          + ".";

  /** What a column gives. The sizes come first, in the order in which they are preferred. */
  enum Role {
    H_R(magnitude("H_r", "Hx")),
    H_IN_BAND(magnitude("Hsur")),
    H_V(magnitude("H_V")),
    H(magnitude("H", "absolute_magnitude", "abs_mag")),
    RADIUS(Field.number("radius_km", Unit.KM, "radius").withSymbols("r")),
    DIAMETER(Field.number("diameter_km", Unit.KM, "diameter", "diam").withSymbols("d")),
    BAND(field(Unit.NONE, "Filt", "filter", "band")),
    BIAS(field(Unit.NONE, "bias", "detection_probability")),
    COMPONENT(field(Unit.NONE, "comp", "component", "population")),
    DISTANCE(field(Unit.AU, "a", "semi_major_axis", "sma")),
    FREE_INCLINATION(field(Unit.DEG, "ifree", "free_inclination")),
    INCLINATION(field(Unit.DEG, "i", "inclination", "incl", "inc")),
    ORBIT_CLASS(field(Unit.NONE, "cl")),
    ORBIT_PLACE(field(Unit.NONE, "p")),
    COUNT(CountColumns.NUMBER),
    COUNT_ERROR(CountColumns.ERROR);

    @SuppressWarnings("ImmutableEnumChecker") // its lists never change
    private final Field field;

    Role(Field field) {
      this.field = field;
    }

    private static Field field(Unit unit, String... names) {
      List<String> compact = Stream.of(names).map(ColumnName::compact).toList();
      return Field.of(names[0], Field.Kind.NUMBER, unit, compact);
    }

    /** Its unit, mag, may follow any of its names. */
    private static Field magnitude(String... names) {
      return field(
          Unit.NONE,
          Stream.of(names).flatMap(name -> Stream.of(name, name + "mag")).toArray(String[]::new));
    }

    boolean isSize() {
      return compareTo(DIAMETER) <= 0;
    }

    /** Tells whether its cells are amounts, of which a column could hold the logarithms. */
    private boolean isAmount() {
      return field.unit() != Unit.NONE || this == BIAS || this == COUNT;
    }

    /** Returns the unit in which a column of this name has this role, if it has. */
    private Optional<Unit> match(ColumnName name) {
      return name.match(field)
          .filter(unit -> isAmount() || name.logarithm() == Logarithm.NONE)
          .map(unit -> unit == Unit.NONE ? field.unit() : unit);
    }
  }

  private final List<Column> columns;
  private final Map<Role, Source> sources = new EnumMap<>(Role.class);
  private final DecimalMark decimalMark = new DecimalMark();
  private final Role size;
  private final CountColumns otherCounts;

  /** Refuses a table from which no size can be had, or with a count that cannot be used. */
  SurveyColumns(List<Column> columns) {
    this.columns = columns;
    for (Role role : Role.values()) {
      find(role).ifPresent(source -> sources.put(role, source));
    }
    // Beside a size, a small h is as likely a speed or an angular momentum.
    if (name(Role.H).equals("h") && (has(Role.RADIUS) || has(Role.DIAMETER))) {
      sources.remove(Role.H);
    }
    if (!has(Role.COUNT)) {
      sources.remove(Role.COUNT_ERROR);
    }
    refuseUnreadableUnits();
    size = sources.keySet().stream().filter(Role::isSize).findFirst().orElseThrow(this::noSize);
    if (size == Role.H_IN_BAND && !has(Role.BAND)) {
      throw new InvalidInputException(
          "Column '"
              + name(size)
              + "' needs a column Filt for its band. If that is r, call it H_r.");
    }
    otherCounts = new CountColumns(columns, unread(), has(Role.COUNT));
  }

  static boolean knows(String column) {
    ColumnName name = new ColumnName(column);
    return Stream.of(Role.values()).anyMatch(role -> role.match(name).isPresent());
  }

  /** Returns the best of the columns that give a size. */
  Role size() {
    return size;
  }

  boolean has(Role role) {
    return sources.containsKey(role);
  }

  String name(Role role) {
    Source source = sources.get(role);
    return source == null ? "" : columns.get(source.column()).name();
  }

  /** Says which columns are read as logarithms, and which counts are not read. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    sources.forEach((role, source) -> source.note(name(role)).ifPresent(notes::add));
    if (!otherCounts.restated().isEmpty()) {
      notes.add(
          ("Columns that are not used beside '" + name(Role.COUNT) + "': ")
              + String.join(", ", otherCounts.restated()));
    }
    return notes;
  }

  /** Learns the table's decimal mark, and refuses numbers in a column that may be a count. */
  void scan(Row row) {
    otherCounts.scan(row);
    decimalMark.scanSeparator(row);
    sources.values().forEach(source -> decimalMark.scan(row, source.column()));
  }

  /** Returns a cell's text; "" where it is missing. */
  String text(Row row, Role role) {
    Source source = sources.get(role);
    String text = source == null ? "" : row.text(source.column());
    return MISSING.matcher(text).matches() ? "" : text;
  }

  /** Returns a cell in its role's unit; NaN where it is missing. */
  double number(Row row, Role role) {
    Source source = sources.get(role);
    String text = text(row, role);
    if (source == null || text.isEmpty()) {
      return Double.NaN;
    }
    boolean linear = source.logarithm() == Logarithm.NONE;
    if (linear && source.unit() == role.field.unit() && decimalMark.isPlain(text)) {
      return Double.parseDouble(text);
    }
    String plain =
        row.cells().get(source.column()) instanceof String ? decimalMark.withPoint(text) : text;
    double value =
        linear
            ? Quantity.parse(plain, source.unit()).orElse(Double.NaN)
            : source.antilogarithm(plain);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'" + Cells.shown(text) + "' in column '" + name(role) + "' is not a number.");
    }
    return source.unit().convert(BigDecimal.valueOf(value), role.field.unit());
  }

  List<Integer> unread() {
    return IntStream.range(0, columns.size())
        .filter(at -> sources.values().stream().noneMatch(source -> source.column() == at))
        .boxed()
        .toList();
  }

  /**
   * A logarithm is read only where no column gives the value itself. Of columns whose names differ
   * in case alone, the one that is spelled as usual is meant.
   */
  private Optional<Source> find(Role role) {
    List<Source> found = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      ColumnName name = new ColumnName(columns.get(at).name());
      Optional<Unit> unit = role.match(name);
      if (unit.isPresent()) {
        found.add(new Source(at, unit.get(), name.logarithm()));
      }
    }
    if (found.stream().anyMatch(source -> source.logarithm() == Logarithm.NONE)) {
      found.removeIf(source -> source.logarithm() != Logarithm.NONE);
    }
    if (found.size() < 2) {
      return found.stream().findFirst();
    }
    List<String> names = found.stream().map(each -> columns.get(each.column()).name()).toList();
    String spelling = role.field.key().replace("_km", "");
    int usual = names.indexOf(spelling);
    if (usual >= 0
        && usual == names.lastIndexOf(spelling)
        && names.stream().allMatch(names.get(0)::equalsIgnoreCase)) {
      return Optional.of(found.get(usual));
    }
    throw ColumnMap.duplicate(names.get(0), names.get(1), role.field.key());
  }

  /** Refuses a unit or a logarithm that would leave a column unread. */
  private void refuseUnreadableUnits() {
    boolean sized = sources.keySet().stream().anyMatch(Role::isSize);
    List<Field> missing =
        Stream.of(Role.values())
            .filter(role -> role.isAmount() && role != Role.COUNT && !has(role))
            .filter(role -> !(role.isSize() && sized))
            .map(role -> role.field)
            .toList();
    new ColumnMap(unread().stream().map(columns::get).toList(), List.of())
        .refuseWrongUnits(missing);
  }

  private InvalidInputException noSize() {
    boolean counted = has(Role.COUNT);
    return new InvalidInputException(
        "A survey or catalogue needs a column of absolute magnitudes (H_r, H_V or H) or of sizes"
            + " (radius_km or diameter_km); this one has "
            + ColumnMap.listed(columns)
            + (counted ? ". For bins, give a size within each. " + COMPARED_BINS : "."));
  }
}
