package org.planetesimal.internal.state;

/** What all stages of an ensemble share: where it is, its grid, and how it began. */
public record Origin(Annulus annulus, MassGrid grid, State state) {}
