package org.planetesimal.internal.state;

import java.util.Locale;

/** A way in which the solver departs from its equations, to keep a step possible or balanced. */
public enum Repair {
  /** The cascade's masses are scaled so that they add up. The mass is what was amiss. */
  CASCADE_RESCALED,
  /** Speeds are scaled so that friction conserves energy. The mass holds as much on average. */
  ENERGY_RESCALED,
  /** That scaling would have been too large, and was cut short by so much energy. */
  ENERGY_CLIPPED,
  /** Collisions or losses asked for more bodies than a batch had. The mass is of those lacking. */
  BODIES_LACKING,
  /** Hits would have taken over half of a batch's mass in one step. The mass is the excess. */
  EROSION_CLIPPED,
  /** The spread of masses within a batch could not follow a step. */
  SPREAD_CLIPPED,
  /** An annulus could not pay for the collisions of its proxies. The mass is the debt. */
  DEBT_FORGIVEN,
  /** The cascade's flows did not settle within the passes allowed. */
  BALANCE_UNSETTLED;

  /** Returns its name in tables and files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
