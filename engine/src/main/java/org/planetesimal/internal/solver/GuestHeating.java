package org.planetesimal.internal.solver;

import java.util.Arrays;

/** What other annuli do to e², or i², of each of an annulus's {@link Groups}, for one round. */
final class GuestHeating {
  private final double[] source;
  private final double[] decay;

  /** Friction's decay, over the mass of the body that it slows. */
  private final double[] decayPerMass;

  GuestHeating(int mostGroups) {
    source = new double[mostGroups];
    decay = new double[mostGroups];

    decayPerMass = new double[mostGroups];
  }

  void begin(int groups) {
    Arrays.fill(source, 0, groups, 0);
    Arrays.fill(decay, 0, groups, 0);

    Arrays.fill(decayPerMass, 0, groups, 0);
  }

  /** Adds the heating of a target that holds this share of a group's mass. */
  void add(int group, double share, Heating found, Bodies bodies, int target) {
    source[group] += share * found.source[target];
    decay[group] += share * found.decay[target];

    decayPerMass[group] += share * found.exchange[target] / bodies.mass[target];
  }

  /** Adds a group's terms to one of its batches, which has this mass by now. */
  void addTo(Heating heating, int batch, int group, double mass) {
    heating.source[batch] += source[group];
    // The energy goes to another annulus, so it is no exchange that this one could balance.
    heating.decay[batch] += decay[group] + decayPerMass[group] * mass;
  }
}
