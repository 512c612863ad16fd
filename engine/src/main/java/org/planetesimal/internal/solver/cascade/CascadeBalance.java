package org.planetesimal.internal.solver.cascade;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/**
 * Finds how much mass, or energy, each of the {@link Cascade}'s batches holds on average over a
 * step. That depends on what flows in from the others: mean = base + gain × inflow.
 *
 * <p>Gauss–Seidel passes go down the batches and back up, which keeps the cost quadratic. Most mass
 * flows down, so a few passes are enough.
 */
final class CascadeBalance {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_PASSES = 100;

  /** The solution: the mean by batch, and the inflow by bin over the whole step. */
  final double[] mean;

  final double[] inflow;

  private final double[] base;
  private final double[] gain;
  private final ScaledBatches batches;
  private final CascadeFlows flows;
  private final Repairs repairs;

  CascadeBalance(ScaledBatches batches, CascadeFlows flows, Repairs repairs) {
    this.batches = batches;
    this.flows = flows;
    this.repairs = repairs;
    int bins = flows.lossPerYr.length;
    mean = new double[bins];
    inflow = new double[bins];
    base = new double[bins];
    gain = new double[bins];
  }

  /** Sets a batch's equation, and a first guess of its mean. */
  void set(int j, double baseMean, double meanPerInflow, double guess) {
    base[j] = baseMean;
    gain[j] = meanPerInflow;
    mean[j] = guess;
  }

  /**
   * Solves for so many batches.
   *
   * @param fromOutside by bin, what arrives from outside the cascade
   * @param joining by pair, the rate at which the projectile's quantity joins the target's
   */
  void solve(int count, double[] fromOutside, double[] joining, double stepYr) {
    sumOutflows(count, fromOutside, stepYr);
    boolean settled = false;
    for (int pass = 0; pass < MOST_PASSES && !settled; pass++) {
      settled = true;
      for (int k = 0; k < count; k++) {
        int j = pass % 2 == 0 ? count - 1 - k : k;
        double arrivals = inflow[batches.bin[j]] + fromProjectilesPerYr(j, joining) * stepYr;
        double next = Math.max(0, base[j] + gain[j] * arrivals);
        double change = next - mean[j];
        if (Math.abs(change) > TOLERANCE * next) {
          settled = false;
          addOutflow(j, change * stepYr);
          mean[j] = next;
        }
      }
    }
    if (!settled) {
      repairs.note(Repair.BALANCE_UNSETTLED, 0);
    }
    // Summed afresh, as the corrections may have cancelled to less than their rounding.
    sumOutflows(count, fromOutside, stepYr);
    for (int j = 0; j < count; j++) {
      inflow[batches.bin[j]] += fromProjectilesPerYr(j, joining) * stepYr;
    }
  }

  private void sumOutflows(int count, double[] fromOutside, double stepYr) {
    System.arraycopy(fromOutside, 0, inflow, 0, inflow.length);
    for (int j = 0; j < count; j++) {
      addOutflow(j, mean[j] * stepYr);
    }
  }

  private void addOutflow(int j, double amountYr) {
    double[] perYr = flows.toBinPerYr[j];
    for (int bin = 0; bin < perYr.length; bin++) {
      inflow[bin] += perYr[bin] * amountYr;
    }
  }

  private double fromProjectilesPerYr(int j, double[] joining) {
    int row = Pairs.rowStart(j);
    double perYr = 0;
    for (int i = 0; i < j; i++) {
      perYr += joining[row + i] * mean[i];
    }
    return perYr * batches.number[j];
  }
}
