/**
 * Turns the tables of a run into charts. Each kind of chart is a constant of one of four enums:
 * {@code SnapshotChart} is against radius at one time, {@code TimeChart} against time, {@code
 * MapChart} over time and distance, and {@code ComparisonChart} against observations. They read
 * {@code RunTables}, or the analysis of a disc.
 *
 * <p>A long run has too many snapshots to draw. {@code SliderSnapshots} chooses those of a page.
 *
 * <p>To add a chart, add a constant to its enum, and the growth page shows it. A constant in {@code
 * Figure.Kind} offers it as an image too.
 */
package org.planetesimal.internal.charts.run;
