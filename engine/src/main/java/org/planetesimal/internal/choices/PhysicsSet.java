package org.planetesimal.internal.choices;

/** A collision rate and velocity rates that belong together. */
public enum PhysicsSet {
  KL98,
  MODERN
}
