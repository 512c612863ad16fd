/**
 * One time step of one annulus: an exponential midpoint rule, with whole bodies.
 *
 * <ol>
 *   <li>{@code Tendencies} works out the rates at the start, and {@code StepControl} the length of
 *       the step.
 *   <li>{@code Predictor} takes a trial step with those rates and fractional bodies, which gives
 *       the mean state over the step.
 *   <li>{@code Tendencies} works out the rates in that mean state.
 *   <li>{@code CollisionCounts} turns them into whole collisions, rounded at random.
 *   <li>{@code MassTransfer} moves their mass, and {@code VelocityRelaxation} advances e² and i².
 * </ol>
 *
 * <p>Numbers and speeds relax exponentially within a step. So a batch that empties at once, or a
 * large body that friction cools at once, needs no short steps.
 *
 * <p>A light projectile is "swept up": it only adds to the mass of the target's batch. A collision
 * with a heavy one is a "transition", which may take the target to another bin. {@code MassShapes},
 * {@code MassVariance} and {@code SweepUp} serve only the smooth scheme.
 *
 * <p>Fragmentation enters through {@code Fragments} and two arrays of the rates. On a first reading
 * take {@code Fragments.NONE}: each call then does nothing, every retained share is 1, and {@code
 * firstCounted} is 0.
 */
package org.planetesimal.internal.solver.step;
