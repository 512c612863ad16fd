/**
 * Compares the engine with Kenyon and Luu 1998 (AJ 115, 2136; "the paper"), with exact solutions,
 * later papers and surveys, and with its own finer runs. {@code Validation} lists the topics, runs
 * those asked for, and writes the report.
 *
 * <p>Two packages do the work for every topic:
 *
 * <ul>
 *   <li>{@code runs} runs models and measures them over seeds.
 *   <li>{@code harness} judges the measurements against bands, and reports them.
 * </ul>
 *
 * <p>The others hold the topics, by subject. They use those two packages, and not each other:
 *
 * <ul>
 *   <li>{@code paper}: the paper's models, tables and figures.
 *   <li>{@code kernels}: exact solutions of the coagulation equation.
 *   <li>{@code convergence}: shorter steps and finer grids.
 *   <li>{@code literature}: N-body runs, later models and the observed Kuiper Belt.
 *   <li>{@code fragmentation}: cascades, and growth with debris.
 *   <li>{@code disc}: several annuli.
 * </ul>
 *
 * <p>To add a row, add a {@code Check} to its topic, named for what it tests. To add a topic, list
 * it in {@code Validation.topics}.
 */
package org.planetesimal.validation;
