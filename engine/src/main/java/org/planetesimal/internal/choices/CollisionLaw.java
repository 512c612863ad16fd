package org.planetesimal.internal.choices;

/** The formula for how often bodies collide. */
public enum CollisionLaw {
  SPAUTE,
  WETHERILL_STEWART,
  INABA,
  GEOMETRIC,
  CONSTANT,
  SUM,
  PRODUCT;

  /** Tells whether this is one of the kernels with an exact solution. */
  public boolean isTestKernel() {
    return this == CONSTANT || this == SUM || this == PRODUCT;
  }
}
