package org.planetesimal.internal.physics;

import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.cascade.GhostImpacts;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.MassGrid;

/**
 * One law for merging, cratering and disruption (Kobayashi and Tanaka 2010), applied to the pair's
 * summed mass m. With φ = m_i m_j V² / 2m²Q*, the remnant has the mass m / (1 + φ), and the largest
 * fragment 0.2 m φ / (1 + φ)². Kenyon and Bromley eject m_e = min(m, m φ^(9/8) / 2) instead, with a
 * largest fragment of 0.2 m_e.
 */
final class Fragmentation implements FragmentationLaw {
  private static final double LARGEST_FRAGMENT = 0.2;

  /** Ghosts below this φ take mass in proportion to their own, so they can be taken as one. */
  private static final double SMALL_LOSS = 0.01;

  private final EjectaLaw law;
  private final ImpactEnergy impact;
  private final GhostLaw ghosts;
  private final boolean hasGhosts;
  private final double dustKg;
  private final double anchorTopKg;
  private final double perAxisKm;

  private Fragmentation(Setup setup) {
    Annulus annulus = setup.annulus();
    MassGrid grid = setup.origin().grid();
    law = Setup.ejectaLaw(setup.stage());
    impact = new ImpactEnergy(Strength.of(setup.stage()), law, annulus);
    ghosts = new GhostLaw(grid, setup.stage());
    hasGhosts = GhostLaw.actsIn(setup.stage());
    dustKg = grid.upperEdgeKg(ghosts.lowestIndex() - 1);
    anchorTopKg = grid.upperEdgeKg(ghosts.anchorIndex());
    perAxisKm = Constants.KM_M / annulus.semiMajorAxisM();
  }

  static Fragmentation of(Setup setup) {
    return new Fragmentation(setup);
  }

  @Override
  public int lowestIndex() {
    return ghosts.lowestIndex();
  }

  @Override
  public void retainedShares(ScaledBatches batches, int j, double[] retained, int at) {
    impact.setTarget(batches, j);
    for (int i = 0; i <= j; i++) {
      double speed2 =
          ScaledBatches.speed2(batches.e2[i] + batches.e2[j], batches.i2[i] + batches.i2[j]);
      retained[at + i] = impact.retainedShare(batches.bodyMassKg[i], speed2);
    }
  }

  @Override
  public double largestFragmentKg(double ejectedKg, double pairKg) {
    double remnantShare = law == EjectaLaw.KENYON_BROMLEY ? 1 : 1 - ejectedKg / pairKg;
    return LARGEST_FRAGMENT * ejectedKg * remnantShare;
  }

  /** Ghosts move as the lightest batch does, and hit as often but for their cross-section. */
  @Override
  public void addGhostImpacts(ScaledBatches batches, int j, Rates rates, GhostImpacts impacts) {
    double anchorKg = 0;
    for (int i = 0; hasGhosts && i < batches.count && batches.bodyMassKg[i] <= anchorTopKg; i++) {
      anchorKg += batches.number[i] * batches.bodyMassKg[i];
    }
    if (anchorKg == 0) {
      return;
    }
    impact.setTarget(batches, j);
    double speed2 =
        ScaledBatches.speed2(batches.e2[0] + batches.e2[j], batches.i2[0] + batches.i2[j]);
    double radii = batches.radius[0] + batches.radius[j];
    double kgPerAreaYr = anchorKg * rates.kernel(0, j) / (radii * radii);
    double targetKg = batches.bodyMassKg[j];
    boolean last = impact.retainedShare(0, speed2) >= 0;
    for (int ghost = 0; ghost < ghosts.count() && !last; ghost++) {
      double ghostKg = ghosts.bodyKg(ghost);
      double takenKg = -impact.retainedShare(ghostKg, speed2) * ghostKg;
      double fragmentKg = largestFragmentKg(ghostKg + takenKg, ghostKg + targetKg);
      last = takenKg > 0 && takenKg < SMALL_LOSS * targetKg && fragmentKg < dustKg;
      double radius = ghosts.radiusKm(ghost) * perAxisKm + batches.radius[j];
      double share = last ? ghosts.shareFrom(ghost) : ghosts.share(ghost);
      if (takenKg > 0) {
        impacts.add(kgPerAreaYr * radius * radius * share / ghostKg, takenKg, fragmentKg);
      }
    }
  }
}
