/**
 * The dialogs of the nodes that read an ensemble and leave it unchanged: Analyse Growth, Compare
 * with Observations and Growth Figure.
 *
 * <p>The fields of the first two are settings of the engine, which Parameter Sweep offers too.
 * Those of Growth Figure are not, so {@link GrowthFigureParameters} checks them itself.
 */
package org.planetesimal.knime.dialog.analysis;
