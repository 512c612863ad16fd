package org.planetesimal.internal.charts.image;

import java.util.stream.Collectors;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Quantity;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.charts.Axis;

/**
 * The ends that a user has given an axis, in its unit. An end that was not given is infinite.
 *
 * @param name "x" or "y"
 */
public record Limits(String name, double min, double max) {
  private static final double LARGEST = 1e100;

  /** Ticks have eight digits, which could not tell closer limits apart. */
  private static final double NARROWEST_SHARE = 1e-6;

  public static Limits none(String name) {
    return new Limits(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Reads two numbers, each of which may have a unit or be blank. */
  public static Limits parse(String name, String min, String max, Axis axis) {
    Limits limits =
        new Limits(
            name,
            min.isBlank() ? Double.NEGATIVE_INFINITY : value(name + "_min", min, axis, true),
            max.isBlank() ? Double.POSITIVE_INFINITY : value(name + "_max", max, axis, false));
    if (limits.hasMin()
        && limits.max - limits.min <= NARROWEST_SHARE * Math.max(1e-94, Math.abs(limits.min))) {
      throw new InvalidInputException(
          (name + "_max is '" + Cells.shown(max) + "'; it must be above " + name + "_min = ")
              + (Cells.shown(min) + (limits.max > limits.min ? ", by over a millionth." : ".")));
    }
    return limits;
  }

  boolean hasMin() {
    return Double.isFinite(min);
  }

  boolean hasMax() {
    return Double.isFinite(max);
  }

  /** Names the ends that were given, with their values. */
  String describe(Axis axis) {
    String from = hasMin() ? name + "_min = " + text(min, axis) : "";
    String to = hasMax() ? name + "_max = " + text(max, axis) : "";
    return from + (hasMin() && hasMax() ? " and " : "") + to;
  }

  static String text(double value, Axis axis) {
    return axis.unit() == Unit.YR
        ? Numbers.duration(value, 4)
        : (Numbers.rounded(value, 4) + " " + axis.unit().symbol()).strip();
  }

  private static double value(String key, String text, Axis axis, boolean isMin) {
    String bare = axis.title().endsWith("(%)") ? text.replaceFirst("%\\s*$", "") : text;
    double value = Quantity.parse(bare, axis.unit()).orElse(Double.NaN);
    boolean time = axis.unit() == Unit.YR;
    boolean zeroAllowed = time && isMin;
    boolean positive = time || axis.logarithmic() || axis.unit() == Unit.AU;
    if (Math.abs(value) <= LARGEST && (!positive || value > 0 || (zeroAllowed && value == 0))) {
      return value;
    }
    String units =
        axis.unit().alternatives().stream().map(Unit::symbol).collect(Collectors.joining(", "));
    throw new InvalidInputException(
        (key + " is '" + Cells.shown(text) + "'; on the axis " + axis.title())
            + (" it must be a number" + (zeroAllowed ? " from 0 up" : positive ? " above 0" : ""))
            + (units.isEmpty() ? ", without a unit." : ", bare or in one of " + units + "."));
  }
}
