/**
 * Measures the numerical error of growth in one annulus, against our own finer runs. {@code
 * StepAndGrid} shortens the step and refines the grid in the paper's scheme, and {@code
 * SmoothScheme} tests the scheme that needs no fine grid. The packages for fragmentation and for
 * discs test their own convergence.
 */
package org.planetesimal.validation.convergence;
