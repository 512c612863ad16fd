package org.planetesimal.cli.tables.integrity;

import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.input.ModelTable;

/** The sizes that a table may have in any format, so that it fits a heap of 256 MB. */
public final class Limits {
  public static final int MAX_ROWS = Math.max(ModelTable.MAX_ROWS, Ensemble.MAX_INPUT_BATCHES);

  /** Characters in a line or a cell, or bytes in a binary row. */
  public static final int MAX_ROW_LENGTH = 100_000;

  private static final int MAX_COLUMNS = 1000;

  private Limits() {}

  public static void checkRows(long rows) {
    if (rows > MAX_ROWS) {
      throw new InvalidInputException("The table has more than " + MAX_ROWS + " rows.");
    }
  }

  public static void checkColumns(long columns) {
    if (columns > MAX_COLUMNS) {
      throw new InvalidInputException("The table has more than " + MAX_COLUMNS + " columns.");
    }
  }

  /** Takes a double, as the product of declared sizes may overflow a long. */
  static void checkBytes(String what, double bytes) {
    if (bytes < 0 || bytes > MAX_ROW_LENGTH) {
      throw new InvalidInputException(
          (what + " claims " + (long) bytes + " bytes; a row may have up to " + MAX_ROW_LENGTH)
              + ". The file is damaged, or has a column that must be removed.");
    }
  }
}
