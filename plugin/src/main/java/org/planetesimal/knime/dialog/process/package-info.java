/**
 * The dialogs of the nodes that add a process: Coagulate, Velocity Evolve and Fragment.
 *
 * <p>A stage is one run of some processes to a stop rule. A node either joins the upstream stage,
 * whose stop rule then applies, or begins a new one with its own. {@link StopRuleParameters} has
 * the stop rule, {@link ProcessParameters} adds that choice, and each node's class adds the fields
 * of its physics. {@link StageNotice} tells the user whose stop rule applies.
 */
package org.planetesimal.knime.dialog.process;
