/**
 * Turns a history into the tables that users get.
 *
 * <p>A {@code Run} lists the saved states as {@code Moment}s. A {@code Region} is one annulus or
 * all of them, and a {@code Snapshot} a region at a moment. Each table is a list of {@code
 * ComputedColumn}s over those, so that a column's name, description and formula stand together.
 */
package org.planetesimal.internal.analysis;
