/**
 * Grows small bodies into planets in one annulus or a disc of them, after Kenyon and Luu 1998.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with(Setting.RADIUS_KM, "8 km").with(Setting.SEED, 7);
 * Ensemble grown = Ensemble.start(settings).evolve(settings);
 * Table summary = Analysis.of(grown).summary();
 * System.out.println(summary.number(0, "time_to_1000km_yr"));
 * }</pre>
 *
 * <p>Data goes one way: {@link org.planetesimal.Settings} make an {@link
 * org.planetesimal.Ensemble}, each stage makes a new one with a longer history, and {@link
 * org.planetesimal.Analysis} turns that into tables. All of them are immutable and may be shared
 * between threads.
 */
package org.planetesimal;
