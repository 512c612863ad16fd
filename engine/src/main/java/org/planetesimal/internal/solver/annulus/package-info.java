/**
 * One annulus through a whole stage: step after step, until a stop rule is met.
 *
 * <p>An {@code AnnulusRun} drives a stepper, and notes the growth curve and where the model ceases
 * to hold. {@code Annuli} is what the integrator drives, and {@code SingleAnnulus} its simplest
 * case: the paper's run.
 */
package org.planetesimal.internal.solver.annulus;
