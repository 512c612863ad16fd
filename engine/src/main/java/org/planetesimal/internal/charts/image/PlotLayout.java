package org.planetesimal.internal.charts.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.DiscMap;
import org.planetesimal.internal.charts.Palette;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;

/** Lays a {@link Chart} out for JFreeChart, in a journal's style: a box, inward ticks, no grid. */
final class PlotLayout {
  private static final float LINE_WIDTH = 1.4f;
  private static final Stroke FRAME = new BasicStroke(0.8f);
  private static final Shape DOT = new Ellipse2D.Double(-1.8, -1.8, 3.6, 3.6);
  private static final Shape RING = new Ellipse2D.Double(-3, -3, 6, 6);

  private final Chart chart;
  private final Font font;
  private final boolean logX;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final LegendItemCollection colourKey = new LegendItemCollection();
  private final LegendItemCollection styleKey = new LegendItemCollection();
  private final Set<String> named = new HashSet<>();
  private final Set<String> explained = new HashSet<>();

  private PlotLayout(Chart chart, Font font, boolean linearTime) {
    this.chart = chart;
    this.font = font;
    logX = chart.x().logarithmic() && !(linearTime && chart.x().switchable());
  }

  static JFreeChart of(Chart chart, Font font, String title, boolean linearTime) {
    PlotLayout plot = new PlotLayout(chart, font, linearTime);
    DiscMap map = chart.map();
    if (map != null) {
      return plot.assemble(title, map);
    }
    List<String> names = chart.series().stream().map(Series::name).distinct().toList();
    for (Series curve : chart.series()) {
      plot.add(curve, plot.colour(names.indexOf(curve.name()), names.size()));
    }
    for (String name : names) {
      if (!plot.named.contains(name)) {
        plot.colourKey.add(key(name + ": nothing to show", Style.LINE, Color.WHITE));
      }
    }
    return plot.assemble(title);
  }

  private void add(Series curve, Color colour) {
    int index = data.getSeriesCount();
    XYSeries points = new XYSeries(index, false);
    for (Point point : curve.points()) {
      double x = logX ? Math.log10(point.x()) : point.x();
      double y = chart.y().logarithmic() ? Math.log10(point.y()) : point.y();
      if (Double.isFinite(x) && Double.isFinite(y)) {
        points.add(x, y, false);
        xs.accept(x);
        ys.accept(y);
      }
    }
    if (points.isEmpty()) {
      return;
    }
    data.addSeries(points);
    boolean dots = curve.style() == Style.DOTS;
    boolean lone = points.getItemCount() == 1;
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesStroke(index, stroke(curve.style()));
    renderer.setSeriesLinesVisible(index, !dots);
    renderer.setSeriesShapesVisible(index, dots || lone);
    renderer.setSeriesShape(index, lone ? RING : DOT);
    renderer.setSeriesShapesFilled(index, curve.style() != Style.DASHED);
    if (named.add(curve.name())) {
      colourKey.add(
          key(curve.name(), curve.detail().isEmpty() ? curve.style() : Style.LINE, colour));
    }
    if (!curve.detail().isEmpty() && explained.add(curve.detail())) {
      styleKey.add(key(curve.detail(), curve.style(), Color.GRAY));
    }
  }

  private JFreeChart assemble(String title) {
    renderer.setDrawSeriesLineAsPath(true);
    XYPlot plot =
        new XYPlot(
            data,
            styled(new RoundTickAxis(chart.x().title(), logX, xs)),
            styled(new RoundTickAxis(chart.y().title(), chart.y().logarithmic(), ys)),
            renderer);
    plot.setNoDataMessage("Nothing to show");
    plot.setNoDataMessageFont(font);
    return assemble(title, plot);
  }

  private JFreeChart assemble(String title, DiscMap map) {
    MapPainter colours = new MapPainter(chart, map, logX);
    XYPlot plot = new XYPlot(data, outward(colours.time), outward(colours.distance), renderer);
    plot.addAnnotation(colours);
    if (map.hasDoubts()) {
      colourKey.add(MapPainter.hatchKey());
    }
    JFreeChart figure = assemble(title, plot);
    plot.setInsets(new RectangleInsets(8, 2, 0, MapPainter.BAR_ROOM));
    outward(colours.scale);
    return figure;
  }

  private JFreeChart assemble(String title, XYPlot plot) {
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(FRAME);
    plot.setInsets(new RectangleInsets(8, 2, 0, 14));
    // One kind of line needs no key, but dots on a line do.
    if (styleKey.getItemCount() > 1
        || chart.series().stream().anyMatch(c -> c.style() == Style.DOTS)) {
      colourKey.addAll(styleKey);
    }
    plot.setFixedLegendItems(colourKey);

    JFreeChart figure = new JFreeChart(null, font, plot, true);
    figure.setBackgroundPaint(Color.WHITE);
    figure.getLegend().setItemFont(font.deriveFont(0.9f * font.getSize2D()));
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
    return style == Style.DOTS
        ? new LegendItem(label, null, null, null, DOT, colour)
        : new LegendItem(
            label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke(style), colour);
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
