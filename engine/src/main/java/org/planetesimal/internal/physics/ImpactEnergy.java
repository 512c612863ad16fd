package org.planetesimal.internal.physics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/**
 * The outcome of impacts on one target, from their energy φ = Q / Q*. Q* is that of the pair's
 * summed mass, and a power for each pair would cost more than all its rates. So it is a polynomial
 * in u = m_i / m, good to 10⁻⁴.
 */
final class ImpactEnergy {
  /** Chebyshev–Lobatto points, up to where the partner has the target's mass. */
  private static final double[] NODES = {0, 0.0477, 0.1727, 0.3273, 0.4523, 0.5};

  private final Strength strength;
  private final EjectaLaw law;
  private final double axisKm;
  private final double perEnergy;
  private final double[] strengthTerms;
  private final double[] gravityTerms;

  /** For the target in hand: its mass and radius, and 2Q* / V_K² by powers of u. */
  private double targetKg;

  private double targetKm;

  private final double[] terms = new double[NODES.length];

  ImpactEnergy(Strength strength, EjectaLaw law, Annulus annulus) {
    this.law = law;
    this.strength = strength;
    axisKm = annulus.semiMajorAxisM() / Constants.KM_M;
    perEnergy = 2 * Constants.ERG_G / (annulus.keplerSpeedMs() * annulus.keplerSpeedMs());
    strengthTerms = powerOfRadius(strength.solidSlope());
    gravityTerms = powerOfRadius(strength.gravitySlope());
  }

  /** Returns the coefficients of (r_m / r_j)^p = (1 − u)^(−p/3). */
  private static double[] powerOfRadius(double power) {
    double[] values = Arrays.stream(NODES).map(u -> StrictMath.pow(1 - u, -power / 3)).toArray();
    return new PolynomialFunctionLagrangeForm(NODES, values).getCoefficients();
  }

  void setTarget(ScaledBatches batches, int j) {
    setTarget(batches.bodyMassKg[j], batches.radius[j] * axisKm);
  }

  void setTarget(double massKg, double radiusKm) {
    // Across annuli a radius is rescaled, so it can differ in its last bit for one mass.
    if (massKg != targetKg || radiusKm != targetKm) {
      targetKg = massKg;
      targetKm = radiusKm;
      double solidPart = perEnergy * strength.solidPart(radiusKm);
      double gravityPart = perEnergy * strength.gravityPart(radiusKm);
      for (int power = 0; power < terms.length; power++) {
        terms[power] = solidPart * strengthTerms[power] + gravityPart * gravityTerms[power];
      }
    }
  }

  /**
   * Returns the retained share 1 − m_e / m_i, m_e being the ejected mass. As the remnant less the
   * target, the change that a tiny projectile makes would round to nothing.
   *
   * @param speed2 V² over V_K²
   */
  double retainedShare(double partnerKg, double speed2) {
    double u = partnerKg / (partnerKg + targetKg);
    double tail = terms[3] + u * (terms[4] + u * terms[5]);
    double threshold = terms[0] + u * (terms[1] + u * (terms[2] + u * tail));
    double energy = (1 - u) * speed2;
    if (law == EjectaLaw.KENYON_BROMLEY) {
      double phiPerU = energy / threshold;
      double ejectedPerU = 0.5 * phiPerU * Math.sqrt(Math.sqrt(Math.sqrt(u * phiPerU)));
      return 1 - Math.min(1 / u, ejectedPerU);
    }
    return (threshold - (1 - u) * energy) / (threshold + u * energy);
  }
}
