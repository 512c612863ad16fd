/**
 * Reproduces Kenyon and Luu 1998, in its own scheme: section 2 in {@code OneAu}, section 3.2 in
 * {@code ConstantVelocity}, and section 3.3 in {@code VelocityEvolution}. The report also redraws
 * its Figures 1 to 14.
 *
 * <p>The other topics have no bands. {@code OpenFigures} tries causes for the results that we miss,
 * and {@code OtherPhysics} shows what changes without the damping factor that was calibrated to the
 * paper.
 */
package org.planetesimal.validation.paper;
