package org.planetesimal.internal.choices;

/** How much of a colliding pair's mass is thrown off, given φ = Q / Q*. */
public enum EjectaLaw {
  /** The share φ / (1 + φ). */
  KOBAYASHI_TANAKA,
  /** The share φ^(9/8) / 2, and at most all. */
  KENYON_BROMLEY
}
