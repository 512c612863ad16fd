package org.planetesimal.internal.physics;

import org.planetesimal.internal.maths.Carlson;
import org.planetesimal.internal.maths.OctaveTable;
import org.planetesimal.internal.solver.process.Pairs;

/**
 * The paper's J, K and I: means over a Gaussian relative velocity u with dispersions (1, ½, β)
 * along r, θ and z, tabulated against β². All follow from T_a = ⟨u_a²/u³⟩ = √(2/π) σ_a² R_D / 3.
 */
final class VelocityIntegrals {
  /** J_e = ⟨(5u² − 3u_r² − 12u_θ²) / u³⟩. */
  static final int STIRRING_E = 0;

  /** J_z = ⟨(u² − 3u_z²) / u³⟩. */
  static final int STIRRING_I = 1;

  /** K_e − J_e. */
  static final int FRICTION_E = 2;

  /** (K_z − J_z) / β². */
  static final int FRICTION_I = 3;

  /** The share x in I_e = 3 − x and I_z / β² = 1 + x. */
  static final int VERTICAL_SHARE = 4;

  static final OctaveTable TABLE = OctaveTable.of(-26, 14, VelocityIntegrals::exact);

  private VelocityIntegrals() {}

  /** Returns −∂(J_e / √E)/∂E times √E, for a pair at a location in the table. */
  static double stiffnessE(Pairs pairs, int p, int at) {
    double beta2 = pairs.beta2[p];
    return pairs.perE2[p]
        * (beta2 * TABLE.slope(at, STIRRING_E) + 0.5 * TABLE.value(at, STIRRING_E, beta2));
  }

  /** Returns −∂(J_z / √I)/∂I times √I. */
  static double stiffnessI(Pairs pairs, int p, int at) {
    double perI2 = pairs.perHeight[p] * pairs.perHeight[p];
    return 0.5 * perI2 * TABLE.value(at, STIRRING_I, pairs.beta2[p])
        - pairs.perE2[p] * TABLE.slope(at, STIRRING_I);
  }

  static double[] exact(double beta2) {
    double scale = Math.sqrt(2 / Math.PI) / 3;
    double radial = scale * Carlson.rd(0.25, beta2, 1);
    double along = scale * 0.25 * Carlson.rd(1, beta2, 0.25);
    double vertical = scale * beta2 * Carlson.rd(1, 0.25, beta2);
    double perSpeed = radial + along + vertical;
    // Integrating by parts, ⟨u_a²/u⟩ = σ_a² (⟨1/u⟩ − T_a) and ⟨u u_a²⟩ = σ_a² (⟨u⟩ + ⟨u_a²/u⟩).
    double verticalSpeed = beta2 * (radial + along);
    double speed = (along + vertical) + 0.25 * (radial + vertical) + verticalSpeed;
    return new double[] {
      5 * perSpeed - 3 * radial - 12 * along,
      perSpeed - 3 * vertical,
      2 * radial + 8 * along,
      2 * vertical / beta2,
      verticalSpeed / speed
    };
  }
}
