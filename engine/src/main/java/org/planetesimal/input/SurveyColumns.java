package org.planetesimal.input;

import java.math.BigDecimal;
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
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * The columns of a survey or catalogue. These follow the observers' customs and not {@link
 * ColumnMap}'s: H is a magnitude, a bare angle is in degrees, and i is not I.
 */
final class SurveyColumns {
  private static final Pattern MISSING = Pattern.compile("(?i)|nan|#?n/?a|null|none|\\?|-+|—");

  /** What a column gives. The sizes come first, in the order in which they are preferred. */
  enum Role {
    H_R(Unit.NONE, "H_r", "Hx"),
    H_IN_BAND(Unit.NONE, "Hsur"),
    H_V(Unit.NONE, "H_V"),
    H(Unit.NONE, "H", "absolute_magnitude", "abs_mag"),
    RADIUS(Unit.KM, "radius", "r_km"),
    DIAMETER(Unit.KM, "diameter", "diam", "d_km"),
    BAND(Unit.NONE, "Filt", "filter", "band"),
    BIAS(Unit.NONE, "bias", "detection_probability"),
    COMPONENT(Unit.NONE, "comp", "component", "population"),
    DISTANCE(Unit.AU, "a", "semi_major_axis", "sma"),
    FREE_INCLINATION(Unit.DEG, "ifree", "free_inclination"),
    INCLINATION(Unit.DEG, "i", "inclination", "incl", "inc"),
    ORBIT_CLASS(Unit.NONE, "cl"),
    ORBIT_PLACE(Unit.NONE, "p"),
    COUNT(Unit.NONE, "count", "counts", "n_bodies");

    private final Unit unit;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> names;

    Role(Unit unit, String... names) {
      this.unit = unit;
      this.names = List.of(names);
    }

    boolean isSize() {
      return compareTo(DIAMETER) <= 0;
    }

    /** Returns the unit in which a column of this name has this role, if it has. */
    Optional<Unit> match(String column) {
      return new ColumnName(column).unitBy(this::unitIn);
    }

    private Optional<Unit> unitIn(String name) {
      return names.stream()
          .map(ColumnName::compact)
          .filter(name::startsWith)
          .flatMap(stem -> unitAfter(stem, name.substring(stem.length())).stream())
          .findFirst();
    }

    private Optional<Unit> unitAfter(String stem, String rest) {
      if (rest.isEmpty() || (stem.endsWith("km") && rest.equals("km"))) {
        return Optional.of(unit);
      }
      if (unit == Unit.NONE) {
        return isSize() && rest.equals("mag") ? Optional.of(unit) : Optional.empty();
      }
      return stem.endsWith("km") ? Optional.empty() : unit.alternative(rest);
    }
  }

  private final List<Column> columns;
  private final Map<Role, Source> sources = new EnumMap<>(Role.class);
  private final DecimalMark decimalMark = new DecimalMark();
  private final Role size;

  /** Refuses a table from which no size can be had, or whose rows are not single bodies. */
  SurveyColumns(List<Column> columns) {
    this.columns = columns;
    for (Role role : Role.values()) {
      find(role).ifPresent(source -> sources.put(role, source));
    }
    size = sources.keySet().stream().filter(Role::isSize).findFirst().orElseThrow(this::noSize);
    if (size == Role.H_IN_BAND && !has(Role.BAND)) {
      throw new InvalidInputException(
          "Column '"
              + name(size)
              + "' needs a column Filt for its band. If that is r, call it H_r.");
    }
    if (has(Role.COUNT)) {
      throw new InvalidInputException(
          ("Column '" + name(Role.COUNT) + "' looks like a number of bodies, but each row must be")
              + " one body. Rename it if it is something else.");
    }
  }

  static boolean knows(String column) {
    return Stream.of(Role.values()).anyMatch(role -> role.match(column).isPresent());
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

  /** Learns the table's decimal mark. */
  void scan(Row row) {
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
    if (source.unit() == role.unit && decimalMark.isPlain(text)) {
      return Double.parseDouble(text);
    }
    String plain =
        row.cells().get(source.column()) instanceof String ? decimalMark.withPoint(text) : text;
    double value = Quantity.parse(plain, source.unit()).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'" + Cells.shown(text) + "' in column '" + name(role) + "' is not a number.");
    }
    return source.unit().convert(BigDecimal.valueOf(value), role.unit);
  }

  /** Of columns whose names differ in case alone, the one that is spelled as usual is meant. */
  private Optional<Source> find(Role role) {
    List<Source> found =
        IntStream.range(0, columns.size())
            .boxed()
            .flatMap(at -> match(role, at).map(unit -> new Source(at, unit)).stream())
            .toList();
    if (found.size() < 2) {
      return found.stream().findFirst();
    }
    List<String> names = found.stream().map(each -> columns.get(each.column()).name()).toList();
    List<Source> usual =
        found.stream()
            .filter(each -> role.names.contains(columns.get(each.column()).name()))
            .toList();
    if (usual.size() == 1 && names.stream().allMatch(names.get(0)::equalsIgnoreCase)) {
      return Optional.of(usual.get(0));
    }
    throw ColumnMap.duplicate(names.get(0), names.get(1), role.names.get(0));
  }

  /** Refuses a unit that a size or a bias cannot have, which would leave the column unread. */
  private Optional<Unit> match(Role role, int column) {
    String name = columns.get(column).name();
    Optional<Unit> unit = role.match(name);
    String stem = name.replaceFirst("[(\\[][^(\\[]*[)\\]]\\s*$", "");
    boolean mustBeRead = role == Role.BIAS || role == Role.RADIUS || role == Role.DIAMETER;
    if (unit.isEmpty() && mustBeRead && role.match(stem).isPresent()) {
      throw new InvalidInputException(
          ("Column '" + name + "' is not known: " + role.names.get(0) + " takes ")
              + (role.unit == Unit.NONE ? "no unit." : "a unit of length."));
    }
    return unit;
  }

  private InvalidInputException noSize() {
    return new InvalidInputException(
        "A survey or catalogue needs a column of absolute magnitudes (H_r, H_V or H) or of sizes"
            + " (radius_km or diameter_km); this one has "
            + ColumnMap.listed(columns)
            + ".");
  }
}
