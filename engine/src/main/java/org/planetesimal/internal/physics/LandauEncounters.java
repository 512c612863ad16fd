package org.planetesimal.internal.physics;

import static org.planetesimal.internal.physics.VelocityIntegrals.FRICTION_E;
import static org.planetesimal.internal.physics.VelocityIntegrals.FRICTION_I;
import static org.planetesimal.internal.physics.VelocityIntegrals.STIRRING_E;
import static org.planetesimal.internal.physics.VelocityIntegrals.STIRRING_I;
import static org.planetesimal.internal.physics.VelocityIntegrals.TABLE;

import org.planetesimal.internal.choices.SlowEncounters;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.maths.OctaveTable;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.state.Annulus;

/**
 * A21 to A24, normalised by the Landau collision integral: stirring is w J and friction w (K − J) /
 * E, with w = Ω (ln Λ + 0.55) / (Δa H √(E/2)).
 */
final class LandauEncounters implements Encounters.Prescription {
  /** ln Λ + 0.55 against Λ², with Λ at least 1. */
  private static final OctaveTable LOGARITHM =
      OctaveTable.of(0, 120, lambda2 -> new double[] {0.5 * FastLog.of(lambda2) + 0.55});

  private final double scale;
  private final SlowEncounters slow;
  private final double[] lambda2 = new double[Pairs.CAPACITY];
  private final double[] weight = new double[Pairs.CAPACITY];
  private final double[] slowness = new double[Pairs.CAPACITY];

  LandauEncounters(Annulus annulus, SlowEncounters slow) {
    this.slow = slow;
    scale = Math.sqrt(2) * annulus.radiansPerYr() / annulus.relativeWidth();
  }

  @Override
  public void fill(Pairs pairs, Encounters.Coefficients out) {
    coulombArgument(pairs);
    weights(pairs);
    for (int p = 0; p < pairs.count; p++) {
      double once = weight[p] * LOGARITHM.value(lambda2[p]);
      double twice = once * slowness[p];
      double beta2 = pairs.beta2[p];
      int at = TABLE.locate(beta2);
      out.stirringE[p] = once * TABLE.value(at, STIRRING_E, beta2);
      out.stirringI[p] = twice * TABLE.value(at, STIRRING_I, beta2);
      out.stiffnessE[p] = once * VelocityIntegrals.stiffnessE(pairs, p, at);
      out.stiffnessI[p] = twice * VelocityIntegrals.stiffnessI(pairs, p, at);
      out.frictionE[p] = twice * pairs.perE2[p] * TABLE.value(at, FRICTION_E, beta2);
      out.frictionI[p] = twice * pairs.perE2[p] * TABLE.value(at, FRICTION_I, beta2);
    }
  }

  /**
   * Λ² = (b₉₀² + b_max²) / (b₉₀² + b_min²), with b₉₀ = m/V², b_max = max(H, χ) and b_min the
   * focused radius. The denominator is then (b₉₀ + r)².
   */
  private void coulombArgument(Pairs pairs) {
    for (int p = 0; p < pairs.count; p++) {
      double farthest2 = Math.max(pairs.height2[p], pairs.hill[p] * pairs.hill[p]);
      lambda2[p] = farthest2 * pairs.speed2[p] * pairs.speed2[p];
    }
    for (int p = 0; p < pairs.count; p++) {
      double nearest = pairs.mass[p] + pairs.radius[p] * pairs.speed2[p];
      lambda2[p] = (pairs.mass[p] * pairs.mass[p] + lambda2[p]) / (nearest * nearest);
    }
  }

  /** Below ε = E / 1.6χ² = 1, stirring of e falls as ε and all else as ε² (Kenyon and Luu 1999). */
  private void weights(Pairs pairs) {
    for (int p = 0; p < pairs.count; p++) {
      slowness[p] = Math.min(1, pairs.e2[p] * pairs.perHill2[p] * (1 / 1.6));
    }
    if (slow == SlowEncounters.NONE) {
      for (int p = 0; p < pairs.count; p++) {
        slowness[p] = Math.floor(slowness[p]);
      }
    }
    for (int p = 0; p < pairs.count; p++) {
      double perVolume = Math.sqrt(pairs.perE2[p]) * pairs.perHeight[p];
      weight[p] = scale * perVolume * pairs.meeting[p] * slowness[p];
    }
  }
}
