package org.planetesimal.knime.dialog.analysis;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.InvalidInputException;
import org.planetesimal.charts.Figure;
import org.planetesimal.knime.dialog.Parameters;

/** Growth Figure's fields for the axes. */
abstract class FigureAxesParameters extends Parameters {
  @Layout(Axes.class)
  @Widget(
      title = "x from",
      description =
          "Where the horizontal axis starts. You may type a unit: <tt>10 Myr</tt> or <tt>800 m</tt>. A bare time is in years. If blank, a logarithmic time axis leaves out the quiet start of the run, and the figure says so.")
  @Persist(configKey = "x_min")
  @TextInputWidget(placeholder = "To fit the curves")
  @ValueReference(MinX.class)
  String minX = "";

  @Layout(Axes.class)
  @Widget(title = "x to", description = "Where the horizontal axis ends.")
  @Persist(configKey = "x_max")
  @TextInputWidget(placeholder = "To fit the curves")
  @ValueReference(MaxX.class)
  String maxX = "";

  @Layout(Axes.class)
  @Widget(title = "y from", description = "Where the vertical axis starts.")
  @Persist(configKey = "y_min")
  @TextInputWidget(placeholder = "To fit the curves")
  @ValueReference(MinY.class)
  String minY = "";

  @Layout(Axes.class)
  @Widget(title = "y to", description = "Where the vertical axis ends.")
  @Persist(configKey = "y_max")
  @TextInputWidget(placeholder = "To fit the curves")
  @ValueReference(MaxY.class)
  String maxY = "";

  @Layout(Axes.class)
  @Widget(
      title = "Linear time axis",
      description =
          "Draws time on a linear scale. With neither this nor the next, a chart against time takes the scale that its curves fill best.")
  @Persist(configKey = "linear_time")
  @ValueReference(LinearTime.class)
  boolean linearTime;

  @Layout(Axes.class)
  @Widget(title = "Logarithmic time axis", description = "Draws time on a logarithmic scale.")
  @Persist(configKey = "log_time")
  @ValueReference(LogTime.class)
  boolean logTime;

  @Layout(Axes.class)
  @Widget(
      title = "Name of the x axis",
      description = "Your own name for the horizontal axis. The unit is added.",
      advanced = true)
  @Persist(configKey = "x_label")
  @TextInputWidget(placeholder = "The usual name")
  String labelX = "";

  @Layout(Axes.class)
  @Widget(
      title = "Name of the y axis",
      description = "The same for the vertical axis.",
      advanced = true)
  @Persist(configKey = "y_label")
  @TextInputWidget(placeholder = "The usual name")
  String labelY = "";

  /** Returns the warnings, or refuses axes that this chart cannot have. */
  final List<String> checkAxes(Figure.Kind kind) {
    Figure.checkLimits(kind, minX, maxX, minY, maxY);
    if (linearTime && logTime) {
      throw new InvalidInputException(
          "linear_time and log_time are both on; choose one, or neither for the scale that suits.");
    }
    String scale = linearTime ? "linear_time" : "log_time";
    return (linearTime || logTime) && !kind.isAgainstTime()
        ? List.of(scale + " has no effect, as this chart has no time axis.")
        : List.of();
  }

  final Figure withAxes(Figure figure) {
    return figure
        .withLinearTime(linearTime)
        .withLogTime(logTime)
        .withLimits(minX, maxX, minY, maxY)
        .withAxisLabels(labelX, labelY);
  }

  @Section(title = "Axes")
  interface Axes {}

  interface MinX extends ParameterReference<String> {}

  interface MaxX extends ParameterReference<String> {}

  interface MinY extends ParameterReference<String> {}

  interface MaxY extends ParameterReference<String> {}

  interface LinearTime extends ParameterReference<Boolean> {}

  interface LogTime extends ParameterReference<Boolean> {}
}
