package org.planetesimal.internal.charts;

import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.Numbers;

/** The cells of a table as pages and legends show them. */
public final class CellText {
  public static final String MISSING = "–";
  public static final int DIGITS = 4;

  private CellText() {}

  public static String of(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.rounded(number, DIGITS);
    }
    return cell == null || cell.equals("") ? MISSING : cell.toString();
  }

  /** Keeps all digits, as the value of a setting needs. */
  public static String exact(@Nullable Object cell) {
    return cell instanceof Double number ? Numbers.exact(number) : of(cell);
  }
}
