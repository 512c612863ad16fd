package org.planetesimal.validation.harness;

import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.runs.Estimate;

/**
 * What a row is compared with.
 *
 * @param reference the published or exact value, as printed; may be empty
 * @param band the values that pass, as printed; empty if the row is only reported
 */
public record Target(String reference, String band, double low, double high) {
  public static Target within(double reference, double percent) {
    double margin = Math.abs(reference) * percent / 100;
    return new Target(
        text(reference), "±" + text(percent) + "%", reference - margin, reference + margin);
  }

  public static Target between(String reference, double low, double high) {
    return new Target(reference, text(low) + " to " + text(high), low, high);
  }

  /** Takes the source's own range as the band. */
  public static Target published(double low, double high) {
    return between(text(low) + " to " + text(high), low, high);
  }

  public static Target plusOrMinus(double reference, double margin) {
    return new Target(text(reference), "±" + text(margin), reference - margin, reference + margin);
  }

  public static Target byFactor(double reference, double factor) {
    return new Target(
        text(reference), "factor " + text(factor), reference / factor, reference * factor);
  }

  public static Target atLeast(String reference, double low) {
    return new Target(reference, "≥ " + text(low), low, Double.POSITIVE_INFINITY);
  }

  public static Target atMost(String reference, double high) {
    return new Target(reference, "≤ " + text(high), Double.NEGATIVE_INFINITY, high);
  }

  public static Target noBand(String reference) {
    return new Target(reference, "", Double.NaN, Double.NaN);
  }

  public boolean hasBand() {
    return !band.isEmpty();
  }

  public boolean admits(double value) {
    return Double.isFinite(value) && low <= value && value <= high;
  }

  /**
   * Tells whether an estimate is precise enough to be judged: its error is at most half of the
   * band's margin, or it lies three errors outside. A one-sided band's margin runs from the value
   * to its end.
   */
  public boolean decides(Estimate estimate) {
    double error = estimate.standardError();
    double outside = Math.max(low - estimate.value(), estimate.value() - high);
    double margin = Double.isFinite(high - low) ? (high - low) / 2 : Math.abs(outside);
    return Double.isNaN(error) || error <= margin / 2 || outside >= 3 * error;
  }

  private static String text(double value) {
    return Numbers.rounded(value, 6);
  }
}
