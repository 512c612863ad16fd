package org.planetesimal.internal.charts.image;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * An axis with round ticks. A logarithmic one runs over log10 of the values, because JFreeChart's
 * own puts ticks at fractional powers of ten on a short range.
 */
final class RoundTickAxis extends NumberAxis {
  private static final long serialVersionUID = 1;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Room for one label along each axis, in units of the layout. */
  private static final double LABEL_WIDTH = 50;

  private static final double LABEL_HEIGHT = 22;

  /** Over more decades than this, the ticks between them run together. */
  private static final double MOST_SUBDIVIDED = 9;

  /** On a logarithmic range this short, ticks are evenly spaced in the value. */
  private static final double SHORT_DECADES = 0.8;

  private final boolean logarithmic;

  /** Labels count in a unit of this size, which is a power of ten. */
  private final double unitSize;

  /** Runs from one position to another, which are log10 of the values on a logarithmic axis. */
  RoundTickAxis(String title, boolean logarithmic, double low, double high, double unitSize) {
    super(title);
    this.logarithmic = logarithmic;
    this.unitSize = unitSize;
    setRange(low, high);
  }

  /** Shrinks a title that is longer than the axis, or the image's edge would cut it off. */
  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D graphics,
      Rectangle2D plot,
      Rectangle2D area,
      RectangleEdge edge,
      AxisState state) {
    Font usual = getLabelFont();
    double room = (RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight()) + 12;
    double share = room / graphics.getFontMetrics(usual).stringWidth(label);
    if (share < 1) {
      setLabelFont(usual.deriveFont((float) share * usual.getSize2D()));
    }
    return super.drawLabel(label, graphics, plot, area, edge, state);
  }

  double position(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double value(double position) {
    return logarithmic ? Math.pow(10, position) : position;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room =
        Math.max(3, across ? area.getWidth() / LABEL_WIDTH : area.getHeight() / LABEL_HEIGHT);
    TextAnchor beside =
        edge.equals(RectangleEdge.RIGHT) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : beside;
    List<NumberTick> ticks =
        logarithmic && getRange().getLength() > SHORT_DECADES
            ? decades(room, anchor)
            : evenly(room, anchor);
    // A tick at a limit must not be lost to rounding.
    Range range = Range.expand(getRange(), 1e-8, 1e-8);
    return ticks.stream().filter(tick -> range.contains(tick.getValue())).toList();
  }

  private List<NumberTick> decades(double room, TextAnchor anchor) {
    double length = getRange().getLength();
    int stride = (int) Math.ceil(length / room);
    int shift = (int) Math.round(Math.log10(unitSize));
    boolean plain = getLowerBound() - shift > -4 && getUpperBound() - shift < 5;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(getLowerBound()); power <= getUpperBound(); power++) {
      String label = plain ? text(Math.pow(10, power)) : powerOfTen(power - shift);
      ticks.add(tick(power, Math.floorMod(power - shift, stride) == 0 ? label : "", anchor));
      for (int digit = 2; digit <= 9 && length <= MOST_SUBDIVIDED; digit++) {
        boolean named = length < 2 && (digit == 2 || digit == 5);
        String between = named ? text(digit * Math.pow(10, power)) : "";
        ticks.add(tick(power + Math.log10(digit), between, anchor));
      }
    }
    return ticks;
  }

  private List<NumberTick> evenly(double room, TextAnchor anchor) {
    double low = logarithmic ? Math.pow(10, getLowerBound()) : getLowerBound();
    double high = logarithmic ? Math.pow(10, getUpperBound()) : getUpperBound();
    // A logarithmic axis crowds its upper ticks.
    double least = (high - low) / (logarithmic ? Math.min(5, room) : room) * (1 - 1e-9);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    List<NumberTick> ticks = new ArrayList<>();
    for (long count = (long) Math.ceil(low / step - 1e-9);
        count * step <= high + 1e-9 * step;
        count++) {
      double value = count * step;
      ticks.add(tick(logarithmic ? Math.log10(value) : value, text(value), anchor));
    }
    return ticks;
  }

  private static NumberTick tick(double position, String label, TextAnchor anchor) {
    TickType type = label.isEmpty() ? TickType.MINOR : TickType.MAJOR;
    return new NumberTick(type, position, label, anchor, TextAnchor.CENTER, 0);
  }

  private String text(double value) {
    BigDecimal rounded = new BigDecimal(value / unitSize, new MathContext(8)).stripTrailingZeros();
    int power = rounded.precision() - rounded.scale() - 1;
    if (power >= -3 && power < 5) {
      return rounded.toPlainString();
    }
    String mantissa = rounded.scaleByPowerOfTen(-power).toPlainString();
    return (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(power);
  }

  private static String powerOfTen(int power) {
    return Integer.toString(power)
        .chars()
        .mapToObj(sign -> sign == '-' ? "⁻" : String.valueOf(SUPERSCRIPTS.charAt(sign - '0')))
        .collect(Collectors.joining("", "10", ""));
  }
}
