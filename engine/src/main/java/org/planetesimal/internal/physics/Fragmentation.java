package org.planetesimal.internal.physics;

import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.Breakage;
import org.planetesimal.internal.solver.GhostHits;
import org.planetesimal.internal.solver.Rates;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.MassGrid;

/**
 * One law for merging, cratering and disruption (Kobayashi and Tanaka 2010), applied to the pair's
 * summed mass m. With φ = m_i m_j V² / 2m²Q*, the remnant has the mass m / (1 + φ), and the largest
 * fragment 0.2 m φ / (1 + φ)². Kenyon and Bromley eject m_e = min(m, m φ^(9/8) / 2) instead, with a
 * largest fragment of 0.2 m_e.
 */
final class Fragmentation implements Breakage {
  private static final double LARGEST_FRAGMENT = 0.2;

  /** Ghosts below this φ take mass in proportion to their own, so they can be taken as one. */
  private static final double GENTLE = 0.01;

  private final EjectaLaw law;
  private final Violence violence;
  private final GhostLaw ghosts;
  private final boolean haunted;
  private final double dustKg;
  private final double anchorTopKg;
  private final double perAxisKm;

  private Fragmentation(Setup setup) {
    Annulus annulus = setup.annulus();
    MassGrid grid = setup.origin().grid();
    law = Setup.ejectaLaw(setup.stage());
    violence = new Violence(Strength.of(setup.stage()), law, annulus);
    ghosts = new GhostLaw(grid, setup.stage());
    haunted = GhostLaw.actsIn(setup.stage());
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
  public void keptShares(Bodies bodies, int j, double[] kept, int at) {
    violence.aimAt(bodies, j);
    for (int i = 0; i <= j; i++) {
      double speed2 = Bodies.speed2(bodies.e2[i] + bodies.e2[j], bodies.i2[i] + bodies.i2[j]);
      kept[at + i] = violence.keptShare(bodies.massKg[i], speed2);
    }
  }

  @Override
  public double largestFragmentKg(double ejectedKg, double pairKg) {
    double remnantShare = law == EjectaLaw.KENYON_BROMLEY ? 1 : 1 - ejectedKg / pairKg;
    return LARGEST_FRAGMENT * ejectedKg * remnantShare;
  }

  /** Ghosts move as the lightest batch does, and hit as often but for their cross-section. */
  @Override
  public void addGhostHits(Bodies bodies, int j, Rates rates, GhostHits hits) {
    double anchorKg = 0;
    for (int i = 0; haunted && i < bodies.count && bodies.massKg[i] <= anchorTopKg; i++) {
      anchorKg += bodies.number[i] * bodies.massKg[i];
    }
    if (anchorKg == 0) {
      return;
    }
    violence.aimAt(bodies, j);
    double speed2 = Bodies.speed2(bodies.e2[0] + bodies.e2[j], bodies.i2[0] + bodies.i2[j]);
    double reach = bodies.radius[0] + bodies.radius[j];
    double kgPerAreaYr = anchorKg * rates.kernel(0, j) / (reach * reach);
    double targetKg = bodies.massKg[j];
    boolean last = violence.keptShare(0, speed2) >= 0;
    for (int ghost = 0; ghost < ghosts.count() && !last; ghost++) {
      double ghostKg = ghosts.bodyKg(ghost);
      double takenKg = -violence.keptShare(ghostKg, speed2) * ghostKg;
      double fragmentKg = largestFragmentKg(ghostKg + takenKg, ghostKg + targetKg);
      last = takenKg > 0 && takenKg < GENTLE * targetKg && fragmentKg < dustKg;
      double radius = ghosts.radiusKm(ghost) * perAxisKm + bodies.radius[j];
      double share = last ? ghosts.shareFrom(ghost) : ghosts.share(ghost);
      if (takenKg > 0) {
        hits.add(kgPerAreaYr * radius * radius * share / ghostKg, takenKg, fragmentKg);
      }
    }
  }
}
