package org.planetesimal.internal.solver.disc;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.HeatingRates;

/**
 * What other annuli do to e², or i², of each of an annulus's {@link BatchGroups}, for one round.
 */
final class NeighbourHeating {
  private final double[] source;
  private final double[] decay;

  /** Friction's decay, over the mass of the body that it slows. */
  private final double[] decayPerMass;

  NeighbourHeating(int mostGroups) {
    source = new double[mostGroups];
    decay = new double[mostGroups];
    decayPerMass = new double[mostGroups];
  }

  void clear(int groups) {
    Arrays.fill(source, 0, groups, 0);
    Arrays.fill(decay, 0, groups, 0);
    Arrays.fill(decayPerMass, 0, groups, 0);
  }

  /** Adds the rates of a target that holds this share of a group's mass. */
  void add(int group, double share, HeatingRates found, int target, double bodyMass) {
    source[group] += share * found.source[target];
    decay[group] += share * found.decay[target];
    decayPerMass[group] += share * found.exchange[target] / bodyMass;
  }

  /** Adds a group's rates to one of its batches, whose bodies have this mass by now. */
  void addTo(HeatingRates heating, int batch, int group, double bodyMass) {
    heating.source[batch] += source[group];
    // Friction's energy goes to another annulus, so this one must not try to conserve it.
    heating.decay[batch] += decay[group] + decayPerMass[group] * bodyMass;
  }
}
