package org.planetesimal.internal.solver.process;

/**
 * The speed of a merged body. Remnants and fragments move as it would.
 *
 * <p>"Energy" is mass times e², or times i². Each body of a pair brings its energy to the merger,
 * and the rule says how much of that is left.
 */
public enum MergerRule {
  /** All is left: e² = (m_i e_i² + m_j e_j²) / m (Kenyon and Luu 1998, A6 and A7). */
  MASS_WEIGHTED,
  /**
   * Each body keeps its share of the mass as its share of its energy: e² = (m_i² e_i² + m_j² e_j²)
   * / m².
   */
  CONSERVING_MOMENTUM;

  public boolean dissipates() {
    return this == CONSERVING_MOMENTUM;
  }

  /** Returns what is left of a body's energy, or of anything in proportion to it. */
  public double left(double energy, double bodyMass, double pairMass) {
    return dissipates() ? energy * bodyMass / pairMass : energy;
  }

  /** Does the same for a body that has this share of the pair's mass. */
  public double left(double energy, double massShare) {
    return left(energy, massShare, 1);
  }

  /** Returns what is lost of a body's energy, if its partner has this share of the pair's mass. */
  public double lost(double energy, double partnerShare) {
    return dissipates() ? energy * partnerShare : 0;
  }

  /** Returns the merged body's e² or i², if the projectile has this share of the mass. */
  public double merged(double share, double projectileSquare, double targetSquare) {
    return left(share, share) * projectileSquare + left(1 - share, 1 - share) * targetSquare;
  }

  /**
   * Repeats {@link #merged} so many times. It is linear, so the projectiles' part is a geometric
   * series.
   */
  public double mergedOften(
      double times, double share, double projectileSquare, double targetSquare) {
    double ofTarget = StrictMath.exp(times * (dissipates() ? 2 : 1) * StrictMath.log1p(-share));
    double ofProjectiles = (1 - ofTarget) * (dissipates() ? share / (2 - share) : 1);
    return ofTarget * targetSquare + ofProjectiles * projectileSquare;
  }
}
