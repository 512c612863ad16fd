/**
 * Draws a chart as SVG or PNG without a browser. {@code FigureImage} makes the file, from the
 * JFreeChart plot that {@code PlotLayout} builds. {@code RoundTickAxis} and {@code MapPainter}
 * stand in where JFreeChart's own axes and colour bar would not suit a paper.
 */
package org.planetesimal.internal.charts.image;
