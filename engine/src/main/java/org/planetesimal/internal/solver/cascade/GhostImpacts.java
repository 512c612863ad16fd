package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * Impacts of ghosts: bodies below the grid, which take mass off a target and bring none
 * (docs/model/fragmentation.md, "Ghosts").
 */
public final class GhostImpacts {
  /** The entries of batch j are those from first[j] up to first[j + 1]. */
  final int[] first;

  /**
   * For each size of ghost: its impacts on one body, the mass that each takes, and the largest
   * fragment.
   */
  double[] perYr = new double[0];

  double[] lossKg = new double[0];
  double[] largestFragmentKg = new double[0];

  private final ScaledBatches batches;
  private final Rates rates;
  private int target;
  private int count;

  GhostImpacts(ScaledBatches batches, Rates rates) {
    this.batches = batches;
    this.rates = rates;
    first = new int[batches.number.length + 1];
  }

  /** Asks the law for all impacts, and sums them into the rates' erosion. */
  void load(FragmentationLaw law) {
    count = 0;
    for (target = 0; target < batches.count; target++) {
      rates.ghostErosionKgPerYr[target] = 0;
      law.addGhostImpacts(batches, target, rates, this);
      first[target + 1] = count;
    }
  }

  /** Adds one size of ghost to the target that the law was asked about. */
  public void add(double impactsPerYr, double takenKg, double fragmentKg) {
    if (count == perYr.length) {
      int room = 2 * count + 64;
      perYr = Arrays.copyOf(perYr, room);
      lossKg = Arrays.copyOf(lossKg, room);
      largestFragmentKg = Arrays.copyOf(largestFragmentKg, room);
    }
    perYr[count] = impactsPerYr;
    lossKg[count] = takenKg;
    largestFragmentKg[count++] = fragmentKg;
    rates.ghostErosionKgPerYr[target] += impactsPerYr * takenKg;
  }
}
