package org.planetesimal.internal.charts.image;

import org.planetesimal.InvalidInputException;

/**
 * What a user has chosen for a figure's axes.
 *
 * @param xLabel takes the place of the quantity's name, unless it is empty
 */
public record AxisChoices(Limits x, Limits y, Time time, String xLabel, String yLabel) {
  public static final AxisChoices NONE =
      new AxisChoices(Limits.none("x"), Limits.none("y"), Time.AUTO, "", "");

  /** The scale of a time axis. */
  public enum Time {
    AUTO,
    LINEAR,
    LOG
  }

  public AxisChoices withLimits(Limits alongX, Limits alongY) {
    return new AxisChoices(alongX, alongY, time, xLabel, yLabel);
  }

  public AxisChoices withLabels(String alongX, String alongY) {
    return new AxisChoices(x, y, time, alongX, alongY);
  }

  /** Chooses a scale, or else takes that choice back. */
  public AxisChoices withTime(Time scale, boolean chosen) {
    if (chosen && time != Time.AUTO && time != scale) {
      throw new InvalidInputException(
          "linear_time and log_time are both on; choose one, or neither for the scale that suits.");
    }
    return new AxisChoices(x, y, chosen ? scale : time == scale ? Time.AUTO : time, xLabel, yLabel);
  }
}
