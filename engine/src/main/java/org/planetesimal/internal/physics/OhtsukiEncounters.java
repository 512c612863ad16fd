package org.planetesimal.internal.physics;

import static org.planetesimal.internal.physics.VelocityIntegrals.FRICTION_E;
import static org.planetesimal.internal.physics.VelocityIntegrals.FRICTION_I;
import static org.planetesimal.internal.physics.VelocityIntegrals.STIRRING_E;
import static org.planetesimal.internal.physics.VelocityIntegrals.STIRRING_I;
import static org.planetesimal.internal.physics.VelocityIntegrals.TABLE;

import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.state.Annulus;

/**
 * Ohtsuki, Stewart and Ida 2002, Icarus 155, 436: stirring is w P_VS and friction w P_DF / E, with
 * w = Ω χ⁴ / (2π Δa m²), and likewise Q for inclination. Each is a low-speed plus a high-speed
 * term.
 */
record OhtsukiEncounters(double scale) implements Encounters.Prescription {
  /**
   * Their elliptic integrals are the Gaussian means: 72 I_VS and 576 I_DF are 72 (π/2)^1.5 times.
   */
  private static final double HIGH_SPEED = 72 * StrictMath.pow(Math.PI / 2, 1.5) / Math.PI;

  OhtsukiEncounters(Annulus annulus) {
    // χ⁴ / m² = 1 / (9 χ²)
    this(annulus.radiansPerYr() / (18 * Math.PI * annulus.relativeWidth()));
  }

  @Override
  public void fill(Pairs pairs, Encounters.Coefficients out) {
    for (int p = 0; p < pairs.count; p++) {
      double perHill2 = pairs.perHill2[p];
      double e2 = pairs.e2[p] * perHill2;
      double i2 = pairs.height2[p] * perHill2;
      double e = Math.sqrt(e2);
      double i = Math.sqrt(i2);
      double lambda2 = i2 * (e2 + i2) * (e2 + i2) * (1.0 / 144);
      double high = HIGH_SPEED * lambda2 * FastLog.ofOnePlusOver(lambda2) / (e * i);
      double lowStirringE = 73 * FastLog.ofOnePlusOver(10 * lambda2 / e2);
      double lowStirringI = (4 * i2 + 0.2 * e2 * e * i) * FastLog.ofOnePlusOver(10 * lambda2 * e);
      double lowFriction = 10 * FastLog.ofOnePlusOver(10 * lambda2) * perHill2;
      double highFriction = high * pairs.perE2[p];
      double weight = scale * perHill2 * pairs.meeting[p];
      double beta2 = pairs.beta2[p];
      int at = TABLE.locate(beta2);
      out.stirringE[p] = weight * (lowStirringE + high * TABLE.value(at, STIRRING_E, beta2));
      out.stirringI[p] = weight * (lowStirringI + high * TABLE.value(at, STIRRING_I, beta2));
      out.stiffnessE[p] = weight * high * VelocityIntegrals.stiffnessE(pairs, p, at);
      out.stiffnessI[p] = weight * high * VelocityIntegrals.stiffnessI(pairs, p, at);
      out.frictionE[p] = weight * (lowFriction + highFriction * TABLE.value(at, FRICTION_E, beta2));
      out.frictionI[p] = weight * (lowFriction + highFriction * TABLE.value(at, FRICTION_I, beta2));
    }
  }
}
