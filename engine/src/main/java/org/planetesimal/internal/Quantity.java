package org.planetesimal.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number with an optional unit: "0.8", "800 m", "1.0D+03km". */
public final class Quantity {
  private static final int LONGEST_TEXT = 200;
  private static final Pattern FORM =
      Pattern.compile("\\h*([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdD]([+-]?\\d{1,3}))?\\h*(\\D.*)?");

  private Quantity() {}

  /** Returns what follows the number; "" for a bare number, and for what is no number. */
  public static String symbol(String text) {
    Matcher parts = parts(text);
    return parts.matches() && parts.group(3) != null ? parts.group(3) : "";
  }

  /** Returns the value in {@code unit}, which a bare number is taken to be in; else empty. */
  public static OptionalDouble parse(String text, Unit unit) {
    Matcher parts = parts(text);
    if (text.length() > LONGEST_TEXT || !parts.matches()) {
      return OptionalDouble.empty();
    }
    String exponent = parts.group(2);
    BigDecimal value = new BigDecimal(parts.group(1) + (exponent == null ? "" : "e" + exponent));
    String symbol = parts.group(3);
    if (symbol == null) {
      return OptionalDouble.of(value.doubleValue());
    }
    Optional<Unit> written = unit == Unit.NONE ? Optional.empty() : unit.alternative(symbol);
    return written.isPresent()
        ? OptionalDouble.of(written.get().convert(value, unit))
        : OptionalDouble.empty();
  }

  private static Matcher parts(String text) {
    return FORM.matcher(text.strip().replace('−', '-'));
  }
}
