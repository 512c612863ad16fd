/**
 * The kinds of field in a dialog, and when a field is shown.
 *
 * <p>KNIME's annotations can name only classes, so each field has a small class of its own, nested
 * in the parameters class that declares the field:
 *
 * <pre>
 * &#64;Widget(title = "Kernel time (yr)", description = "…")
 * &#64;Persist(configKey = "kernel_time_yr")
 * &#64;TextInputWidget(patternValidationProvider = KernelTime.class)
 * &#64;ValueReference(KernelTime.class)
 * &#64;Effect(predicate = KernelTime.class, type = EffectType.SHOW)
 * String kernelTimeYr = Setting.KERNEL_TIME_YR.defaultText();
 *
 * static final class KernelTime extends NumberField {}
 * </pre>
 *
 * <p>That class is a {@link NumberField}, {@link ChoiceField} or {@link SwitchField}, and learns
 * its setting from the key. With the {@code Effect} line, the field is hidden while it is unchanged
 * and the engine's condition for it cannot hold: see {@link Visibility}. A {@link Placeholder} is
 * the grey text in a blank field.
 */
package org.planetesimal.knime.dialog.field;
