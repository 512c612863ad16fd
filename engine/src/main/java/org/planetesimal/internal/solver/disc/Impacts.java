package org.planetesimal.internal.solver.disc;

/**
 * Whole collisions of a neighbour's batch with one of the own annulus that is at least as heavy.
 *
 * @param projectileBatch in the neighbour's {@link FrozenAnnulus}
 * @param targetBatch in the own one
 * @param retained the {@link Rates#retainedShare}
 */
record Impacts(
    int neighbour, int projectileBatch, int targetBatch, double count, double retained) {}
