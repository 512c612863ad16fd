/**
 * Judges measurements, and reports them. A {@code Topic} has {@code Check}s, which become the rows
 * of its table, and {@code Exhibit}s, which become figures. A check says what to measure, and its
 * {@code Target} gives the reference value and the band of values that pass. A {@code KnownMiss}
 * lets a row miss its band, for a stated reason and only at the value that was accepted.
 *
 * <p>{@code Evaluation} turns each check into a {@code Result}, which has a verdict. All of them
 * together are the {@code Outcome}, and {@code Reports} writes it as text, Markdown and HTML.
 */
package org.planetesimal.validation.harness;
