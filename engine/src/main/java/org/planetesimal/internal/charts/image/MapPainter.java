package org.planetesimal.internal.charts.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Palette;

/** Paints a {@link DiscMap} into a figure's plot, and its scale of colours to the right of it. */
@SuppressWarnings("serial") // JFreeChart's classes are serialisable; no figure is serialised
final class MapPainter extends AbstractXYAnnotation {
  private static final double TITLE_ROOM = 34;
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 10;
  private static final double HATCH_SPACING = 6;
  private static final int COLUMNS = 300;

  /** Neighbours of one shade are drawn as one rectangle, which keeps an SVG small. */
  private static final int SHADES = 64;

  /** Rectangles reach this far under their neighbours, or seams would show between them. */
  private static final double OVERLAP = 1;

  final RoundTickAxis scale;
  private final RoundTickAxis time;
  private final RoundTickAxis distance;
  private final DiscMap map;

  MapPainter(DiscMap map, Viewport viewport) {
    this.map = map;
    time = viewport.x;
    distance = viewport.y;
    scale = new RoundTickAxis(map.quantity(), true, map.low(), map.high(), 1);
  }

  /** Returns the width of the bar of colours with its labels and title, in units of the layout. */
  double barRoom(Graphics2D graphics) {
    FontMetrics letters = graphics.getFontMetrics(scale.getTickLabelFont());
    Rectangle2D tallest = new Rectangle2D.Double(0, 0, 1, 1000);
    return BAR_GAP
        + BAR_WIDTH
        + TITLE_ROOM
        + scale.refreshTicks(graphics, new AxisState(), tallest, RectangleEdge.RIGHT).stream()
            .mapToDouble(tick -> letters.stringWidth(tick.getText()))
            .max()
            .orElse(0);
  }

  static LegendItem hatchKey() {
    return new LegendItem(
        "Hatched: the estimate is doubtful",
        null,
        null,
        null,
        new Line2D.Double(-4, 4, 4, -4),
        new BasicStroke(0.6f),
        Color.GRAY);
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D whole,
      ValueAxis domain,
      ValueAxis range,
      int rendererIndex,
      @Nullable PlotRenderingInfo info) {
    Graphics2D canvas = (Graphics2D) graphics.create();
    Rectangle2D area = covered(whole);
    canvas.clip(area);
    double[] profileIndices = new double[COLUMNS];
    Arrays.setAll(
        profileIndices,
        column ->
            map.profileIndex(
                time.value(
                    time.java2DToValue(x(area, column + 0.5), whole, RectangleEdge.BOTTOM))));
    Path2D doubtful = new Path2D.Double();
    for (int annulus = map.edgesAu().size() - 2; annulus >= 0; annulus--) {
      double top = y(whole, annulus + 1);
      Rectangle2D strip =
          new Rectangle2D.Double(area.getX(), top, area.getWidth(), y(whole, annulus) - top)
              .createIntersection(area);
      if (!strip.isEmpty()) {
        paintAnnulus(canvas, strip, annulus, profileIndices, doubtful);
      }
    }
    if (doubtful.getCurrentPoint() != null) {
      hatch(canvas, area, doubtful);
    }
    canvas.dispose();
    // In a PDF, only the graphics that set the plot's clip can lift it.
    Shape clip = graphics.getClip();
    graphics.setClip(null);
    paintBar(graphics, plot, whole);
    graphics.setClip(clip);
  }

  /** Returns the part of the plot that the run covers, as the user's limits may reach beyond it. */
  private Rectangle2D covered(Rectangle2D whole) {
    double from = Math.max(time.getLowerBound(), time.position(map.startYr(false)));
    double left = time.valueToJava2D(from, whole, RectangleEdge.BOTTOM);
    double right = time.valueToJava2D(time.position(map.endYr()), whole, RectangleEdge.BOTTOM);
    double top = y(whole, map.edgesAu().size() - 1);
    return new Rectangle2D.Double(left, top, right - left, y(whole, 0) - top)
        .createIntersection(whole);
  }

  private void paintAnnulus(
      Graphics2D canvas, Rectangle2D area, int annulus, double[] profileIndices, Path2D doubtful) {
    double top = area.getY();
    double height = area.getHeight();
    int shadeFrom = 0;
    int doubtFrom = 0;
    for (int next = 1; next <= COLUMNS; next++) {
      long shade = shade(annulus, profileIndices[next - 1]);
      if (next == COLUMNS || shade(annulus, profileIndices[next]) != shade) {
        double left = x(area, shadeFrom);
        canvas.setPaint(Palette.between(map.colours(), shade / (double) SHADES));
        canvas.fill(
            new Rectangle2D.Double(left, top, x(area, next) - left + OVERLAP, height + OVERLAP));
        shadeFrom = next;
      }
      boolean doubt = map.isDoubtful(annulus, profileIndices[next - 1]);
      if (next == COLUMNS || map.isDoubtful(annulus, profileIndices[next]) != doubt) {
        double left = x(area, doubtFrom);
        if (doubt) {
          doubtful.append(new Rectangle2D.Double(left, top, x(area, next) - left, height), false);
        }
        doubtFrom = next;
      }
    }
  }

  private long shade(int annulus, double profileIndex) {
    return Math.round(SHADES * map.level(annulus, profileIndex));
  }

  private static void hatch(Graphics2D canvas, Rectangle2D area, Path2D region) {
    Path2D lines = new Path2D.Double();
    for (int line = 0; line * HATCH_SPACING < area.getWidth() + area.getHeight(); line++) {
      double x = area.getX() + line * HATCH_SPACING;
      lines.append(new Line2D.Double(x, area.getY(), x - area.getHeight(), area.getMaxY()), false);
    }
    canvas.clip(region);
    canvas.setPaint(Color.GRAY);
    canvas.setStroke(new BasicStroke(0.4f));
    canvas.draw(lines);
  }

  /**
   * JFreeChart's own bar stands beside the whole plot, axes and all, and not level with the map.
   */
  private void paintBar(Graphics2D canvas, XYPlot plot, Rectangle2D area) {
    Rectangle2D bar =
        new Rectangle2D.Double(area.getMaxX() + BAR_GAP, area.getY(), BAR_WIDTH, area.getHeight());
    for (int shade = 0; shade <= SHADES; shade++) {
      double height = bar.getHeight() * Math.min(1, 1 - (shade - 0.5) / SHADES);
      canvas.setPaint(Palette.between(map.colours(), shade / (double) SHADES));
      canvas.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), BAR_WIDTH, height));
    }
    scale.setPlot(plot);
    scale.draw(canvas, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
  }

  private static double x(Rectangle2D area, double column) {
    return area.getX() + area.getWidth() * column / COLUMNS;
  }

  private double y(Rectangle2D area, int edge) {
    return distance.valueToJava2D(
        distance.position(map.edgesAu().get(edge)), area, RectangleEdge.LEFT);
  }
}
