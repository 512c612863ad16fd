package org.planetesimal.internal.choices;

/**
 * Named values of Q* = Q_s r^p_s + B ρ r^p_g, in cgs units. docs/model/fragmentation.md gives their
 * sources.
 */
public enum Material {
  BASALT_5KMS(9.0e7, -0.36, 0.5, 1.36),
  BASALT_3KMS(3.5e7, -0.38, 0.3, 1.36),
  ICE_3KMS(1.6e7, -0.39, 1.2, 1.26),
  ICE_500MS(7.0e7, -0.45, 2.1, 1.19),
  WEAK_ICE(1.3e6, -0.40, 0.09, 1.30),
  KB_STRONG(1e5, 0, 1.5, 1.25),
  KB_WEAK(2e5, -0.40, 0.22, 1.30);

  private final double strengthErgG;
  private final double strengthSlope;
  private final double gravityStrength;
  private final double gravitySlope;

  Material(double strengthErgG, double strengthSlope, double gravityStrength, double gravitySlope) {
    this.strengthErgG = strengthErgG;
    this.strengthSlope = strengthSlope;
    this.gravityStrength = gravityStrength;
    this.gravitySlope = gravitySlope;
  }

  /** Returns Q_s. */
  public double strengthErgG() {
    return strengthErgG;
  }

  /** Returns p_s. */
  public double strengthSlope() {
    return strengthSlope;
  }

  /** Returns B. */
  public double gravityStrength() {
    return gravityStrength;
  }

  /** Returns p_g. */
  public double gravitySlope() {
    return gravitySlope;
  }
}
