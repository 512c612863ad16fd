/**
 * The physical processes, one formula to a file, in the solver's units. Equation numbers (A18) are
 * those of Kenyon and Luu 1998, AJ 115, 2136; docs/model.md lists where the code departs from them.
 */
package org.planetesimal.internal.physics;
