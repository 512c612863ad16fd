package org.planetesimal.internal.solver;

import java.util.Arrays;
import org.planetesimal.internal.state.Spread;

/**
 * Where collisions with heavy partners lead. A pair of batches has one route for each slot that its
 * larger body may land in. Offsets say how the bodies that take a route differ from their batch's
 * mean; without a spread they are 0, and a pair has one route.
 */
final class Routes {
  /**
   * The most by which a partner's spread widens that of the larger bodies. A very narrow batch has
   * a long, thin tail, which would be stretched to negative masses.
   */
  private static final double MOST_WIDENING = 2;

  /** A remnant below this share of its target is scaled from it; a shift could pass zero. */
  private static final double SCALED_BELOW = 0.7;

  /** The routes of batch j are those from first[j] up to first[j + 1]. */
  final int[] first;

  int[] partner = new int[0];
  int[] slot = new int[0];

  /** Collisions a year, over n_i n_j. */
  double[] perYr = new double[0];

  double[] smallOffsetKg = new double[0];
  double[] largeOffsetKg = new double[0];

  /** Variance of the larger bodies before the collision, and after it. */
  double[] beforeKg2 = new double[0];

  double[] afterKg2 = new double[0];

  /** How many pairs and routes have had their spread cut, since this was last set to 0. */
  int clipped;

  private final Bodies bodies;
  private final Rates rates;
  private final Landing landing;
  private final Spread colliding = new Spread();
  private int count;

  Routes(Bodies bodies, Rates rates, double[] upperEdgeKg) {
    this.bodies = bodies;
    this.rates = rates;
    landing = new Landing(upperEdgeKg);
    first = new int[upperEdgeKg.length + 1];
  }

  /** Tells whether the larger body of a route of batch j stays in its batch. */
  boolean stays(int route, int j) {
    return slot[route] == bodies.slot[j] && partner[route] < j;
  }

  /** Returns the remnant's mass over the target's where it is scaled, and NaN where it is not. */
  double remnantShare(int i, int j) {
    double share = 1 + rates.keptShare(i, j) * bodies.massKg[i] / bodies.massKg[j];
    // It may round to nothing, and a body needs a mass.
    return share < SCALED_BELOW ? Math.max(share, 1e-15) : Double.NaN;
  }

  /** Lays out batch j's routes, after those of all lighter batches. */
  void layOut(int j, int firstPartner) {
    count = first[j];
    for (int i = firstPartner; i <= j; i++) {
      addPair(i, j);
    }
    first[j + 1] = count;
  }

  private void addPair(int i, int j) {
    double ratePerYr = rates.collision[Pairs.rowStart(j) + i];
    double kept = rates.keptShare(i, j);
    double smallKg2 = bodies.spread[i].varianceKg2();
    double largeKg2 = bodies.spread[j].varianceKg2();
    Spread large = bodies.spread[j];
    double smallMeanKg = 0;
    double stretch = 1;
    if (largeKg2 > 0 && ratePerYr > 0) {
      // Heavier bodies of a batch collide more often.
      colliding.weigh(large, steepnessPerKg(j, i));
      large = colliding;
      smallMeanKg = smallKg2 * steepnessPerKg(i, j);
      stretch = Math.sqrt(1 + kept * kept * smallKg2 / largeKg2);
      clipped += stretch > MOST_WIDENING ? 1 : 0;
      stretch = stretch < MOST_WIDENING ? stretch : MOST_WIDENING;
    }
    // The variances of the two add. That is shown as the partner's offset following the other's.
    double centreKg =
        bodies.massKg[j] + kept * (bodies.massKg[i] + smallMeanKg) - (stretch - 1) * large.meanKg();
    double remnant = kept < 0 ? remnantShare(i, j) : Double.NaN;
    if (remnant > 0) {
      stretch = remnant;
      centreKg = remnant * bodies.massKg[j];
    }
    int parts = landing.find(large, centreKg, stretch, bodies.slot[j]);
    makeRoom(count + parts);
    double following = stretch > 1 ? (stretch - 1) / kept : 0;
    // Far out in a thin tail the partner's mass would pass zero, and so would its debris.
    double leastKg = kept < 1 ? (SCALED_BELOW - 1) * bodies.massKg[i] : Double.NEGATIVE_INFINITY;
    for (int part = 0; part < parts; part++) {
      partner[count] = i;
      slot[count] = landing.slot[part];
      perYr[count] = ratePerYr * landing.share[part];
      double offsetKg = smallMeanKg + following * (landing.offsetKg[part] - large.meanKg());
      clipped += offsetKg < leastKg ? 1 : 0;
      smallOffsetKg[count] = offsetKg < leastKg ? leastKg : offsetKg;
      largeOffsetKg[count] = landing.offsetKg[part];
      beforeKg2[count] = landing.varianceKg2[part];
      afterKg2[count++] = stretch * stretch * landing.varianceKg2[part];
    }
  }

  /** Returns ∂ ln A / ∂m for one batch of a pair, from the batches on either side of it. */
  private double steepnessPerKg(int batch, int other) {
    return bodies.steepnessPerKg(
        batch,
        rates.kernel(bodies.lighter(batch), other),
        rates.kernel(batch, other),
        rates.kernel(bodies.heavier(batch), other));
  }

  private void makeRoom(int routes) {
    if (routes > partner.length) {
      int room = routes + routes / 2;
      partner = Arrays.copyOf(partner, room);
      slot = Arrays.copyOf(slot, room);
      perYr = Arrays.copyOf(perYr, room);
      smallOffsetKg = Arrays.copyOf(smallOffsetKg, room);
      largeOffsetKg = Arrays.copyOf(largeOffsetKg, room);
      beforeKg2 = Arrays.copyOf(beforeKg2, room);
      afterKg2 = Arrays.copyOf(afterKg2, room);
    }
  }
}
