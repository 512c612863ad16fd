package org.planetesimal.internal.solver;

/**
 * What collisions are doing to each batch, as shares of a body's mass per year, and from that which
 * batches are taken as a {@link Cascade}.
 */
public final class Fates {
  /** The cascade's numbers are not rounded at random, so fewer bodies join only if they must. */
  static final double MANY = 1e4;

  /**
   * A light batch joins the cascade if it is swept up or lost so many times as fast as any of the
   * heavier half of the mass changes. Counted, it would end each step with that step's fragments.
   */
  private static final double FAST_LEAVING = 10;

  /** A few bodies join it if they wear away so many times as fast as those above them change. */
  private static final double FAST_WEAR = 30;

  /** The same for many. It matters where cold debris has piled up, and holds most of the mass. */
  private static final double FAST_WEAR_OF_MANY = 4;

  /** Gained from partners up to its own size. */
  public final double[] growingPerYr;

  /** Lost to those partners, in hits that leave over half of the pair's mass in one piece. */
  public final double[] erodingPerYr;

  /** Lost to them in hits that do not. */
  public final double[] shatteringPerYr;

  /** Lost by hitting larger bodies. */
  public final double[] impactingPerYr;

  Fates(int slots) {
    growingPerYr = new double[slots];
    erodingPerYr = new double[slots];
    shatteringPerYr = new double[slots];
    impactingPerYr = new double[slots];
  }

  void load(Bodies bodies, Rates rates, GhostHits ghosts) {
    for (int j = 0; j < bodies.count; j++) {
      int row = Pairs.rowStart(j);
      double massKg = bodies.massKg[j];
      double growing = 0;
      double eroding = 0;
      double shattering = 0;
      impactingPerYr[j] = 0;
      for (int i = 0; i <= j; i++) {
        double changeKg = rates.kept[row + i] * bodies.massKg[i];
        double perYr = rates.kernel(i, j) * bodies.number[i] * changeKg;
        impactingPerYr[i] += i < j ? rates.collision[row + i] * bodies.number[j] : 0;
        if (changeKg > 0) {
          growing += perYr;
        } else if (2 * changeKg > bodies.massKg[i] - massKg) {
          eroding -= perYr;
        } else {
          shattering -= perYr;
        }
      }
      for (int hit = ghosts.first[j]; hit < ghosts.first[j + 1]; hit++) {
        double perYr = ghosts.perYr[hit] * ghosts.lossKg[hit];
        if (2 * ghosts.lossKg[hit] < massKg) {
          eroding += perYr;
        } else {
          shattering += perYr;
        }
      }
      growingPerYr[j] = growing / massKg;
      erodingPerYr[j] = eroding / massKg;
      shatteringPerYr[j] = shattering / massKg;
    }
  }

  /**
   * Returns how many of the lightest batches make up the cascade. It needs undivided slots. It
   * erodes by whole slots, so the bodies that hold most of the mass stay out, and shrink steadily.
   */
  int cascadeBatches(Bodies bodies, Rates rates, int wholeSlots) {
    double halfMass = 0;
    for (int j = 0; j < bodies.count; j++) {
      halfMass += bodies.totalMass[j] / 2;
    }
    double heavierMass = 0;
    double changingMassPerYr = 0;
    double pacePerYr = 0;
    for (int j = bodies.count - 1; j >= 0; j--) {
      double wearingPerYr = erodingPerYr[j] + shatteringPerYr[j];
      double changingPerYr = growingPerYr[j] + wearingPerYr;
      boolean light = heavierMass > halfMass;
      boolean fast = impactingPerYr[j] + rates.lossPerYr(j) > FAST_LEAVING * pacePerYr;
      boolean shrinking = wearingPerYr > growingPerYr[j];
      heavierMass += bodies.totalMass[j];
      changingMassPerYr += bodies.totalMass[j] * changingPerYr;
      double lead = changingPerYr * heavierMass / changingMassPerYr;
      boolean joins =
          bodies.number[j] >= MANY
              ? (light && fast) || (shrinking && (light || lead > FAST_WEAR_OF_MANY))
              : shrinking && lead > FAST_WEAR;
      if (joins && bodies.slot[j] < wholeSlots) {
        return j + 1;
      }
      pacePerYr = light ? pacePerYr : Math.max(pacePerYr, changingPerYr);
    }
    return 0;
  }
}
