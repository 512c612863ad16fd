/**
 * The dialog of Initial Distribution, which makes an ensemble.
 *
 * <p>Its fields are saved side by side, which KNIME allows only within one class and its
 * superclasses. So the parts form a chain: {@link PlaceParameters} has the annulus or disc and the
 * star, {@link SizeParameters} adds the mass and sizes, and {@link InitialDistributionParameters}
 * the preset, the orbits and the checks.
 */
package org.planetesimal.knime.dialog.start;
