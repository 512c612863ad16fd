/**
 * Composes the pages that KNIME's views and the command line's reports show: {@code GrowthPage} for
 * a run, {@code EnsemblePage} for a port, and {@code SweepPage} for a sweep.
 *
 * <p>A section adds to such a page. {@code DiscSection} adds a disc's maps and annuli, {@code
 * ComparisonSection} one model against the observations, and {@code RankingSection} a sweep's best
 * models against them.
 */
package org.planetesimal.internal.charts.pages;
