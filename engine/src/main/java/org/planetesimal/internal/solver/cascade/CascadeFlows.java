package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * Where the mass of the {@link Cascade}'s batches goes, per year and per unit of it, while their
 * partners are held fixed.
 *
 * <p>A projectile joins its target, which then gives off the fragments and becomes the remnant. A
 * remnant is shared between the centres of the two bins about it, so that number and mass are both
 * kept (Kovetz and Olund 1969). Small gains and losses are summed first, as they mostly cancel.
 */
final class CascadeFlows {
  /** By batch and bin: what a batch gives off as a target. Its own bin is left at 0. */
  final double[][] toBinPerYr;

  /**
   * By batch: all that, and what it loses as a projectile in the cascade and by leaving the
   * annulus.
   */
  final double[] lossPerYr;

  /** By batch: the rate at which its e² and i² fall because mergers dissipate. */
  final double[] dampingPerYr;

  /** By pair: the collision rate, times the share of the projectile's energy that is left. */
  double[] energyRate = new double[0];

  private final FragmentGrid grid;
  private final FragmentationLaw law;
  private final ScaledBatches batches;
  private final Rates rates;
  private final GhostImpacts ghosts;
  private double[] dissipatingRate = new double[0];

  /**
   * For the target in hand: its remnants' mass by bin, and the sum of the small changes to one
   * body.
   */
  private final double[] remnantsKgPerYr;

  private double smallChangeKgPerYr;

  CascadeFlows(
      FragmentGrid grid,
      FragmentationLaw law,
      ScaledBatches batches,
      Rates rates,
      GhostImpacts ghosts) {
    this.grid = grid;
    this.law = law;
    this.batches = batches;
    this.rates = rates;
    this.ghosts = ghosts;
    toBinPerYr = new double[grid.count()][0];
    lossPerYr = new double[grid.count()];
    dampingPerYr = new double[grid.count()];
    remnantsKgPerYr = new double[grid.count()];
  }

  /** Works out the flows of so many of the lightest batches. */
  void load(int count) {
    boolean dissipates = rates.mergerRule.dissipates();
    if (dissipates && dissipatingRate.length < rates.collision.length) {
      dissipatingRate = new double[rates.collision.length];
    }
    energyRate = dissipates ? dissipatingRate : rates.collision;
    for (int j = 0; j < count; j++) {
      int end = batches.bin[j] + grid.mergerBins;
      if (toBinPerYr[j].length != end) {
        toBinPerYr[j] = new double[end];
      }
      Arrays.fill(toBinPerYr[j], 0);
      Arrays.fill(remnantsKgPerYr, 0, end, 0);
      smallChangeKgPerYr = 0;
      addProjectiles(j);
      for (int k = ghosts.first[j]; k < ghosts.first[j + 1]; k++) {
        double position = grid.position(ghosts.largestFragmentKg[k]);
        FragmentGrid.eject(toBinPerYr[j], position, ghosts.perYr[k] * ghosts.lossKg[k]);
        addRemnant(j, ghosts.perYr[k], -ghosts.lossKg[k]);
      }
      lossPerYr[j] = finishTarget(j) + rates.lossPerYr(j);
      dampingPerYr[j] = dissipates ? dissipate(j) : 0;
    }
  }

  private void addProjectiles(int j) {
    int row = Pairs.rowStart(j);
    double[] ejecta = toBinPerYr[j];
    double[] bodyKg = batches.bodyMassKg;
    for (int i = 0; i <= j; i++) {
      double hitsPerYr = rates.collision[row + i] * batches.number[i];
      double changeKg = rates.retained[row + i] * bodyKg[i];
      double ejectedKg = bodyKg[i] - changeKg;
      double largestKg = law.largestFragmentKg(ejectedKg, bodyKg[i] + bodyKg[j]);
      FragmentGrid.eject(ejecta, grid.position(largestKg), hitsPerYr * ejectedKg);
      addRemnant(j, hitsPerYr, changeKg);
    }
    for (int i = 0; i < j; i++) {
      lossPerYr[i] += rates.collision[row + i] * batches.number[j];
    }
  }

  private void addRemnant(int j, double hitsPerYr, double changeKg) {
    double[] centreKg = grid.centreKg;
    int own = batches.bin[j];
    double remnantKg = Math.max(0, batches.bodyMassKg[j] + changeKg);
    if (remnantKg >= centreKg[own - 1] && remnantKg <= centreKg[own + 1]) {
      smallChangeKgPerYr += hitsPerYr * changeKg;
    } else if (remnantKg <= centreKg[FragmentGrid.DUST]) {
      remnantsKgPerYr[FragmentGrid.DUST] += hitsPerYr * remnantKg;
    } else {
      int below = (int) (grid.position(remnantKg) + 0.5);
      double upper = (remnantKg - centreKg[below]) / (centreKg[below + 1] - centreKg[below]);
      upper = Math.max(0, Math.min(1, upper));
      remnantsKgPerYr[below] += hitsPerYr * (1 - upper) * centreKg[below];
      remnantsKgPerYr[below + 1] += hitsPerYr * upper * centreKg[below + 1];
    }
  }

  /**
   * Completes a target's flows, and returns their sum. Its small changes move whole bodies to the
   * next bin.
   */
  private double finishTarget(int j) {
    int own = batches.bin[j];
    int next = smallChangeKgPerYr > 0 ? own + 1 : own - 1;
    double nextKg = grid.centreKg[next];
    remnantsKgPerYr[next] += smallChangeKgPerYr / (nextKg - batches.bodyMassKg[j]) * nextKg;
    double[] row = toBinPerYr[j];
    grid.spread(row, row.length);
    double perKg = 1 / batches.bodyMassKg[j];
    double sum = 0;
    for (int bin = 0; bin < row.length; bin++) {
      row[bin] = bin == own ? 0 : (row[bin] + remnantsKgPerYr[bin]) * perKg;
      sum += row[bin];
    }
    return sum;
  }

  /** Applies the {@link MergerRule} to target j's projectiles, and returns its own damping. */
  private double dissipate(int j) {
    int row = Pairs.rowStart(j);
    double perYr = rates.collision[row + j] * batches.number[j];
    for (int i = 0; i < j; i++) {
      double share = batches.bodyMassKg[i] / (batches.bodyMassKg[i] + batches.bodyMassKg[j]);
      dissipatingRate[row + i] = rates.mergerRule.left(rates.collision[row + i], share);
      perYr += rates.mergerRule.lost(rates.collision[row + i], share) * batches.number[i];
    }
    return perYr;
  }
}
