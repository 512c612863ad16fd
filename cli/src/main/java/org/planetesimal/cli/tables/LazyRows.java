package org.planetesimal.cli.tables;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.cli.tables.integrity.Limits;

/**
 * A table's rows, parsed again from the file's bytes for each pass, so that a large table costs no
 * more memory than those. Iterate over them: {@link #get} starts from the top each time.
 */
final class LazyRows extends AbstractList<List<@Nullable Object>> {

  private final Supplier<Cursor> start;
  private final int count;

  /** One pass over the rows. */
  @FunctionalInterface
  interface Cursor {
    /** Returns the next row, or null after the last. */
    @Nullable List<@Nullable Object> next();
  }

  /** Reads all rows once, to count them and to meet any damage now. */
  LazyRows(Supplier<Cursor> start) {
    this.start = start;
    count = (int) pass().limit(Limits.MAX_ROWS + 1L).count();
    Limits.checkRows(count);
  }

  /** Returns a table whose cells are all text. */
  static Table textTable(List<String> names, Supplier<Cursor> start) {
    return new Table(
        names.stream().map(name -> new Column(name, Column.Type.TEXT, "")).toList(),
        new LazyRows(start));
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public List<@Nullable Object> get(int index) {
    return pass().skip(index).findFirst().orElseThrow();
  }

  @Override
  public Iterator<List<@Nullable Object>> iterator() {
    return pass().iterator();
  }

  private Stream<List<@Nullable Object>> pass() {
    Cursor cursor = start.get();
    return Stream.iterate(cursor.next(), Objects::nonNull, previous -> cursor.next());
  }
}
