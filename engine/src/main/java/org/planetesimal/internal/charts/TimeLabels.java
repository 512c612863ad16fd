package org.planetesimal.internal.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.planetesimal.internal.Unit;

/** The times of one legend in words, all with as many digits. */
public final class TimeLabels {
  /** From the largest down. */
  public static final List<Unit> UNITS = List.of(Unit.GYR, Unit.MYR, Unit.KYR, Unit.YR);

  private static final int FEWEST_DIGITS = 3;
  private static final int MOST_DIGITS = 17;

  private TimeLabels() {}

  /**
   * Takes three digits, or as many more as tell the times apart. Where all are round, as chosen
   * times are, it takes only the decimals that they need.
   */
  public static List<String> of(List<Double> timesYr) {
    int different = Set.copyOf(timesYr).size();
    int digits = FEWEST_DIGITS;
    while (digits < MOST_DIGITS && Set.copyOf(rounded(timesYr, digits)).size() < different) {
      digits++;
    }
    List<BigDecimal> years = rounded(timesYr, digits);
    boolean round = years.stream().map(BigDecimal::doubleValue).toList().equals(timesYr);
    int decimals = years.stream().mapToInt(time -> inItsUnit(time).scale()).max().orElse(0);
    int mostDecimals = round ? decimals : Integer.MAX_VALUE;
    int shownDigits = digits;
    return years.stream().map(time -> text(time, shownDigits, mostDecimals)).toList();
  }

  /** Returns the largest unit of which there is at least one in this time, or else the year. */
  public static Unit unitOf(double timeYr) {
    return UNITS.stream().filter(unit -> timeYr >= years(unit)).findFirst().orElse(Unit.YR);
  }

  public static double years(Unit unit) {
    return unit.convert(BigDecimal.ONE, Unit.YR);
  }

  private static String text(BigDecimal years, int digits, int mostDecimals) {
    BigDecimal number = inItsUnit(years);
    int decimals = Math.min(mostDecimals, number.scale() + digits - number.precision());
    return (years.signum() == 0 ? "0" : number.setScale(Math.max(0, decimals)).toPlainString())
        + (" " + unitOf(years.doubleValue()).symbol());
  }

  private static BigDecimal inItsUnit(BigDecimal years) {
    int thousands = UNITS.size() - 1 - UNITS.indexOf(unitOf(years.doubleValue()));
    return years.scaleByPowerOfTen(-3 * thousands).stripTrailingZeros();
  }

  private static List<BigDecimal> rounded(List<Double> timesYr, int digits) {
    return timesYr.stream()
        .map(years -> new BigDecimal(years, new MathContext(digits)).stripTrailingZeros())
        .toList();
  }
}
