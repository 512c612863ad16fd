package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Unit;

/** Which column of a table gives which field, and how to read its cells. */
final class Layout {
  private static final Pattern BARE_NUMBER = Pattern.compile("[+−-]?[\\d.]+([eEdD][+−-]?\\d+)?");

  private record Source(int column, Unit unit) {}

  private record Suspect(int column, Field field) {}

  private final List<Column> columns;
  private final Map<Field, Source> sources = new LinkedHashMap<>();
  private final List<Integer> otherColumns = new ArrayList<>();
  private final NumberStyle style = new NumberStyle();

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

  boolean has(Field field) {
    return sources.containsKey(field);
  }

  List<Integer> otherColumns() {
    return otherColumns;
  }

  String columnNames() {
    return columns.stream().limit(30).map(column -> "'" + column.name() + "'").toList().toString();
  }

  /**
   * Learns the decimal mark from the rows, and refuses a column that looks like a misspelling of a
   * field that would otherwise take its default.
   */
  void survey(List<List<@Nullable Object>> rows, List<Field> withDefaults) {
    List<Suspect> suspects = suspects(withDefaults);
    for (List<@Nullable Object> row : rows) {
      if (row instanceof TextRow text && text.separatedBySemicolons) {
        style.observeSemicolons();
      }
      sources.forEach(
          (field, source) -> {
            if (field.kind() == Field.Kind.NUMBER
                && row.get(source.column()) instanceof String cell) {
              style.observe(cell);
            }
          });
      for (Suspect suspect : suspects) {
        if (suspect.field().couldHold(text(row.get(suspect.column())))) {
          String name = name(suspect.column());
          throw new InvalidInputException(
              ("Column '" + name + "' is not known, but looks like " + suspect.field().key())
                  + (". Correct its name, or call it 'note " + name + "' if it is your own."));
        }
      }
    }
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
            case WORD -> text;
            case NUMBER ->
                withUnit(cell instanceof String ? style.plain(text) : text, field, source);
            case NUMBERS ->
                String.join(
                    ",",
                    Arrays.stream(style.plainList(text).split("[,;]", -1))
                        .map(item -> withUnit(item.strip(), field, source))
                        .toList());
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

  private List<Suspect> suspects(List<Field> fields) {
    List<Suspect> suspects = new ArrayList<>();
    for (int column : otherColumns) {
      Header header = new Header(name(column));
      fields.stream()
          .filter(field -> !has(field) && header.resembles(field))
          .sorted(Comparator.comparingInt(header::distanceTo))
          .forEach(field -> suspects.add(new Suspect(column, field)));
    }
    return suspects;
  }

  private String name(int column) {
    return columns.get(column).name();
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

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    }
    return cell == null ? "" : cell.toString().strip();
  }
}
