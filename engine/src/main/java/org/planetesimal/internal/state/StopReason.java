package org.planetesimal.internal.state;

import java.util.Locale;

/** Why a stage ended. */
public enum StopReason {
  NOT_RUN(""),
  RADIUS(""),
  MASS(""),
  TIME(""),
  ONE_BODY("only one body is left"),
  NO_BODIES("no bodies are left in the annulus"),
  UNBOUND("an eccentricity or inclination has reached 1"),
  STEP_LIMIT("it has taken the most steps allowed; a further stage can go on from here");

  private final String earlyBecause;

  StopReason(String earlyBecause) {
    this.earlyBecause = earlyBecause;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns why the stop rule was not reached, or "" if it was. */
  public String earlyBecause() {
    return earlyBecause;
  }
}
