package org.planetesimal.internal.state;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One moment of a run: all that is needed to go on from it.
 *
 * @param annuli from the star outward, as in {@link Origin#annuli}
 */
public record State(double timeYr, List<AnnulusState> annuli) {
  public State {
    annuli = List.copyOf(annuli);
  }

  /** Makes the state of one annulus. */
  public State(double timeYr, AnnulusState only) {
    this(timeYr, List.of(only));
  }

  /** Returns the one annulus, for code that cannot handle more. */
  public AnnulusState only() {
    return only(annuli);
  }

  /** Returns the batches of the {@link #only} annulus. */
  public Batches batches() {
    return only().batches();
  }

  /** Returns one annulus by itself. */
  public State single(int annulus) {
    return new State(timeYr, annuli.get(annulus));
  }

  /** Returns the mass of the bodies of all annuli. */
  public double totalMassKg() {
    double sum = 0;
    for (AnnulusState annulus : annuli) {
      sum += annulus.batches().totalMassKg();
    }
    return sum;
  }

  /** Returns the mass of the largest body of any annulus, or 0 where there is none. */
  public double largestKg() {
    return annuli.stream().mapToDouble(annulus -> annulus.batches().largestKg()).max().orElse(0);
  }

  /** Returns the mean mass in the lightest batch of any annulus; infinite where there is none. */
  public double lightestKg() {
    return annuli.stream()
        .map(AnnulusState::batches)
        .filter(batches -> batches.size() > 0)
        .mapToDouble(batches -> batches.bodyMassKg(0))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the ledgers of all annuli, summed by cause. */
  public Map<String, Double> lostKg() {
    Map<String, Double> sum = new TreeMap<>();
    for (AnnulusState annulus : annuli) {
      annulus.lostKg().forEach((cause, lostKg) -> sum.merge(cause, lostKg, Double::sum));
    }
    return sum;
  }

  public double totalLostKg() {
    double sum = 0;
    for (double lost : lostKg().values()) {
      sum += lost;
    }
    return sum;
  }

  static <T> T only(List<T> annuli) {
    if (annuli.size() != 1) {
      throw new IllegalStateException("This needs one annulus, and there are " + annuli.size());
    }
    return annuli.get(0);
  }
}
