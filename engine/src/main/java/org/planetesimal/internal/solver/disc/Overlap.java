package org.planetesimal.internal.solver.disc;

import java.util.List;
import org.planetesimal.internal.state.Annulus;

/**
 * How far the orbits of two annuli overlap. O_kl(w) is the chance that two semi-major axes, one
 * drawn evenly from each, lie within w of each other, over 2w. In the rates it replaces 1/Δa.
 */
public final class Overlap {
  /** Gravity stirs so many times as far as bodies collide (Ida and Makino 1993, figure 4). */
  public static final double STIRRING_REACH = 2;

  private final double[] edgeM;
  private final boolean mirrored;

  /** Takes annuli that lie side by side, from the star outward. */
  public Overlap(List<Annulus> annuli, boolean mirrored) {
    this.mirrored = mirrored;
    edgeM = new double[annuli.size() + 1];
    // From the inner edge, so that narrow annuli far out keep their digits.
    for (int k = 0; k < annuli.size(); k++) {
      edgeM[k + 1] = edgeM[k] + annuli.get(k).widthM();
    }
  }

  /** Returns w₀/a, within which the Jacobi energy lets a pair collide, from E + I and χ. */
  public static double reach(double squares, double hill) {
    return Math.sqrt(4.0 / 3 * squares + 12 * hill * hill);
  }

  /** Returns the empty width between two annuli. */
  double gapM(int k, int l) {
    return Math.max(0, edgeM[Math.max(k, l)] - edgeM[Math.min(k, l) + 1]);
  }

  /** Returns O_kl for a reach w above 0, with l's images beyond both edges if they are mirrors. */
  public double perM(int k, int l, double reachM) {
    double discM = edgeM[edgeM.length - 1];
    double w = mirrored && reachM > discM ? discM : reachM;
    double ownM = edgeM[k + 1] - edgeM[k];
    double otherM = edgeM[l + 1] - edgeM[l];
    double chance;
    if (k == l) {
      double share = w / ownM;
      chance = share < 1 ? share * (2 - share) : 1;
    } else {
      chance = chance(w - gapM(k, l), ownM, otherM);
    }
    if (mirrored) {
      chance += chance(w - edgeM[k] - edgeM[l], ownM, otherM);
      chance += chance(w - (discM - edgeM[k + 1]) - (discM - edgeM[l + 1]), ownM, otherM);
    }
    return chance / (2 * w);
  }

  /** Returns that chance for two strips apart, where w is so much more than their gap. */
  private static double chance(double beyondM, double oneM, double otherM) {
    if (beyondM <= 0) {
      return 0;
    }
    double narrowM = Math.min(oneM, otherM);
    double wideM = Math.max(oneM, otherM);
    if (beyondM <= narrowM) {
      return beyondM * beyondM / (2 * oneM * otherM);
    }
    if (beyondM <= wideM) {
      return (beyondM - narrowM / 2) / wideM;
    }
    double shortM = Math.max(0, oneM + otherM - beyondM);
    return 1 - shortM * shortM / (2 * oneM * otherM);
  }
}
