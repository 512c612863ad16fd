package org.planetesimal.input;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Logarithm;
import org.planetesimal.internal.NumberList;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/**
 * Which column of a table gives which field, and in which unit. Call {@link #scan} before reading
 * any cell, as it finds the table's decimal mark.
 */
final class ColumnMap {
  private static final Pattern BARE_NUMBER = Pattern.compile("[+−-]?[\\d.]+([eEdD][+−-]?\\d+)?");

  /** In a list, "1,500" could be one number and is refused; "100,500" is taken for two. */
  private static final double LIKELY_ONE_NUMBER_BELOW = 1e4;

  private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)[−-](inf(inity)?|∞)");

  /** Where a value is read from: a column's position, and the unit and logarithm in its name. */
  record Source(int column, Unit unit, Logarithm logarithm) {
    /** Returns the number, in this unit, that a cell of a logarithmic column stands for. */
    double antilogarithm(String cell) {
      if (MINUS_INFINITY.matcher(cell).matches()) {
        return 0;
      }
      double value = logarithm.undo(Quantity.parse(cell, Unit.NONE).orElse(Double.NaN));
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            ("'" + Cells.shown(cell) + "' is no logarithm; it must be a number below 300,")
                + " without a unit.");
      }
      return value;
    }

    /** Says how a logarithmic column is read. */
    Optional<String> note(String name) {
      return switch (logarithm) {
        case NONE, UNKNOWN -> Optional.empty();
        case DECIMAL -> Optional.of("Column '" + name + "' is read as a logarithm to base 10.");
        case NATURAL -> Optional.of("Column '" + name + "' is read as a natural logarithm.");
      };
    }
  }

  /** A column that is not known, and the fields that it resembles, the likeliest first. */
  private record Lookalike(int column, List<Field> fields) {}

  private final List<Column> columns;
  private final IdentityHashMap<Field, Source> sources = new IdentityHashMap<>();
  private final List<Integer> otherColumns = new ArrayList<>();
  private final List<Lookalike> lookalikes = new ArrayList<>();
  private final DecimalMark decimalMark = new DecimalMark();
  private @Nullable String unitlessAngleColumn;

  ColumnMap(List<Column> columns, List<Field> fields) {
    this.columns = columns;
    List<ColumnName> names = columns.stream().map(one -> new ColumnName(one.name())).toList();
    // A logarithm is read only where no column gives the value itself.
    IntStream.range(0, columns.size())
        .boxed()
        .sorted(comparing(column -> names.get(column).logarithm() != Logarithm.NONE))
        .filter(column -> !assign(column, names.get(column), fields))
        .forEachOrdered(otherColumns::add);
    otherColumns.sort(null);
  }

  /** Tells whether a column of this name gives any of the fields. */
  static boolean knows(String column, List<Field> fields) {
    ColumnName name = new ColumnName(column);
    return fields.stream().anyMatch(field -> name.match(field).isPresent());
  }

  static boolean gives(List<Column> columns, Field field) {
    return columns.stream().anyMatch(column -> knows(column.name(), List.of(field)));
  }

  /** Tells whether a cell is a number without a unit. */
  static boolean isBareNumber(String cell) {
    return BARE_NUMBER.matcher(cell.replace(',', '.')).matches();
  }

  /** Tells the user how to keep a column from being read. */
  static String howToPassOver(String column) {
    return "call it 'note " + column + "'.";
  }

  /** Lists the columns' names for a message. */
  static String listed(List<Column> columns) {
    return columns.stream().limit(30).map(column -> "'" + column.name() + "'").toList().toString();
  }

  static InvalidInputException duplicate(String first, String second, String key) {
    return new InvalidInputException(
        ("Columns '" + first + "' and '" + second + "' both give " + key)
            + "; remove or rename one.");
  }

  /** Reads a number in the field's unit, or with another of its kind. */
  static double parse(String text, Field field) {
    return Quantity.parse(text, field.unit())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ("'" + Cells.shown(text) + "' is not a number")
                        + (field.unit() == Unit.NONE ? "." : " in " + units(field) + ".")));
  }

  boolean has(Field field) {
    return sources.containsKey(field);
  }

  /** Returns the position of a field's column, or −1. */
  int columnOf(Field field) {
    Source source = sources.get(field);
    return source == null ? -1 : source.column();
  }

  /** Returns the positions of the columns that give no field. */
  List<Integer> otherColumns() {
    return otherColumns;
  }

  String name(int column) {
    return columns.get(column).name();
  }

  /** Refuses a column that has the name of a missing field, but a unit that does not suit it. */
  void refuseWrongUnits(List<Field> fields) {
    for (int column : otherColumns) {
      ColumnName name = new ColumnName(name(column));
      for (Field field : fields) {
        if (!has(field) && name.isUnreadableLogarithmOf(field)) {
          String example =
              (field.names().get(0) + " " + field.unit().symbol()).strip().replace(' ', '_');
          throw new InvalidInputException(
              ("Column '" + name(column) + "' is a logarithm, whose name must give its base and")
                  + (" unit, as in log10_" + example + " or ln_" + example + ".")
                  + (" If it is something else, " + howToPassOver(name(column))));
        }
        Optional<Unit> named = has(field) ? Optional.empty() : name.matchBeforeBrackets(field);
        if (named.isPresent()) {
          throw new InvalidInputException(
              ("Column '" + name(column) + "' is not known: ")
                  + (named.get() != Unit.NONE
                      ? "its name says " + named.get().symbol() + ", and its unit otherwise."
                      : field.key() + " takes " + units(field) + ".")
                  + advice(column));
        }
      }
    }
  }

  /**
   * Refuses a column whose name resembles a missing field, if it could hold that field's values. A
   * column's type may show that now; a column of text is judged by its cells, in {@link #scan}.
   */
  void refuseLookalikes(List<Field> fields, BiPredicate<ColumnName, Field> resembles) {
    for (int column : otherColumns) {
      ColumnName name = new ColumnName(name(column));
      Lookalike lookalike =
          new Lookalike(
              column,
              fields.stream()
                  .filter(field -> !has(field) && resembles.test(name, field))
                  .sorted(name.likeliestFirst())
                  .toList());
      if (!lookalike.fields().isEmpty()) {
        refuseIf(lookalike, field -> field.couldHold(columns.get(column).type()));
        lookalikes.add(lookalike);
      }
    }
  }

  /** Call this for every row. Learns the decimal mark, and tests the lookalikes' cells. */
  void scan(Row row) {
    decimalMark.scanSeparator(row);
    sources.forEach((field, source) -> scan(row, field, source));
    for (Lookalike lookalike : lookalikes) {
      refuseIf(lookalike, field -> field.couldHold(row.text(lookalike.column())));
    }
  }

  /** Says which columns are read as logarithms, and which angle is taken to be in radians. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    sources.values().stream()
        .sorted(comparing(Source::column))
        .forEachOrdered(source -> source.note(name(source.column())).ifPresent(notes::add));
    angleNote().ifPresent(notes::add);
    return notes;
  }

  Optional<String> angleNote() {
    return Optional.ofNullable(unitlessAngleColumn)
        .map(
            name ->
                ("Column '" + name + "' has no unit, and is read as radians. If it holds degrees,")
                    + " call it inclination_deg.");
  }

  /** Returns a cell of a numeric field in that field's unit, or NaN where there is none. */
  double number(Row row, Field field) {
    Source source = sources.get(field);
    if (source == null) {
      return Double.NaN;
    }
    // Plain numbers bypass read(), which would take most of the time of a large table.
    Object cell = row.cells().get(source.column());
    boolean linear = source.logarithm() == Logarithm.NONE;
    boolean sameUnit = linear && source.unit() == field.unit();
    if (sameUnit && cell instanceof Double value && Double.isFinite(value)) {
      return value;
    }
    if (linear && cell instanceof String text && decimalMark.isPlain(text)) {
      if (sameUnit) {
        return Double.parseDouble(text);
      }
      if (source.unit() != Unit.NONE) {
        return source.unit().convert(new BigDecimal(text), field.unit());
      }
    }
    Double value = read(row, field, text -> parse(text, field));
    return value == null ? Double.NaN : value;
  }

  /** Returns what {@code reader} makes of a cell, or null where there is none. */
  <T> @Nullable T read(Row row, Field field, Function<String, T> reader) {
    Source source = sources.get(field);
    if (source == null) {
      return null;
    }
    Object cell = row.cells().get(source.column());
    String text = row.text(source.column());
    if (text.isEmpty()) {
      return null;
    }
    try {
      return reader.apply(
          switch (field.kind()) {
            case SWITCH, CHOICE -> text;
            case NUMBER ->
                quantity(
                    cell instanceof String ? decimalMark.withPoint(text) : text, field, source);
            case NUMBERS -> list(text, field, source);
          });
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          row.place() + ", column '" + name(source.column()) + "': " + refused.getMessage(),
          refused);
    }
  }

  /** Gives the column to the first field that it matches, and tells whether there was one. */
  private boolean assign(int column, ColumnName name, List<Field> fields) {
    for (Field field : fields) {
      Optional<Unit> unit = name.match(field);
      if (unit.isPresent()) {
        Source earlier =
            sources.putIfAbsent(field, new Source(column, unit.get(), name.logarithm()));
        if (earlier != null && earlier.logarithm() != name.logarithm()) {
          return false;
        }
        if (earlier != null) {
          throw duplicate(name(earlier.column()), name(column), field.key());
        }
        return true;
      }
    }
    return false;
  }

  private void scan(Row row, Field field, Source source) {
    int column = source.column();
    // KNIME's readers take a line of units for the first row. Skipping it would lose the units.
    if (row.number() == 1
        && field.unit() != Unit.NONE
        && field.unit().alternative(row.text(column)).isPresent()) {
      throw new InvalidInputException(
          (row.place() + " looks like a row of units. Remove it, and put them in the columns'")
              + (" names, as in '" + name(column) + " (" + row.text(column) + ")'."));
    }
    if (field.kind() == Field.Kind.NUMBER) {
      decimalMark.scan(row, column);
    }
    if (unitlessAngleColumn == null && field.unit() == Unit.RAD && source.unit() == Unit.NONE) {
      unitlessAngleColumn = isBareNumber(row.text(column)) ? name(column) : null;
    }
  }

  private void refuseIf(Lookalike lookalike, Predicate<Field> couldHold) {
    String keys =
        lookalike.fields().stream()
            .filter(couldHold)
            .limit(2)
            .map(Field::key)
            .collect(joining(" or "));
    if (!keys.isEmpty()) {
      throw new InvalidInputException(
          ("Column '" + name(lookalike.column()) + "' is not known, but looks like " + keys + ".")
              + advice(lookalike.column()));
    }
  }

  /** Renaming alone would turn Jupiter masses into Earth masses, so the advice speaks of units. */
  private String advice(int column) {
    return " If it means that, rename it, and convert its values if their unit differs. If not, "
        + howToPassOver(name(column));
  }

  private String list(String text, Field field, Source source) {
    decimalMark.checkList(text);
    if (source.unit() == field.unit()) {
      return text;
    }
    Optional<String> doubt = NumberList.doubtfulComma(text, LIKELY_ONE_NUMBER_BELOW);
    if (doubt.isPresent()) {
      throw new InvalidInputException(doubt.get());
    }
    return NumberList.items(text).stream()
        .map(item -> withUnit(item, field, source))
        .collect(joining(", "));
  }

  private static String quantity(String text, Field field, Source source) {
    boolean linear = source.logarithm() == Logarithm.NONE;
    return withUnit(linear ? text : Numbers.exact(source.antilogarithm(text)), field, source);
  }

  /** Gives a bare number its column's unit. A bare angle is in radians; nothing else is guessed. */
  private static String withUnit(String text, Field field, Source source) {
    boolean bare = source.unit() != field.unit() && BARE_NUMBER.matcher(text).matches();
    if (!bare) {
      return text;
    }
    if (source.unit() == Unit.NONE && field.unit() != Unit.RAD) {
      throw new InvalidInputException(
          (text + " has no unit. Put one in the column's name, as in " + field.key())
              + ", or after the number.");
    }
    return (text + " " + source.unit().symbol()).strip();
  }

  private static String units(Field field) {
    return field.unit() == Unit.NONE
        ? "no unit"
        : "one of the units " + field.unit().alternatives().stream().map(Unit::symbol).toList();
  }
}
