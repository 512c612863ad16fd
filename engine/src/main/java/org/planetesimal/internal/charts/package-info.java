/**
 * What a chart is, whoever draws it. A {@code Chart} has two {@code Axis} objects and some {@code
 * Series}, its curves. A map has a {@code DiscMap} of colours in their place, and a {@code
 * Timeline} lists the positions of a page's time slider.
 *
 * <p>A chart is described once, and can then be drawn in two ways, so that a view and a figure for
 * a paper show the same curves. The sub-packages use this package, and otherwise only those named:
 *
 * <ul>
 *   <li>{@code run} turns the tables of a run into charts.
 *   <li>{@code html} draws charts in a browser, on a page with text and tables.
 *   <li>{@code image} draws a chart as SVG, PNG or PDF, without a browser.
 *   <li>{@code pages} composes the pages that users see, with {@code run} and {@code html}.
 *   <li>{@code figure} chooses the curves of an image, from {@code run} and {@code pages}.
 * </ul>
 *
 * <p>Users reach all of this through {@code org.planetesimal.charts}.
 */
package org.planetesimal.internal.charts;
