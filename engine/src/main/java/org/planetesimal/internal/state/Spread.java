package org.planetesimal.internal.state;

import org.planetesimal.internal.maths.TruncatedExponential;

/**
 * How the masses of a batch's bodies lie within its bin, given their mean and variance. Masses here
 * are offsets from the mean, in kg.
 *
 * <p>A narrow batch lies evenly about its mean. One that would then pass an edge of the bin leans
 * on that edge, and falls off exponentially from it. The widest fills the bin; any more variance is
 * not shown. It is mutable because the solver fits thousands each step.
 */
public final class Spread {
  /** Keeps exp(z) finite. */
  private static final double STEEPEST = 600;

  private static final double ROOT_3 = Math.sqrt(3);

  /** The density goes as exp(−z x), where x runs from 0 at the dense end to 1 at the far end. */
  private double z;

  private double denseEndKg;

  /** From the dense end to the far end; negative if that is downward. */
  private double spanKg;

  private double perSpanKg;
  private double farDensity;
  private double meanKg;
  private double shownKg2;
  private double varianceKg2;

  /** The bodies between two offsets. A spread is cut into such slices from its lightest end up. */
  public static final class Slice {
    public double share;
    public double meanKg;
    public double varianceKg2;

    /** Integrals of 1, offset and offset² from the far end, where a thin tail keeps its digits. */
    private double sum;

    private double sumKg;
    private double sumKg2;
  }

  /** Fits a batch whose mean lies so far above the bin's lower edge and below its upper one. */
  public Spread fit(double wantedKg2, double belowKg, double aboveKg) {
    double nearKg = Math.max(0, Math.min(belowKg, aboveKg));
    double halfWidthKg = nearKg > 0 ? ROOT_3 * Math.sqrt(wantedKg2) : 0;
    shownKg2 = nearKg > 0 ? wantedKg2 : 0;
    if (halfWidthKg <= nearKg) {
      z = 0;
      denseEndKg = -halfWidthKg;
      spanKg = 2 * halfWidthKg;
      perSpanKg = 1 / spanKg;
      measure();
      return this;
    }
    double ratio = wantedKg2 / (nearKg * nearKg);
    double binKg = Math.min(belowKg + aboveKg, STEEPEST * nearKg);
    z = TruncatedExponential.withRelativeVariance(ratio);
    double widthKg = nearKg / TruncatedExponential.mean(z, TruncatedExponential.farDensity(z));
    boolean full = ratio >= 1 || widthKg >= binKg;
    if (full) {
      widthKg = binKg;
      z = TruncatedExponential.withMean(nearKg / binKg);
    }
    spanKg = belowKg < aboveKg ? widthKg : -widthKg;
    perSpanKg = 1 / spanKg;
    denseEndKg = 0;
    measure();
    denseEndKg = -meanKg;
    if (full) {
      shownKg2 = Math.min(wantedKg2, varianceKg2);
    }
    meanKg = 0;
    return this;
  }

  /** Becomes the bodies of another spread, each weighted by exp(offset × perKg). */
  public void weigh(Spread all, double perKg) {
    denseEndKg = all.denseEndKg;
    spanKg = all.spanKg;
    perSpanKg = all.perSpanKg;
    z = all.z - perKg * spanKg;
    measure();
  }

  /** Returns the mean offset, which is 0 unless the bodies were weighted. */
  public double meanKg() {
    return meanKg;
  }

  public double varianceKg2() {
    return varianceKg2;
  }

  /** Returns the variance that was fitted, less what the bin has no room for. */
  public double shownKg2() {
    return shownKg2;
  }

  public double lowestKg() {
    return denseEndKg + (spanKg < 0 ? spanKg : 0);
  }

  public double highestKg() {
    return denseEndKg + (spanKg > 0 ? spanKg : 0);
  }

  /** Returns the share of the bodies with this offset or more. */
  public double shareFrom(double offsetKg) {
    if (offsetKg <= lowestKg() || offsetKg >= highestKg()) {
      return offsetKg <= lowestKg() ? 1 : 0;
    }
    Slice lighter = new Slice();
    begin(lighter);
    cut(offsetKg, lighter);
    return spanKg > 0 ? -lighter.sum : 1 - lighter.sum;
  }

  /** Prepares to {@link #cut} a spread that is above 0. */
  public void begin(Slice slice) {
    slice.sum = spanKg > 0 ? -1 : 0;
    slice.sumKg = slice.sum * meanKg;
    slice.sumKg2 = slice.sum * (varianceKg2 + meanKg * meanKg);
  }

  /** Takes the bodies from the last cut up to this offset, and tells whether there are any. */
  public boolean cut(double offsetKg, Slice slice) {
    double rest = 1 - (offsetKg - denseEndKg) * perSpanKg;
    double sum = rest <= 0 ? 0 : spanKg > 0 ? -1 : 1;
    double restMeanKg = meanKg;
    double restKg2 = varianceKg2;
    if (rest > 0 && rest < 1) {
      double restZ = z * rest;
      double restKg = spanKg * rest;
      double far = TruncatedExponential.farDensity(restZ);
      sum *= rest * farDensity / far;
      restMeanKg = offsetKg + restKg * TruncatedExponential.mean(restZ, far);
      restKg2 = restKg * restKg * TruncatedExponential.variance(restZ, far);
    }
    double sumKg = sum * restMeanKg;
    double sumKg2 = sum * (restKg2 + restMeanKg * restMeanKg);
    slice.share = sum - slice.sum;
    double perShare = 1 / slice.share;
    slice.meanKg = (sumKg - slice.sumKg) * perShare;
    slice.varianceKg2 = (sumKg2 - slice.sumKg2) * perShare - slice.meanKg * slice.meanKg;
    if (!(slice.varianceKg2 > 0 && slice.varianceKg2 < spanKg * spanKg)) {
      // The moments of a sliver are lost in the rounding of the sums.
      slice.meanKg = Math.min(offsetKg, highestKg());
      slice.varianceKg2 = 0;
    }
    slice.sum = sum;
    slice.sumKg = sumKg;
    slice.sumKg2 = sumKg2;
    return slice.share > 0;
  }

  private void measure() {
    farDensity = TruncatedExponential.farDensity(z);
    meanKg = denseEndKg + spanKg * TruncatedExponential.mean(z, farDensity);
    varianceKg2 = spanKg * spanKg * TruncatedExponential.variance(z, farDensity);
  }
}
