package org.planetesimal.internal.analysis;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;

/** A column together with the rule for its cells, so that the two cannot drift apart. */
record ComputedColumn<T>(Column column, Cell<T> cell) {
  /** Reads one cell from the subject of a row. */
  interface Cell<T> {
    @Nullable Object of(T subject);
  }

  /** A number; missing where it is not finite. */
  static <T> ComputedColumn<T> number(String name, String description, ToDoubleFunction<T> value) {
    return new ComputedColumn<>(
        new Column(name, Column.Type.NUMBER, description),
        subject -> finite(value.applyAsDouble(subject)));
  }

  static <T> ComputedColumn<T> integer(String name, String description, ToLongFunction<T> value) {
    return new ComputedColumn<>(
        new Column(name, Column.Type.INTEGER, description), value::applyAsLong);
  }

  static <T> ComputedColumn<T> text(String name, String description, Cell<T> value) {
    return new ComputedColumn<>(new Column(name, Column.Type.TEXT, description), value);
  }

  /** Returns the fields, followed by the base-10 logarithms of those named. */
  static <T> List<ComputedColumn<T>> withLogs(List<ComputedColumn<T>> fields, String... names) {
    List<ComputedColumn<T>> all = new ArrayList<>(fields);
    for (String name : names) {
      Cell<T> plain =
          fields.stream().filter(f -> f.column.name().equals(name)).findFirst().orElseThrow().cell;
      all.add(
          number(
              "log10_" + name,
              "Base-10 logarithm of " + name + ".",
              subject -> plain.of(subject) instanceof Double x ? StrictMath.log10(x) : Double.NaN));
    }
    return List.copyOf(all);
  }

  static Column columnOf(Setting setting) {
    return new Column(setting.key(), setting.type(), setting.description());
  }

  static <T> List<Column> columns(List<ComputedColumn<T>> fields) {
    return fields.stream().map(ComputedColumn::column).toList();
  }

  /** Returns a row whose cells are worked out when read, so that unread columns cost nothing. */
  static <T> List<@Nullable Object> row(List<ComputedColumn<T>> fields, T subject) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int column) {
        return fields.get(column).cell.of(subject);
      }

      @Override
      public int size() {
        return fields.size();
      }
    };
  }

  /** Returns the field for rows whose subject leads to this one's. */
  <S> ComputedColumn<S> via(Function<S, T> subject) {
    return new ComputedColumn<>(column, outer -> cell.of(subject.apply(outer)));
  }

  /** Returns a row that holds its cells, and not its subject. */
  static <T> List<@Nullable Object> settledRow(List<ComputedColumn<T>> fields, T subject) {
    return Collections.unmodifiableList(new ArrayList<>(row(fields, subject)));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
