/**
 * Chooses and names the curves of an image, which has no slider and may overlay several runs.
 * {@code FigureCurves} and {@code ComparisonCurves} make the chart. {@code Overlay} and {@code
 * SnapshotTimes} see to it that unlike runs, or unlike times, are not shown as like.
 */
package org.planetesimal.internal.charts.figure;
