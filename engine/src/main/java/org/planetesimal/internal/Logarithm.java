package org.planetesimal.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The logarithm that a column's name or unit speaks of, as "logD" and "dex(km)" do. */
public enum Logarithm {
  NONE,
  DECIMAL,
  NATURAL,
  /** Another base, or two that contradict each other. */
  UNKNOWN;

  /** It must begin a word: "catalogue" and "dN/dlogD" are no logarithms. */
  private static final Pattern MARK =
      Pattern.compile(
          "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=L))(?i:log(?:_?\\{?(?:\\d+|₁₀))?|lg|ln|dex)(?: of\\b)?");

  /** The CDS writes log₁₀ of km as [km], which after a name becomes "radius ([km])". */
  private static final Pattern CDS_UNIT = Pattern.compile("[(\\[]\\s*\\[[^\\]]*\\]\\s*[)\\]]");

  public static Logarithm in(String text) {
    List<Logarithm> named =
        MARK.matcher(text).results().map(mark -> of(mark.group())).distinct().toList();
    if (named.isEmpty()) {
      return CDS_UNIT.matcher(text).find() ? DECIMAL : NONE;
    }
    return named.size() == 1 ? named.get(0) : UNKNOWN;
  }

  /** Returns the text without the logarithm: "log10(D/km)" becomes "(D/km)". */
  public static String removedFrom(String text) {
    return MARK.matcher(text).replaceAll("");
  }

  /** Returns the number of which this is the logarithm. */
  public double undo(double value) {
    return switch (this) {
      case NONE -> value;
      case DECIMAL -> StrictMath.pow(10, value);
      case NATURAL -> StrictMath.exp(value);
      case UNKNOWN -> Double.NaN;
    };
  }

  private static Logarithm of(String mark) {
    if (mark.toLowerCase(Locale.ROOT).startsWith("ln")) {
      return NATURAL;
    }
    return mark.replaceAll("\\D", "").matches("(10)?") ? DECIMAL : UNKNOWN;
  }
}
