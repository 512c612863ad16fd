package org.planetesimal.internal.choices;

/** What the paper's stirring and friction do for pairs below their Hill speed. */
public enum SlowEncounters {
  FADE,
  NONE
}
