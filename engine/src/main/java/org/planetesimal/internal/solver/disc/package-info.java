/**
 * A disc of annuli (docs/model/disc.md). {@code SeparateAnnuli} only runs many single annuli side
 * by side. {@code CoupledAnnuli} lets them act on one another, in rounds:
 *
 * <ol>
 *   <li>{@code RoundControl} chooses the round's length, and the annuli that are due.
 *   <li>Each of those reads its neighbours in the {@code FrozenDisc}, a copy from the start of the
 *       round. {@code NeighbourRates} works out what they do to it.
 *   <li>Projectiles are moved to the annuli of their targets, where {@code NeighbourImpacts}
 *       carries the collisions out.
 *   <li>Each {@code CoupledAnnulus} takes ordinary steps to the end of the round, with the {@code
 *       NeighbourProcess} as one more process.
 *   <li>What has drifted out joins the next annulus inward.
 * </ol>
 *
 * <p>Two shortcuts spare most pairs of batches: {@code BatchGroups} joins like batches, and {@code
 * Proxies} lets an annulus's own small bodies collide in place of its neighbours'.
 *
 * <p>Annuli are numbered k and l from the star outward. "Own" is the annulus in hand. A collision
 * belongs to the annulus of its heavier body, the target.
 */
package org.planetesimal.internal.solver.disc;
