package org.planetesimal.internal.state;

import org.planetesimal.internal.maths.TruncatedExponential;

/**
 * How the masses of a batch's bodies lie within its slot, given their mean and variance. Masses
 * here are offsets from the mean, in kg.
 *
 * <p>A narrow batch lies evenly about its mean. One that would then pass an edge of the slot leans
 * on that edge, and falls off exponentially from it. The widest fills the slot; any more variance
 * is not shown. It is mutable because the solver fits thousands each step.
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

  private double farDensity;
  private double meanKg;
  private double varianceKg2;

  /** Number, Σ offset and Σ offset² of some of the bodies, each over the number of all. */
  public static final class Moments {
    public double share;
    public double firstKg;
    public double secondKg2;

    void set(double part, double offsetKg, double varianceKg2) {
      share = part;
      firstKg = part * offsetKg;
      secondKg2 = part * (varianceKg2 + offsetKg * offsetKg);
    }
  }

  /** Fits a batch whose mean lies so far above the slot's lower edge and below its upper one. */
  public Spread fit(double wantedKg2, double belowKg, double aboveKg) {
    double nearKg = Math.max(0, Math.min(belowKg, aboveKg));
    double halfWidthKg = nearKg > 0 ? ROOT_3 * Math.sqrt(wantedKg2) : 0;
    if (halfWidthKg <= nearKg) {
      z = 0;
      denseEndKg = -halfWidthKg;
      spanKg = 2 * halfWidthKg;
      measure();
      return this;
    }
    double ratio = wantedKg2 / (nearKg * nearKg);
    double slotKg = Math.min(belowKg + aboveKg, STEEPEST * nearKg);
    z = TruncatedExponential.withRelativeVariance(ratio);
    double widthKg = nearKg / TruncatedExponential.mean(z, TruncatedExponential.farDensity(z));
    if (ratio >= 1 || widthKg >= slotKg) {
      widthKg = slotKg;
      z = TruncatedExponential.withMean(nearKg / slotKg);
    }
    spanKg = belowKg < aboveKg ? widthKg : -widthKg;
    denseEndKg = 0;
    measure();
    denseEndKg = -meanKg;
    meanKg = 0;
    return this;
  }

  /** Becomes the bodies of another spread, each weighted by exp(offset × perKg). */
  public void weigh(Spread all, double perKg) {
    denseEndKg = all.denseEndKg;
    spanKg = all.spanKg;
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

  public double lowestKg() {
    return denseEndKg + Math.min(0, spanKg);
  }

  public double highestKg() {
    return denseEndKg + Math.max(0, spanKg);
  }

  /** Returns the share of the bodies with this offset or more. */
  public double shareFrom(double offsetKg) {
    if (offsetKg <= lowestKg() || offsetKg >= highestKg()) {
      return offsetKg <= lowestKg() ? 1 : 0;
    }
    Moments upTo = new Moments();
    integrate(offsetKg, upTo);
    return spanKg > 0 ? -upTo.share : 1 - upTo.share;
  }

  /**
   * Integrates from the far end, where a thin tail keeps its digits, up or down to an offset. The
   * difference of two results is what lies between their offsets. Needs a spread above 0.
   */
  public void integrate(double offsetKg, Moments out) {
    double rest = 1 - (offsetKg - denseEndKg) / spanKg;
    double sign = spanKg > 0 ? -1 : 1;
    if (rest <= 0 || rest >= 1) {
      out.set(rest <= 0 ? 0 : sign, meanKg, varianceKg2);
      return;
    }
    double restZ = z * rest;
    double restKg = spanKg * rest;
    double far = TruncatedExponential.farDensity(restZ);
    out.set(
        sign * rest * farDensity / far,
        offsetKg + restKg * TruncatedExponential.mean(restZ, far),
        restKg * restKg * TruncatedExponential.variance(restZ, far));
  }

  private void measure() {
    farDensity = TruncatedExponential.farDensity(z);
    meanKg = denseEndKg + spanKg * TruncatedExponential.mean(z, farDensity);
    varianceKg2 = spanKg * spanKg * TruncatedExponential.variance(z, farDensity);
  }
}
