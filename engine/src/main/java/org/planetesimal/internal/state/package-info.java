/**
 * What an ensemble is made of.
 *
 * <p>The {@code MassGrid} divides body masses into bins, and the bodies of one bin are a batch. A
 * name such as massKg is the mass of a whole batch, and bodyMassKg that of one body. Batches come
 * in three forms:
 *
 * <ul>
 *   <li>{@code Batches}: the occupied bins, as they are saved. Their arrays are never written after
 *       they are handed over.
 *   <li>{@code Swarm}: every bin, empty or not, while the solver changes them.
 *   <li>{@code LooseBatch}: one batch on its way between swarms.
 * </ul>
 *
 * <p>An {@code AnnulusState} adds the ledger of lost mass and the random numbers. A {@code State}
 * has one for each annulus, and a {@code StageResult} a history of those. An {@code Origin} holds
 * the annuli, the grid and the first state.
 *
 * <p>A bin's "index" is its place on the grid, and may be negative. A "bin" is a place in one
 * swarm's arrays, counted from 0, in which each sub-bin has a place of its own.
 */
package org.planetesimal.internal.state;
