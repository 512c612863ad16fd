package org.planetesimal.input;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table row that came from a text file, with what the file tells about it. */
public final class TextRow extends AbstractList<@Nullable Object> {
  final long line;
  final boolean separatedBySemicolons;
  final @Nullable String fault;
  private final List<@Nullable String> cells;

  /**
   * Makes a row.
   *
   * @param cells one for each column; null where empty
   * @param line where the row begins, from 1
   * @param separatedBySemicolons a sign that commas are decimal marks
   * @param fault a sentence on why the row cannot be used, or null
   */
  public TextRow(
      List<@Nullable String> cells,
      long line,
      boolean separatedBySemicolons,
      @Nullable String fault) {
    this.cells = cells;
    this.line = line;
    this.separatedBySemicolons = separatedBySemicolons;
    this.fault = fault;
  }

  @Override
  public @Nullable Object get(int index) {
    return cells.get(index);
  }

  @Override
  public int size() {
    return cells.size();
  }
}
