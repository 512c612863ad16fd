package org.planetesimal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a list of numbers, and tells where it could be read in two ways. */
public final class NumberList {
  public static final String DOUBTFUL_COMMA =
      "A comma here could end a value or be part of one. Write decimals with a point, no"
          + " thousands separators, and a space after each comma between values.";

  private static final Pattern LEADING_ZERO = Pattern.compile("\\d,0\\d");
  private static final Pattern BARE_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern FRACTION = Pattern.compile("\\s*0,\\d+[\\p{L}\\s]*");
  private static final Pattern GROUPED =
      Pattern.compile("(?<![\\d.]|\\d,)[1-9]\\d{0,2}(,\\d{3}){1,5}(?![\\d.eE]|,\\d)");

  private NumberList() {}

  public static List<String> items(String text) {
    return Arrays.stream(text.split("[,;]", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * Returns a message if a comma could be part of a number, as in "0,5" or "1,500".
   *
   * @param usualBelow a number with thousands separators is a likely reading only below this
   */
  public static Optional<String> doubtfulComma(String text, double usualBelow) {
    boolean doubtful =
        LEADING_ZERO.matcher(text).find()
            || FRACTION.matcher(text).matches()
            || (text.contains(";") && BARE_COMMA.matcher(text).find())
            || GROUPED
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .anyMatch(digits -> Double.parseDouble(digits.replace(",", "")) < usualBelow);
    return doubtful ? Optional.of(DOUBTFUL_COMMA) : Optional.empty();
  }

  /**
   * Returns a message if a bare number may be meant in another item's unit, as the 1 in "1, 5 Myr".
   * "1e6, 5 Myr" passes as years, because 1e6 is nearer in ratio to 5e6 than to 5.
   *
   * @param items each a number in {@code unit}, or with a unit of its kind
   */
  public static Optional<String> doubtfulUnit(List<String> items, Unit unit) {
    List<String> bare = items.stream().filter(item -> Quantity.symbol(item).isEmpty()).toList();
    for (String item : items) {
      String symbol = Quantity.symbol(item);
      Unit written = unit.alternative(symbol).orElse(unit);
      double value = Quantity.parse(item, unit).orElseThrow();
      double numeral = Quantity.parse(item, written).orElseThrow();
      for (String other : written == unit ? List.<String>of() : bare) {
        double number = Quantity.parse(other, unit).orElseThrow();
        if (number > 0 && !(ratio(number, value) < ratio(number, numeral))) {
          return Optional.of(
              (other + " could be in " + unit.symbol() + " or in " + symbol + ".")
                  + (" Give each value its unit, as in " + other + symbol + "."));
        }
      }
    }
    return Optional.empty();
  }

  private static double ratio(double first, double second) {
    return Math.max(first / second, second / first);
  }
}
