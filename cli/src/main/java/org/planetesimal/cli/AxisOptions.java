package org.planetesimal.cli;

import org.planetesimal.charts.Figure;
import picocli.CommandLine.Option;

/** The flags for a figure's axes. */
final class AxisOptions {
  @Option(
      names = "--linear-time",
      description = "Makes the time axis linear. Default: the scale that the curves fill best.")
  private boolean linearTime;

  @Option(names = "--log-time", description = "Makes the time axis logarithmic.")
  private boolean logTime;

  @Option(
      names = "--x-min",
      paramLabel = "VALUE",
      description = "Start of the horizontal axis, as in 10Myr or 800m.")
  private String minX = "";

  @Option(names = "--x-max", paramLabel = "VALUE", description = "End of the horizontal axis.")
  private String maxX = "";

  @Option(names = "--y-min", paramLabel = "VALUE", description = "Start of the vertical axis.")
  private String minY = "";

  @Option(names = "--y-max", paramLabel = "VALUE", description = "End of the vertical axis.")
  private String maxY = "";

  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      description = "Name of the horizontal axis; the unit is added.")
  private String labelX = "";

  @Option(
      names = "--y-label",
      paramLabel = "TEXT",
      description = "Name of the vertical axis; the unit is added.")
  private String labelY = "";

  Figure applyTo(Figure figure, Figure.Kind kind, Terminal terminal) {
    if (linearTime != logTime && !kind.isAgainstTime()) {
      terminal.warning(
          (linearTime ? "--linear-time" : "--log-time")
              + " has no effect, as this chart has no time axis.");
    }
    return figure
        .withLinearTime(linearTime)
        .withLogTime(logTime)
        .withLimits(minX, maxX, minY, maxY)
        .withAxisLabels(labelX, labelY);
  }
}
