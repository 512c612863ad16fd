package org.planetesimal.internal.solver.process;

import org.planetesimal.internal.Constants;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/**
 * The batches of a swarm as processes read them: without the empty bins, lightest first, and in the
 * annulus's units.
 */
public final class ScaledBatches {
  public final double[] number;

  /** The mass of one body, and of the whole batch, over the star's. */
  public final double[] bodyMass;

  public final double[] batchMass;
  public final double[] bodyMassKg;

  /** A body's radius, and its Hill radius (m/3)^⅓, over a. */
  public final double[] radius;

  public final double[] hill;
  public final double[] e2;
  public final double[] i2;

  /**
   * The share of the batch that is isolated. If it is above 0, all heavier batches are wholly so.
   */
  public final double[] isolatedShare;

  /** The batch's bin in the swarm. */
  public final int[] bin;

  private final double perStarKg;
  private final double radiusPerHill;

  public int count;
  public double timeYr;

  public ScaledBatches(Annulus annulus, int mostBatches) {
    number = new double[mostBatches];
    bodyMass = new double[mostBatches];
    batchMass = new double[mostBatches];
    bodyMassKg = new double[mostBatches];
    radius = new double[mostBatches];
    hill = new double[mostBatches];
    e2 = new double[mostBatches];
    i2 = new double[mostBatches];
    isolatedShare = new double[mostBatches];
    bin = new int[mostBatches];
    perStarKg = 1 / annulus.starMassKg();
    radiusPerHill =
        annulus.bodyRadiusKm(3 * annulus.starMassKg()) * Constants.KM_M / annulus.semiMajorAxisM();
  }

  /** Returns V² over V_K² (Kenyon and Luu 1998, A1); for a pair, from the sums E and I. */
  public static double speed2(double e2, double i2) {
    return 0.625 * e2 + 0.5 * i2;
  }

  /** Takes a swarm's batches, with none isolated. */
  public void load(Swarm swarm, double atYr) {
    timeYr = atYr;
    count = 0;
    for (int from = 0; from < swarm.end; from++) {
      if (swarm.number[from] > 0) {
        int batch = count++;
        bin[batch] = from;
        number[batch] = swarm.number[from];
        bodyMassKg[batch] = swarm.massKg[from] / swarm.number[from];
        bodyMass[batch] = bodyMassKg[batch] * perStarKg;
        batchMass[batch] = number[batch] * bodyMass[batch];
        hill[batch] = StrictMath.cbrt(bodyMass[batch] * (1.0 / 3));
        radius[batch] = hill[batch] * radiusPerHill;
        e2[batch] = swarm.e2[from];
        i2[batch] = swarm.i2[from];
        isolatedShare[batch] = 0;
      }
    }
  }

  /** Returns a projectile's share of the mass of a pair. */
  public double massShare(int i, int j) {
    return bodyMass[i] / (bodyMass[i] + bodyMass[j]);
  }

  /**
   * Isolates the same bins as at the start of the step. Judged again on predicted, fractional
   * bodies, a merger could be forbidden in every step for the very reason that it is expected.
   */
  public void inheritIsolation(ScaledBatches start) {
    int lowest = start.count;
    while (lowest > 0 && start.isolatedShare[lowest - 1] > 0) {
      lowest--;
    }
    for (int batch = 0; batch < count && lowest < start.count; batch++) {
      if (bin[batch] >= start.bin[lowest]) {
        isolatedShare[batch] = bin[batch] == start.bin[lowest] ? start.isolatedShare[lowest] : 1;
      }
    }
  }
}
