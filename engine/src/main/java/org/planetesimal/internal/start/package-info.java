/**
 * How an ensemble starts. {@code InitialBatches} lays a distribution from the settings on the grid,
 * and {@code GivenBatches} the rows of a user's table. Either gives an {@code Origin}.
 */
package org.planetesimal.internal.start;
