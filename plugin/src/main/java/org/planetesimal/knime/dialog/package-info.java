/**
 * Each node's settings, from which KNIME makes both its dialog and what a workflow saves.
 *
 * <p>A node has one subclass of {@link Parameters}, with an annotated Java field for each setting.
 * Its {@code toSettings} hands the values to the engine, which owns every default and limit. {@link
 * LiveCheck} runs the node's check as the user types, on the {@link Planned} input, so the dialog
 * says what the node would say.
 *
 * <p>Each package uses only this one and those listed before it:
 *
 * <ol>
 *   <li>{@code field}: the kinds of field, and when a field is shown.
 *   <li>{@code start}, {@code process} and {@code analysis}: the nodes that make an ensemble,
 *       evolve it, and read it. They do not use one another.
 *   <li>{@code sweep}: the node that does all three for a table of models.
 * </ol>
 */
package org.planetesimal.knime.dialog;
