package org.planetesimal.input;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.NumberList;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;

/** Which column of a table gives which field, and how to read its cells. */
final class Layout {
  private static final Pattern BARE_NUMBER = Pattern.compile("[+−-]?[\\d.]+([eEdD][+−-]?\\d+)?");

  /** In a list with its column's unit, 1,500 could be one number, but hardly 100,500. */
  private static final double USUAL_IN_A_LIST = 1e4;

  private record Source(int column, Unit unit) {}

  /** A column that is not known, and the fields that it resembles, the likeliest first. */
  private record Suspect(int column, List<Field> fields) {}

  private final List<Column> columns;
  private final IdentityHashMap<Field, Source> sources = new IdentityHashMap<>();
  private final List<Integer> otherColumns = new ArrayList<>();
  private final List<Suspect> suspects = new ArrayList<>();
  private final NumberStyle style = new NumberStyle();
  private @Nullable String bareAngle;

  Layout(List<Column> columns, List<Field> fields) {
    this.columns = columns;
    for (int column = 0; column < columns.size(); column++) {
      if (!claim(column, fields)) {
        otherColumns.add(column);
      }
    }
  }

  static boolean knows(String name, List<Field> fields) {
    Header header = new Header(name);
    return fields.stream().anyMatch(field -> header.match(field).isPresent());
  }

  static boolean gives(List<Column> columns, Field field) {
    return columns.stream().anyMatch(column -> knows(column.name(), List.of(field)));
  }

  static void checkRowCount(int rows, int most) {
    if (rows > most) {
      throw new InvalidInputException(
          "The table has " + rows + " rows; at most " + most + " are allowed.");
    }
  }

  /** Refuses a row that its file could not split into the header's columns. */
  static void checkWhole(int number, List<@Nullable Object> row) {
    if (row instanceof TextRow text && text.fault != null) {
      throw new InvalidInputException(place(number, row) + ": " + text.fault);
    }
  }

  static String place(int number, List<@Nullable Object> row) {
    return "Row " + number + (row instanceof TextRow text ? " (line " + text.line + ")" : "");
  }

  static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    }
    return cell == null ? "" : cell.toString().strip();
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

  List<Integer> otherColumns() {
    return otherColumns;
  }

  String name(int column) {
    return columns.get(column).name();
  }

  String columnNames() {
    return columns.stream().limit(30).map(column -> "'" + column.name() + "'").toList().toString();
  }

  /** Refuses a column that has the name of a missing field, but a unit that cannot be its. */
  void checkUnits(List<Field> fields) {
    for (int column : otherColumns) {
      Header header = new Header(name(column));
      for (Field field : fields) {
        Optional<Unit> named = has(field) ? Optional.empty() : header.matchBeforeBrackets(field);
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
   * Marks the columns that resemble a field which the table lacks. They are refused now if their
   * type shows that they could hold it, and else by {@link #survey} if a cell does.
   */
  void suspect(List<Field> fields, BiPredicate<Header, Field> resembles) {
    for (int column : otherColumns) {
      Header header = new Header(name(column));
      Suspect suspect =
          new Suspect(
              column,
              fields.stream()
                  .filter(field -> !has(field) && resembles.test(header, field))
                  .sorted(header.likeliestFirst())
                  .toList());
      if (!suspect.fields().isEmpty()) {
        refuseIf(suspect, field -> field.couldHold(columns.get(column).type()));
        suspects.add(suspect);
      }
    }
  }

  /**
   * Learns the decimal mark, tests the suspects, and shows the observer each row and its number.
   */
  void survey(List<List<@Nullable Object>> rows, ObjIntConsumer<List<@Nullable Object>> observer) {
    int number = 0;
    for (List<@Nullable Object> row : rows) {
      if (number == 0) {
        sources.forEach((field, source) -> refuseUnit(field, source, row));
      }
      if (row instanceof TextRow text && text.separatedBySemicolons) {
        style.observeSemicolons();
      }
      sources.forEach((field, source) -> observe(field, source, row.get(source.column())));
      for (Suspect suspect : suspects) {
        refuseIf(suspect, field -> field.couldHold(text(row.get(suspect.column()))));
      }
      observer.accept(row, ++number);
    }
  }

  /** Says what the survey had to assume. */
  Optional<String> note() {
    return Optional.ofNullable(bareAngle)
        .map(
            name ->
                ("Column '" + name + "' has no unit, and is read as radians. If it holds degrees,")
                    + " call it inclination_deg.");
  }

  /** Returns a cell of a numeric field in that field's unit, or NaN where there is none. */
  double number(int number, List<@Nullable Object> row, Field field) {
    Source source = sources.get(field);
    if (source == null) {
      return Double.NaN;
    }
    // The long way would take most of the time of a large table.
    Object cell = row.get(source.column());
    boolean sameUnit = source.unit() == field.unit();
    if (sameUnit && cell instanceof Double value && Double.isFinite(value)) {
      return value;
    }
    if (cell instanceof String text && style.isPlain(text)) {
      if (sameUnit) {
        return Double.parseDouble(text);
      }
      if (source.unit() != Unit.NONE) {
        return source.unit().convert(new BigDecimal(text), field.unit());
      }
    }
    Double value = read(number, row, field, text -> parse(text, field));
    return value == null ? Double.NaN : value;
  }

  /** Returns what {@code reader} makes of a cell, or null where there is none. */
  <T> @Nullable T read(
      int number, List<@Nullable Object> row, Field field, Function<String, T> reader) {
    Source source = sources.get(field);
    if (source == null) {
      return null;
    }
    Object cell = row.get(source.column());
    String text = text(cell);
    if (text.isEmpty()) {
      return null;
    }
    try {
      return reader.apply(
          switch (field.kind()) {
            case SWITCH, CHOICE -> text;
            case NUMBER ->
                withUnit(cell instanceof String ? style.plain(text) : text, field, source);
            case NUMBERS -> list(text, field, source);
          });
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          place(number, row) + ", column '" + name(source.column()) + "': " + refused.getMessage(),
          refused);
    }
  }

  private boolean claim(int column, List<Field> fields) {
    Header header = new Header(name(column));
    for (Field field : fields) {
      Optional<Unit> unit = header.match(field);
      if (unit.isPresent()) {
        Source earlier = sources.put(field, new Source(column, unit.get()));
        if (earlier != null) {
          throw new InvalidInputException(
              ("Columns '" + name(earlier.column()) + "' and '" + name(column) + "' both give ")
                  + (field.key() + "; remove or rename one."));
        }
        return true;
      }
    }
    return false;
  }

  /** A KNIME reader takes a line of units for the first row. The rest must not run without them. */
  private void refuseUnit(Field field, Source source, List<@Nullable Object> row) {
    String cell = text(row.get(source.column()));
    if (field.unit() != Unit.NONE && field.unit().alternative(cell).isPresent()) {
      String name = name(source.column());
      throw new InvalidInputException(
          (place(1, row) + " looks like a row of units. Remove it, and put them in the columns'")
              + (" names, as in '" + name + " (" + cell + ")'."));
    }
  }

  private void observe(Field field, Source source, @Nullable Object cell) {
    if (field.kind() == Field.Kind.NUMBER && cell instanceof String text) {
      style.observe(text);
    }
    if (bareAngle == null && field.unit() == Unit.RAD && source.unit() == Unit.NONE) {
      boolean bare = BARE_NUMBER.matcher(text(cell).replace(',', '.')).matches();
      bareAngle = bare ? name(source.column()) : null;
    }
  }

  private void refuseIf(Suspect suspect, Predicate<Field> couldHold) {
    String keys =
        suspect.fields().stream()
            .filter(couldHold)
            .limit(2)
            .map(Field::key)
            .collect(joining(" or "));
    if (!keys.isEmpty()) {
      throw new InvalidInputException(
          ("Column '" + name(suspect.column()) + "' is not known, but looks like " + keys + ".")
              + advice(suspect.column()));
    }
  }

  private String advice(int column) {
    return " Correct its name, or call it 'note " + name(column) + "' if it is your own.";
  }

  private String list(String text, Field field, Source source) {
    style.checkList(text);
    if (source.unit() == field.unit()) {
      return text;
    }
    Optional<String> doubt = NumberList.doubtfulComma(text, USUAL_IN_A_LIST);
    if (doubt.isPresent()) {
      throw new InvalidInputException(doubt.get());
    }
    return NumberList.items(text).stream()
        .map(item -> withUnit(item, field, source))
        .collect(joining(", "));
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
