package org.planetesimal.internal.observed;

import java.util.function.DoubleUnaryOperator;

/**
 * The observed bodies with H_r above {@code from} and up to {@code to}.
 *
 * @param from minus infinity in a bin that is open
 * @param number the bodies in the whole population; of a catalogue, those that it lists
 * @param error its standard error; NaN for a catalogue
 */
public record MagnitudeBin(double from, double to, double number, double error) {
  /** Returns the number in this bin, given the number brighter than any magnitude. */
  public double within(DoubleUnaryOperator brighterThan) {
    return brighterThan.applyAsDouble(to)
        - (Double.isInfinite(from) ? 0 : brighterThan.applyAsDouble(from));
  }
}
