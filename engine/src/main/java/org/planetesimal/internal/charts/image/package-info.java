/**
 * Draws a chart as SVG, PNG or PDF without a browser. {@code FigureImage} makes the file, from the
 * JFreeChart plot that {@code PlotLayout} builds within a {@code Viewport}. {@code RoundTickAxis}
 * and {@code MapPainter} stand in where JFreeChart's own axes and colour bar would not suit a
 * paper.
 */
package org.planetesimal.internal.charts.image;
