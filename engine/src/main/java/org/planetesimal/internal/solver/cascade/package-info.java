/**
 * Fragmentation: what collisions eject, and the cascade of small bodies that it feeds
 * (docs/model/fragmentation.md, "Method").
 *
 * <p>{@code CascadeFragments} plugs into the step. The step counts the collisions of large targets
 * one by one, and their {@code Ejecta} fall on the {@code FragmentGrid}. Small bodies may live for
 * a thousandth of a step, so the lightest batches are taken as a fluid instead:
 *
 * <ol>
 *   <li>{@code ErosionRates} decides which batches those are.
 *   <li>{@code CascadeFlows} finds where their mass goes.
 *   <li>{@code Cascade} solves for their masses and speeds implicitly, with a {@code
 *       CascadeBalance}.
 * </ol>
 *
 * <p>{@code AnnulusLayout} sets all this up if a stage has a {@code FragmentationLaw}, and leaves
 * it out if not.
 */
package org.planetesimal.internal.solver.cascade;
