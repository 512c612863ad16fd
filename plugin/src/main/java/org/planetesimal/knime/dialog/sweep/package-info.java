/**
 * The dialog of Parameter Sweep, which runs and analyses a model for each row of a table.
 *
 * <p>It inherits the stop rule of the process nodes, and takes its fields for milestones and for
 * the comparison from the nodes in {@code analysis}.
 */
package org.planetesimal.knime.dialog.sweep;
