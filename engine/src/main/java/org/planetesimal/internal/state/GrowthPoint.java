package org.planetesimal.internal.state;

/** The largest and the mean body at one time. Far denser than snapshots, to time milestones. */
public record GrowthPoint(double timeYr, double largestKg, double meanKg) {}
