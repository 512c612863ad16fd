package org.planetesimal.internal.choices;

/** The paper's two set-ups. */
public enum Preset {
  KUIPER_BELT,
  ONE_AU
}
