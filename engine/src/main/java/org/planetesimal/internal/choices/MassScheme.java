package org.planetesimal.internal.choices;

/** How the masses within a batch are followed. */
public enum MassScheme {
  /** Stands for one of the others, by the stage's physics. */
  AUTO,
  /** The paper's: all bodies of a batch have its mean mass. */
  MOVING,
  /** Each batch carries the variance of its bodies' masses too. */
  SMOOTH
}
