/**
 * Writes an HTML page that needs no other file and no network. {@code Page} appends text, tables
 * and charts from top to bottom. Each chart goes in as JSON, from {@code ChartJson}, and the
 * scripts among this package's resources draw it with Apache ECharts; page.js is where they start.
 * {@code Assets} copies those scripts into the page.
 *
 * <p>All text is escaped, so none that a user gives is taken as markup.
 */
package org.planetesimal.internal.charts.html;
