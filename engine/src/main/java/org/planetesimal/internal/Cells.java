package org.planetesimal.internal;

import java.util.Locale;
import java.util.Optional;
import org.planetesimal.Column;

/** Text on its way into a table or a message. */
public final class Cells {
  private static final int LONGEST_SHOWN = 60;

  private Cells() {}

  /** Turns a setting's canonical text into a cell of its column. */
  public static Object typed(String text, Column.Type type) {
    return switch (type) {
      case NUMBER -> Double.valueOf(text);
      case INTEGER -> Long.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case TEXT -> text;
    };
  }

  /** Reads a switch as people, spreadsheets, Fortran and NumPy write it. */
  public static Optional<Boolean> asSwitch(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "t", "y", ".true." -> Optional.of(true);
      case "false", "no", "off", "f", "n", ".false." -> Optional.of(false);
      default -> {
        double number = Quantity.parse(text.replace(',', '.'), Unit.NONE).orElse(Double.NaN);
        yield number == 0 || number == 1 ? Optional.of(number == 1) : Optional.empty();
      }
    };
  }

  /** Tells whether the text says that there is no limit, in words or as an infinity. */
  public static boolean isNoLimit(String text) {
    return text.strip().matches("(?i)none|never|no[-_ ]?limit|unlimited|\\+?(inf|infinity|∞)");
  }

  /** Cuts what a user gave to a length that a message can quote. */
  public static String shown(String text) {
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
  }
}
