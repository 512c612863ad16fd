/**
 * The integrator, which runs a stage and keeps its history. It knows no physical process by name.
 * docs/developing/solver.md has the diagram and the longer derivations.
 *
 * <p>Read the packages below it in this order. Each uses only those before it, and the paper's run
 * does all its work in the first three:
 *
 * <ol>
 *   <li>{@code process}: what a piece of physics reads and writes.
 *   <li>{@code step}: one time step.
 *   <li>{@code annulus}: one annulus through a stage.
 *   <li>{@code cascade}: fragmentation.
 *   <li>{@code disc}: many annuli.
 * </ol>
 *
 * <p>Analysis reads the rates of a saved state through {@code InstantRates}.
 */
package org.planetesimal.internal.solver;
