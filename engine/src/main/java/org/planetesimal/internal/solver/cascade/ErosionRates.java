package org.planetesimal.internal.solver.cascade;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Fragments;

/**
 * How fast each batch's bodies gain and lose mass, as shares of a body a year. That decides which
 * batches form the {@link Cascade}.
 */
public final class ErosionRates {
  /**
   * A light batch joins the cascade if it is swept up or lost so many times as fast as any batch of
   * the heavier half of the mass changes. Counted, it would end each step holding just that step's
   * fragments.
   */
  private static final double FAST_LEAVING = 10;

  /** A few bodies join it if they erode so many times as fast as the mass from them up changes. */
  private static final double FAST_EROSION_OF_FEW = 30;

  /** The same for many. It matters where cold debris has piled up, and holds most of the mass. */
  private static final double FAST_EROSION_OF_MANY = 4;

  /** Gained from projectiles up to its own size. */
  public final double[] growingPerYr;

  /** Lost to them, in collisions that leave over half of the pair's mass in one piece. */
  public final double[] erodingPerYr;

  /** Lost to them in collisions that do not. */
  public final double[] shatteringPerYr;

  /** Lost by hitting larger bodies. */
  private final double[] impactingPerYr;

  private final ScaledBatches batches;
  private final Rates rates;
  private final GhostImpacts ghosts;

  ErosionRates(ScaledBatches batches, Rates rates, GhostImpacts ghosts) {
    this.batches = batches;
    this.rates = rates;
    this.ghosts = ghosts;
    growingPerYr = new double[batches.number.length];
    erodingPerYr = new double[batches.number.length];
    shatteringPerYr = new double[batches.number.length];
    impactingPerYr = new double[batches.number.length];
  }

  void load() {
    for (int j = 0; j < batches.count; j++) {
      int row = Pairs.rowStart(j);
      double targetKg = batches.bodyMassKg[j];
      double growing = 0;
      double eroding = 0;
      double shattering = 0;
      impactingPerYr[j] = 0;
      for (int i = 0; i <= j; i++) {
        double changeKg = rates.retained[row + i] * batches.bodyMassKg[i];
        double kgPerYr = rates.kernel(i, j) * batches.number[i] * changeKg;
        impactingPerYr[i] += i < j ? rates.collision[row + i] * batches.number[j] : 0;
        if (changeKg > 0) {
          growing += kgPerYr;
        } else if (2 * changeKg > batches.bodyMassKg[i] - targetKg) {
          eroding -= kgPerYr;
        } else {
          shattering -= kgPerYr;
        }
      }
      for (int k = ghosts.first[j]; k < ghosts.first[j + 1]; k++) {
        double kgPerYr = ghosts.perYr[k] * ghosts.lossKg[k];
        if (2 * ghosts.lossKg[k] < targetKg) {
          eroding += kgPerYr;
        } else {
          shattering += kgPerYr;
        }
      }
      growingPerYr[j] = growing / targetKg;
      erodingPerYr[j] = eroding / targetKg;
      shatteringPerYr[j] = shattering / targetKg;
    }
  }

  /**
   * Returns how many of the lightest batches form the cascade, within so many bins. It erodes by
   * whole bins, so that some bodies always stay behind. The heavier half of the mass therefore
   * joins only if it must.
   */
  int cascadeBatches(int mostBins) {
    double halfMass = 0;
    for (int j = 0; j < batches.count; j++) {
      halfMass += batches.batchMass[j] / 2;
    }
    double heavierMass = 0;
    double changingMassPerYr = 0;
    double fastestHeavyPerYr = 0;
    for (int j = batches.count - 1; j >= 0; j--) {
      double losingPerYr = erodingPerYr[j] + shatteringPerYr[j];
      double changingPerYr = growingPerYr[j] + losingPerYr;
      boolean light = heavierMass > halfMass;
      boolean leavesFast =
          impactingPerYr[j] + rates.lossPerYr(j) > FAST_LEAVING * fastestHeavyPerYr;
      boolean shrinking = losingPerYr > growingPerYr[j];
      heavierMass += batches.batchMass[j];
      changingMassPerYr += batches.batchMass[j] * changingPerYr;
      double overMean = changingPerYr * heavierMass / changingMassPerYr;
      boolean joins =
          batches.number[j] >= Fragments.MANY_BODIES
              ? (light && leavesFast) || (shrinking && (light || overMean > FAST_EROSION_OF_MANY))
              : shrinking && overMean > FAST_EROSION_OF_FEW;
      if (joins && batches.bin[j] < mostBins) {
        return j + 1;
      }
      fastestHeavyPerYr = light ? fastestHeavyPerYr : Math.max(fastestHeavyPerYr, changingPerYr);
    }
    return 0;
  }
}
