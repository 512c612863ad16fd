package org.planetesimal.internal.charts;

/**
 * An axis, which fits itself to the data.
 *
 * @param title the quantity and its unit
 * @param logarithmic whether it starts as logarithmic, which hides values that are not positive
 * @param switchable whether the reader may change that
 */
public record Axis(String title, boolean logarithmic, boolean switchable) {
  public static Axis log(String title) {
    return new Axis(title, true, false);
  }

  public static Axis linear(String title) {
    return new Axis(title, false, false);
  }

  /** Adds a button that changes between a logarithmic and a linear scale. */
  public Axis withSwitch() {
    return new Axis(title, logarithmic, true);
  }
}
