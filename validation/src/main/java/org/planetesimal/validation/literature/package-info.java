/**
 * Tests against results that owe nothing to the paper: stirring and damping in {@code NBody} runs,
 * later models in {@code ColdGrowthAndTurbulence}, and surveys in {@code ObservedBelt}. Each
 * topic's description says how much of its sources was read.
 */
package org.planetesimal.validation.literature;
