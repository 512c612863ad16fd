/**
 * The physical processes, one formula to a file, in the solver's units. {@code Physics} lists them,
 * and picks those that a stage's settings ask for. {@code Turbulence} is the shortest to read.
 *
 * <p>Equation numbers (A18) are those of Kenyon and Luu 1998, AJ 115, 2136. docs/model/equations.md
 * lists where the code departs from them.
 */
package org.planetesimal.internal.physics;
