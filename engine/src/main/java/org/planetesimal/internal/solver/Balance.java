package org.planetesimal.internal.solver;

import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/**
 * Finds how much of a quantity each of the {@link Cascade}'s batches holds on average over a step,
 * when that depends on what flows in from the others: mean = base + gain × inflow.
 *
 * <p>Gauss–Seidel passes go down the batches and back up, which keeps the cost quadratic. Most mass
 * flows down, so a few passes are enough.
 */
final class Balance {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_PASSES = 100;

  /** By batch. The mean comes in as a first guess. */
  final double[] base;

  final double[] gain;
  final double[] mean;

  /** By rung, over the whole step. It comes in as what arrives from outside the cascade. */
  final double[] inflow;

  private final double[] fromOutside;

  private final Repairs repairs;

  Balance(int rungs, Repairs repairs) {
    this.repairs = repairs;
    base = new double[rungs];
    gain = new double[rungs];
    mean = new double[rungs];
    inflow = new double[rungs];
    fromOutside = new double[rungs];
  }

  /**
   * Solves for the means and inflows.
   *
   * @param joining by pair, the rate at which the lighter batch's quantity joins the heavier's
   */
  void solve(Bodies bodies, int batches, Flows flows, double[] joining, double stepYr) {
    System.arraycopy(inflow, 0, fromOutside, 0, inflow.length);
    giveAll(batches, flows, stepYr);
    boolean settled = false;
    for (int pass = 0; pass < MOST_PASSES && !settled; pass++) {
      settled = true;
      for (int k = 0; k < batches; k++) {
        int j = pass % 2 == 0 ? batches - 1 - k : k;
        double arrivals = inflow[bodies.slot[j]] + joined(j, bodies, joining) * stepYr;
        double next = Math.max(0, base[j] + gain[j] * arrivals);
        double change = next - mean[j];
        if (Math.abs(change) > TOLERANCE * next) {
          settled = false;
          give(flows.given[j], change * stepYr);
          mean[j] = next;
        }
      }
    }
    if (!settled) {
      repairs.note(Repair.BALANCE_UNSETTLED, 0);
    }
    // Summed afresh, as the corrections may have cancelled to less than their rounding.
    System.arraycopy(fromOutside, 0, inflow, 0, inflow.length);
    giveAll(batches, flows, stepYr);
    for (int j = 0; j < batches; j++) {
      inflow[bodies.slot[j]] += joined(j, bodies, joining) * stepYr;
    }
  }

  private void giveAll(int batches, Flows flows, double stepYr) {
    for (int j = 0; j < batches; j++) {
      give(flows.given[j], mean[j] * stepYr);
    }
  }

  private void give(double[] given, double amountYr) {
    for (int rung = 0; rung < given.length; rung++) {
      inflow[rung] += given[rung] * amountYr;
    }
  }

  private double joined(int j, Bodies bodies, double[] joining) {
    int row = Pairs.rowStart(j);
    double perYr = 0;
    for (int i = 0; i < j; i++) {
      perYr += joining[row + i] * mean[i];
    }
    return perYr * bodies.number[j];
  }
}
