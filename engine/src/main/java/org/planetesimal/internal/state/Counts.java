package org.planetesimal.internal.state;

/** Counts bodies by size, within each batch as its masses are spread. */
public record Counts(Origin origin, Batches batches) {
  public static final double R5_BODIES = 1e5;

  /** A smaller relative spread is rounding, and must not put half of a batch below its mass. */
  private static final double LEAST_SPREAD = 1e-6;

  /** Narrows a bin to the last digits of a double. */
  private static final int BISECTIONS = 50;

  /** Returns the radius of a body of the batch's mean mass. */
  public double radiusKm(int batch) {
    return origin.annulus().bodyRadiusKm(batches.bodyMassKg(batch));
  }

  /** Returns the standard deviation of a batch's masses over their mean. */
  public double relativeSpread(int batch) {
    double relative = Math.sqrt(batches.varianceKg2()[batch]) / batches.bodyMassKg(batch);
    return relative < LEAST_SPREAD ? 0 : relative;
  }

  /** Returns the same bodies with one batch to a bin. */
  public Counts byBin() {
    return new Counts(origin, Swarm.byBin(origin.grid(), batches));
  }

  /** Returns, for each batch of {@link #byBin}, the bodies of its mean mass or more. */
  public double[] cumulative(Batches bins) {
    double[] cumulative = new double[bins.size()];
    double heavier = 0;
    int batch = batches.size() - 1;
    for (int bin = bins.size() - 1; bin >= 0; bin--) {
      cumulative[bin] = heavier;
      for (; batch >= 0 && batches.index()[batch] == bins.index()[bin]; batch--) {
        cumulative[bin] += inBatchFrom(batch, bins.bodyMassKg(bin));
      }
      heavier += bins.number()[bin];
    }
    return cumulative;
  }

  /** Returns the bodies of this radius or more. Part of a batch need not be a whole number. */
  public double fromKm(double radiusKm) {
    double massKg = origin.annulus().bodyMassKg(radiusKm);
    int cut = origin.grid().indexOf(massKg);
    double count = 0;
    for (int batch = batches.size() - 1; batch >= 0 && batches.index()[batch] >= cut - 1; batch--) {
      // Only batches near the mass need their spread, which is slow to fit.
      count +=
          batches.index()[batch] > cut + 1 ? batches.number()[batch] : inBatchFrom(batch, massKg);
    }
    return count;
  }

  /**
   * Returns N(>r) without the steps that batches of one mass put in it. Across an empty bin the
   * steps stay, as no body lies there.
   */
  public double steplessFromKm(double radiusKm) {
    double massKg = origin.annulus().bodyMassKg(radiusKm);
    int below = batches.size() - 1;
    while (below >= 0 && batches.bodyMassKg(below) > massKg) {
      below--;
    }
    if (isSpread() || below < 0 || !touchesNext(below)) {
      return fromKm(radiusKm);
    }
    double[] above = aboveMiddles();
    double share =
        StrictMath.log(radiusKm / radiusKm(below))
            / StrictMath.log(radiusKm(below + 1) / radiusKm(below));
    return above[below] * StrictMath.pow(above[below + 1] / above[below], share);
  }

  /** Returns the radius at which {@link #steplessFromKm} is 1e5; NaN with fewer bodies. */
  public double r5Km() {
    return isSpread() ? r5WithinBatchKm() : r5BetweenBatchesKm();
  }

  private double r5WithinBatchKm() {
    double wanted = R5_BODIES;
    for (int batch = batches.size() - 1; batch >= 0; batch--) {
      if (batches.number()[batch] >= wanted) {
        double offsetKg = offsetKg(batch, wanted / batches.number()[batch]);
        // The heaviest batch's mean mass counts as the largest, whatever its spread.
        double massKg = Math.min(batches.bodyMassKg(batch) + offsetKg, batches.largestKg());
        return origin.annulus().bodyRadiusKm(massKg);
      }
      wanted -= batches.number()[batch];
    }
    return Double.NaN;
  }

  /** Returns the offset from a batch's mean mass above which this share of its bodies lies. */
  private double offsetKg(int batch, double share) {
    if (relativeSpread(batch) == 0) {
      return 0;
    }
    Spread spread = batches.spread(batch, origin.grid());
    double lowKg = spread.lowestKg();
    double highKg = spread.highestKg();
    for (int step = 0; step < BISECTIONS; step++) {
      double middleKg = (lowKg + highKg) / 2;
      if (spread.shareFrom(middleKg) >= share) {
        lowKg = middleKg;
      } else {
        highKg = middleKg;
      }
    }
    return lowKg;
  }

  private double r5BetweenBatchesKm() {
    double[] above = aboveMiddles();
    int top = batches.size() - 1;
    for (int batch = top; batch >= 0; batch--) {
      if (above[batch] >= R5_BODIES) {
        if (batch == top) {
          return radiusKm(batch);
        }
        if (!touchesNext(batch)) {
          double heavier = above[batch + 1] + batches.number()[batch + 1] / 2;
          return radiusKm(heavier >= R5_BODIES ? batch + 1 : batch);
        }
        double share =
            StrictMath.log(above[batch] / R5_BODIES)
                / StrictMath.log(above[batch] / above[batch + 1]);
        return radiusKm(batch) * StrictMath.pow(radiusKm(batch + 1) / radiusKm(batch), share);
      }
    }
    return batches.totalNumber() >= R5_BODIES ? radiusKm(0) : Double.NaN;
  }

  /** Takes half of each batch of one mass to lie above it. Log axes join these counts. */
  private double[] aboveMiddles() {
    double[] above = new double[batches.size()];
    double bodies = 0;
    for (int batch = above.length - 1; batch >= 0; batch--) {
      bodies += batches.number()[batch];
      above[batch] = bodies - batches.number()[batch] / 2;
    }
    return above;
  }

  /** Tells whether a heavier batch lies in the next bin. */
  private boolean touchesNext(int batch) {
    return batch + 1 < batches.size() && batches.index()[batch + 1] <= batches.index()[batch] + 1;
  }

  private boolean isSpread() {
    for (int batch = 0; batch < batches.size(); batch++) {
      if (relativeSpread(batch) > 0) {
        return true;
      }
    }
    return false;
  }

  private double inBatchFrom(int batch, double massKg) {
    double offsetKg = massKg - batches.bodyMassKg(batch);
    if (relativeSpread(batch) == 0) {
      return offsetKg <= 0 ? batches.number()[batch] : 0;
    }
    return batches.number()[batch] * batches.spread(batch, origin.grid()).shareFrom(offsetKg);
  }
}
