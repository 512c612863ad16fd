package org.planetesimal.cli.tables;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.input.ModelTable;

/** Keeps no row, so that a large table costs no more memory than its bytes. */
final class LazyRows extends AbstractList<List<@Nullable Object>> {
  private static final int MAX_ROWS = Math.max(ModelTable.MAX_ROWS, Ensemble.MAX_INPUT_BATCHES);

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
    Cursor cursor = start.get();
    int rows = 0;
    while (cursor.next() != null) {
      if (++rows > MAX_ROWS) {
        throw new InvalidInputException("The table has more than " + MAX_ROWS + " rows.");
      }
    }
    count = rows;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public List<@Nullable Object> get(int index) {
    Iterator<List<@Nullable Object>> rows = iterator();
    for (int skipped = 0; skipped < index; skipped++) {
      rows.next();
    }
    return rows.next();
  }

  @Override
  public Iterator<List<@Nullable Object>> iterator() {
    Cursor cursor = start.get();
    return new Iterator<>() {
      private int done;

      @Override
      public boolean hasNext() {
        return done < count;
      }

      @Override
      public List<@Nullable Object> next() {
        List<@Nullable Object> row = done++ < count ? cursor.next() : null;
        if (row == null) {
          throw new NoSuchElementException();
        }
        return row;
      }
    };
  }
}
