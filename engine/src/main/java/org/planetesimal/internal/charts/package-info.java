/**
 * Builds self-contained HTML pages of text, tables and charts. A {@link
 * org.planetesimal.internal.charts.Page} holds each chart as JSON, which the scripts among this
 * package's resources draw with Apache ECharts. The Figure classes draw the same charts with
 * JFreeChart. All text is escaped; none is taken as markup.
 */
package org.planetesimal.internal.charts;
