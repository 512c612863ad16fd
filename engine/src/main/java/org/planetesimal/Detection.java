package org.planetesimal;

import org.jspecify.annotations.Nullable;

/**
 * One observed body, or a number of like ones.
 *
 * @param measure what {@code value} is
 * @param bias the chance that the survey finds such a body; null in a catalogue
 * @param cold whether it counts when the cold population is compared
 * @param hot whether it counts when the hot one is
 * @param number how many such bodies were seen; they stand for number / bias
 * @param numberError the standard error of that number; if null, its square root
 */
public record Detection(
    Measure measure,
    double value,
    @Nullable Double bias,
    boolean cold,
    boolean hot,
    double number,
    @Nullable Double numberError) {
  /** How a body's size is known. */
  public enum Measure {
    /** Absolute magnitude in the r band. */
    H_R,
    /** Absolute magnitude in the V band. */
    H_V,
    RADIUS_KM
  }

  /** Refuses values that no body can have, such as the 99 that stands for an unknown magnitude. */
  public Detection {
    if (measure == Measure.RADIUS_KM) {
      Setting.RADIUS_KM.check(value);
    } else {
      new Domain.Range(-10, 40).check("The absolute magnitude", value);
    }
    new Domain.Range(1e-15, 1).check("The bias, a chance of detection,", bias);
    new Domain.Range(1e-15, 1e12).check("number", number);
    new Domain.Range(1e-6 * number, 1e15).check("number_error", numberError);
    if (numberError != null && bias == null) {
      throw new InvalidInputException(
          "A number with a number_error needs a bias; give 1 if it is already corrected.");
    }
  }

  /** Makes one body. */
  public Detection(
      Measure measure, double value, @Nullable Double bias, boolean cold, boolean hot) {
    this(measure, value, bias, cold, hot, 1, null);
  }
}
