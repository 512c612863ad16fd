/**
 * When a setting has an effect: {@code kernel_time_yr}, say, only with a test kernel.
 *
 * <p>Each {@link Condition} gives the settings that it governs, the words for a warning, and a
 * {@link Formula}. The engine evaluates the formula to warn of a setting without effect. The KNIME
 * dialogs translate the same formula into the rule that hides the setting's field.
 */
package org.planetesimal.internal.conditions;
