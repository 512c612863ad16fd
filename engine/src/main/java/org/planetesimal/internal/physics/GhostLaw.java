package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Starlight;

/**
 * The bodies between the grid and the blow-out size, as a steady cascade would have them: dN/dm ∝
 * m^−α, with α = (11 + s)/(6 + s) and s = d ln Q* / d ln r (O'Brien and Greenberg 2003). The law is
 * scaled to the anchor, which is the mass in the grid's lowest factor 10. Ghosts count downward
 * from 0, one to a bin.
 */
public final class GhostLaw {
  /** A smallest radius at the very centre of a bin belongs to that bin. */
  private static final double ROUNDING = 1e-6;

  private final int lowestIndex;
  private final int anchorBins;
  private final double[] bodyKg;
  private final double[] radiusKm;
  private final double[] share;
  private final double[] shareFrom;

  public GhostLaw(MassGrid grid, Settings stage) {
    Annulus annulus = Annulus.of(stage);
    Strength strength = Strength.of(stage);
    lowestIndex = lowestIndex(grid, stage);
    anchorBins = (int) Math.round(StrictMath.log(10) / StrictMath.log(grid.ratio()));
    double rise = riseByBin(strength, annulus.bodyRadiusKm(grid.centreKg(lowestIndex)), grid);
    double binShare = (rise - 1) / (StrictMath.pow(rise, anchorBins) - 1);

    double blowOutKg = annulus.bodyMassKg(Starlight.of(stage).blowOutRadiusKm());
    double bins = Math.max(0, lowestIndex - 0.5 - grid.position(blowOutKg));
    int count = (int) Math.ceil(bins);
    bodyKg = new double[count];
    radiusKm = new double[count];
    share = new double[count];
    for (int ghost = 0; ghost < count; ghost++) {
      // The last bin ends at the blow-out size.
      double filled = Math.min(1, bins - ghost);
      bodyKg[ghost] =
          grid.upperEdgeKg(lowestIndex - 1 - ghost) * StrictMath.pow(grid.ratio(), -filled / 2);
      radiusKm[ghost] = annulus.bodyRadiusKm(bodyKg[ghost]);
      binShare /= riseByBin(strength, radiusKm[ghost], grid);
      share[ghost] = binShare * filled;
    }
    shareFrom = new double[count + 1];
    for (int ghost = count - 1; ghost >= 0; ghost--) {
      shareFrom[ghost] = shareFrom[ghost + 1] + share[ghost];
    }
  }

  /** Returns the index of the bin whose lower edge is nearest to the smallest radius. */
  public static int lowestIndex(MassGrid grid, Settings stage) {
    double lightestKg = Annulus.of(stage).bodyMassKg(stage.number(Setting.MIN_RADIUS_KM));
    return (int) Math.ceil(grid.position(lightestKg) - ROUNDING);
  }

  /**
   * Tells whether ghosts hit anything. A test kernel has no cross-section to scale down to them,
   * and Kenyon and Bromley have none.
   */
  public static boolean actsIn(Settings stage) {
    return !Setup.collisionLaw(stage).isTestKernel()
        && Setup.ejectaLaw(stage) != EjectaLaw.KENYON_BROMLEY;
  }

  /** Returns δ^(2 − α). */
  private static double riseByBin(Strength strength, double radiusKm, MassGrid grid) {
    double slope = strength.slope(radiusKm);
    return StrictMath.pow(grid.ratio(), 2 - (11 + slope) / (6 + slope));
  }

  public int count() {
    return bodyKg.length;
  }

  public double bodyKg(int ghost) {
    return bodyKg[ghost];
  }

  public double radiusKm(int ghost) {
    return radiusKm[ghost];
  }

  /** Returns the mass in a ghost's bin, over the anchor. */
  public double share(int ghost) {
    return share[ghost];
  }

  /** Returns the same for this bin and all below it. */
  double shareFrom(int ghost) {
    return shareFrom[ghost];
  }

  int lowestIndex() {
    return lowestIndex;
  }

  /** Returns the index of the anchor's highest bin. */
  int anchorIndex() {
    return lowestIndex + anchorBins - 1;
  }

  public double anchorKg(Batches batches) {
    double sumKg = 0;
    for (int batch = 0;
        batch < batches.size() && batches.index()[batch] <= anchorIndex();
        batch++) {
      sumKg += batches.massKg()[batch];
    }
    return sumKg;
  }
}
