package org.planetesimal.internal.charts;

import org.planetesimal.internal.Unit;

/**
 * An axis, which fits itself to the data.
 *
 * @param title the quantity, and then its unit in brackets; "(yr)" gives way to a unit that suits
 * @param logarithmic whether it starts as logarithmic, which hides values that are not positive
 * @param switchable whether the reader may change that
 * @param unit that of the values, for limits that name another
 */
public record Axis(String title, boolean logarithmic, boolean switchable, Unit unit) {
  public Axis(String title, boolean logarithmic, boolean switchable) {
    this(title, logarithmic, switchable, Unit.NONE);
  }

  public static Axis log(String title) {
    return new Axis(title, true, false);
  }

  public static Axis linear(String title) {
    return new Axis(title, false, false);
  }

  /** The time of a run, on the scale that {@link TimeScale} finds for the chart. */
  public static Axis time() {
    return new Axis("Time (yr)", true, true, Unit.YR);
  }

  /** Adds a button that changes between a logarithmic and a linear scale. */
  public Axis withSwitch() {
    return new Axis(title, logarithmic, true, unit);
  }

  public Axis in(Unit ofValues) {
    return new Axis(title, logarithmic, switchable, ofValues);
  }
}
