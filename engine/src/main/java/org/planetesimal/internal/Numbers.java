package org.planetesimal.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and Java version. */
public final class Numbers {
  private static final int MOST_DIGITS = 17;

  private Numbers() {}

  /** Returns short text that reads back as the same double. Double.toString varies with Java. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal full = new BigDecimal(value);
    for (int digits = 15; digits < MOST_DIGITS; digits++) {
      String text = text(full, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
    return text(full, MOST_DIGITS);
  }

  /** Returns the value to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value) ? text(new BigDecimal(value), digits) : Double.toString(value);
  }

  /** Returns a time in the unit that suits it, such as "81.2 Myr". */
  public static String duration(double years, int digits) {
    String[] units = {"yr", "kyr", "Myr", "Gyr"};
    int unit = 0;
    double scaled = years;
    while (scaled >= 1000 && unit < units.length - 1) {
      scaled /= 1000;
      unit++;
    }
    return rounded(scaled, digits) + " " + units[unit];
  }

  private static String text(BigDecimal value, int digits) {
    BigDecimal rounded =
        value.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 6) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
