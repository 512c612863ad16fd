package org.planetesimal.internal.charts.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;

/** Lays a {@link Chart} out for JFreeChart, in a journal's style: a box, inward ticks, no grid. */
final class PlotLayout {
  private static final float LINE_WIDTH = 1.4f;
  private static final Stroke FRAME = new BasicStroke(0.8f);
  private static final Shape DOT = new Ellipse2D.Double(-1.8, -1.8, 3.6, 3.6);
  private static final Shape RING = new Ellipse2D.Double(-3, -3, 6, 6);
  private static final Shape TRIANGLE = ShapeUtils.createUpTriangle(3);

  /** For a legend entry's line, and the margins, in units of the layout. */
  private static final double KEY_ROOM = 44;

  private final Chart chart;
  private final Viewport viewport;
  private final Font font;
  private final Graphics2D graphics;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final LegendItemCollection colourKey = new LegendItemCollection();
  private final LegendItemCollection styleKey = new LegendItemCollection();
  private final Set<String> named = new HashSet<>();
  private final Set<String> explained = new HashSet<>();

  PlotLayout(Chart chart, AxisChoices axes, Font font, Graphics2D graphics) {
    this.chart = chart;
    this.font = font;
    this.graphics = graphics;
    viewport = new Viewport(chart, axes);
  }

  /** Takes lines of small print for the foot of the image, and the image's width. */
  JFreeChart figure(String title, List<String> notes, double width) {
    DiscMap map = chart.map();
    JFreeChart figure = assemble(title, map == null ? curves() : colours(map));
    Font small = font.deriveFont(0.9f * font.getSize2D());
    double widest = 1;
    for (int item = 0; item < colourKey.getItemCount(); item++) {
      String label = colourKey.get(item).getLabel();
      widest = Math.max(widest, graphics.getFontMetrics(small).stringWidth(label));
    }
    float share = (float) Math.min(1, (width - KEY_ROOM) / widest);
    figure.getLegend().setItemFont(small.deriveFont(share * small.getSize2D()));
    for (String note : Stream.concat(notes.stream(), Stream.of(viewport.omission)).toList()) {
      if (!note.isEmpty()) {
        TextTitle line = new TextTitle(note, small);
        line.setPosition(RectangleEdge.BOTTOM);
        figure.addSubtitle(0, line);
      }
    }
    return figure;
  }

  private XYPlot curves() {
    List<String> names = chart.series().stream().map(Series::name).distinct().toList();
    for (Series curve : viewport.curves) {
      add(curve, colour(names.indexOf(curve.name()), names.size()));
    }
    for (String name : names) {
      if (!named.contains(name)) {
        boolean cut =
            viewport.whole.stream().anyMatch(c -> c.name().equals(name) && !c.points().isEmpty());
        String why = cut ? ": outside the limits" : ": nothing to show";
        colourKey.add(key(name + why, Style.LINE, Color.WHITE));
      }
    }
    // One kind of line needs no key, but dots on a line do.
    if (styleKey.getItemCount() > 1
        || chart.series().stream().anyMatch(c -> c.style() == Style.DOTS)) {
      colourKey.addAll(styleKey);
    }
    renderer.setDrawSeriesLineAsPath(true);
    XYPlot plot = new XYPlot(data, styled(viewport.x), styled(viewport.y), renderer);
    plot.setNoDataMessage("Nothing to show");
    plot.setNoDataMessageFont(font);
    plot.setInsets(new RectangleInsets(8, 2, 0, 18));
    return plot;
  }

  private void add(Series curve, Color colour) {
    if (curve.points().isEmpty()) {
      return;
    }
    int index = data.getSeriesCount();
    XYSeries points = new XYSeries(index, false);
    curve.points().forEach(point -> points.add(point.x(), point.y(), false));
    data.addSeries(points);
    Style style = curve.style();
    boolean marked = !style.isJoined() || style == Style.LINE_AND_DOTS;
    boolean lone = points.getItemCount() == 1;
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesStroke(index, stroke(style));
    renderer.setSeriesLinesVisible(index, style.isJoined());
    renderer.setSeriesShapesVisible(index, marked || lone);
    renderer.setSeriesShape(index, marked ? marker(style) : RING);
    renderer.setSeriesShapesFilled(index, style != Style.DASHED);
    addBars(curve, colour);
    if (named.add(curve.name())) {
      colourKey.add(key(curve.name(), curve.detail().isEmpty() ? style : Style.LINE, colour));
    }
    if (!curve.detail().isEmpty() && explained.add(curve.detail())) {
      styleKey.add(key(curve.detail(), style, Color.GRAY));
    }
  }

  /** An end that the axis cannot show runs to its edge. */
  private void addBars(Series curve, Color colour) {
    Range range = viewport.y.getRange();
    for (int index = 0; index < curve.bars().size(); index++) {
      double x = curve.points().get(index).x();
      Series.Bar bar = curve.bars().get(index);
      renderer.addAnnotation(
          new XYLineAnnotation(
              x, range.constrain(bar.low()), x, range.constrain(bar.high()), FRAME, colour));
    }
  }

  private XYPlot colours(DiscMap map) {
    MapPainter colours = new MapPainter(map, viewport);
    XYPlot plot = new XYPlot(data, outward(viewport.x), outward(viewport.y), renderer);
    plot.addAnnotation(colours);
    if (map.hasDoubts()) {
      colourKey.add(MapPainter.hatchKey());
    }
    outward(colours.scale);
    plot.setInsets(new RectangleInsets(8, 2, 0, colours.barRoom(graphics)));
    return plot;
  }

  private JFreeChart assemble(String title, XYPlot plot) {
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(FRAME);
    plot.setFixedLegendItems(colourKey);

    JFreeChart figure = new JFreeChart(null, font, plot, true);
    figure.setBackgroundPaint(Color.WHITE);
    figure.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
    if (!title.isEmpty()) {
      figure.setTitle(new TextTitle(title, font.deriveFont(Font.BOLD)));
      figure.getTitle().setPadding(6, 4, 0, 4);
    }
    return figure;
  }

  private RoundTickAxis styled(RoundTickAxis axis) {
    axis.setLabelFont(font);
    axis.setTickLabelFont(font);
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkStroke(FRAME);
    axis.setTickMarkInsideLength(5);
    axis.setTickMarkOutsideLength(0);
    axis.setMinorTickMarksVisible(true);
    axis.setMinorTickMarkInsideLength(2.5f);
    axis.setMinorTickMarkOutsideLength(0);
    return axis;
  }

  /** Colours would cover ticks that point inward. */
  private RoundTickAxis outward(RoundTickAxis axis) {
    styled(axis).setTickMarkInsideLength(0);
    axis.setTickMarkOutsideLength(3);
    axis.setMinorTickMarkInsideLength(0);
    axis.setMinorTickMarkOutsideLength(1.5f);
    return axis;
  }

  private Color colour(int rank, int count) {
    if (!chart.isOrdered()) {
      return Color.decode(Palette.DISTINCT.get(rank % Palette.DISTINCT.size()));
    }
    return Palette.between(Palette.ORDERED, rank / Math.max(1.0, count - 1));
  }

  private static LegendItem key(String label, Style style, Color colour) {
    return !style.isJoined()
        ? new LegendItem(label, null, null, null, marker(style), colour)
        : new LegendItem(
            label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke(style), colour);
  }

  private static Shape marker(Style style) {
    return style == Style.TRIANGLES ? TRIANGLE : DOT;
  }

  private static Stroke stroke(Style style) {
    float[] dashes =
        switch (style) {
          case DASHED -> new float[] {5, 3};
          case DOTTED -> new float[] {1.5f, 2};
          case DASH_DOTTED -> new float[] {6, 2, 1.5f, 2};
          default -> null;
        };
    return new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
