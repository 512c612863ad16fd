package org.planetesimal.internal.choices;

/** The formulas for stirring, friction and damping. */
public enum VelocityRates {
  KL98,
  OHTSUKI
}
