/**
 * What a piece of physics reads and writes. This is all that a new process needs to know.
 *
 * <p>A {@link org.planetesimal.internal.solver.process.PhysicalProcess} reads the batches, singly
 * or in blocks of pairs, and adds to the rates: collisions for each pair, loss for each batch, and
 * S and D in d(e²)/dt = S − D e². It never changes a body.
 *
 * <p>Rates use the annulus's own units: lengths in a, speeds in V_K, and masses in the star's. Then
 * G = 1, and a Hill radius is also a Hill speed. Rates are per year. A name that ends in a unit,
 * such as Kg, has that unit instead. In a pair of batches i ≤ j, i is the projectile and j the
 * target.
 */
package org.planetesimal.internal.solver.process;
