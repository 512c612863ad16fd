/**
 * Tests bodies that break, from the simplest case up. {@code Cascades} compares single impacts and
 * the grinding ring with analytic results. {@code DebrisDiscs} grinds belts for billions of years,
 * and {@code FragmentingGrowth} repeats published runs in which bodies both grow and break. {@code
 * FragmentingConvergence} varies the step, the grid and the smallest radius.
 */
package org.planetesimal.validation.fragmentation;
