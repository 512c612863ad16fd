package org.planetesimal.internal.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** Counts the bodies of one snapshot that lie in a range of distances. */
public final class ModelCounts {
  /** A smaller share of an annulus is the rounding of a range that ends at its edge. */
  private static final double LEAST_SHARE = 1e-9;

  private final double timeYr;
  private final double fromAu;
  private final double toAu;
  private final double starMassKg;
  private final List<Part> parts = new ArrayList<>();

  /**
   * One annulus.
   *
   * @param share how much of its width lies in the range
   * @param spread whether its batches carry the smooth scheme's spread of masses
   */
  private record Part(Counts bodies, double share, boolean spread) {
    double fromKm(double radiusKm) {
      return share * (spread ? bodies.fromKm(radiusKm) : evenlyFromKm(radiusKm));
    }

    /** Spreads each batch evenly in log mass, over one bin's width about its mean. */
    private double evenlyFromKm(double radiusKm) {
      double massKg = bodies.origin().annulus().bodyMassKg(radiusKm);
      double bin = StrictMath.log(bodies.origin().grid().ratio());
      Batches batches = bodies.batches();
      double count = 0;
      for (int batch = batches.size() - 1; batch >= 0; batch--) {
        double above = 0.5 + StrictMath.log(batches.bodyMassKg(batch) / massKg) / bin;
        if (above <= 0) {
          break;
        }
        count += batches.number()[batch] * Math.min(1, above);
      }
      return count;
    }
  }

  /** Refuses a range of distances that holds no annulus. */
  public ModelCounts(Origin origin, State state, Settings settings) {
    List<Annulus> annuli = origin.annuli();
    double innerAu = edgeAu(annuli.get(0), -1);
    double outerAu = edgeAu(annuli.get(annuli.size() - 1), 1);
    timeYr = state.timeYr();
    starMassKg = annuli.get(0).starMassKg();
    fromAu = Math.max(innerAu, settings.optionalNumber(Setting.COMPARE_FROM_AU).orElse(innerAu));
    toAu = Math.min(outerAu, settings.optionalNumber(Setting.COMPARE_TO_AU).orElse(outerAu));
    for (int k = 0; k < annuli.size(); k++) {
      double lowAu = edgeAu(annuli.get(k), -1);
      double highAu = edgeAu(annuli.get(k), 1);
      double share = (Math.min(highAu, toAu) - Math.max(lowAu, fromAu)) / (highAu - lowAu);
      if (share > LEAST_SHARE) {
        Batches batches = state.annuli().get(k).batches();
        State own = new State(timeYr, state.annuli().get(k));
        Counts bodies = new Counts(new Origin(List.of(annuli.get(k)), origin.grid(), own), batches);
        boolean spread = Arrays.stream(batches.varianceKg2()).anyMatch(variance -> variance > 0);
        parts.add(new Part(bodies, share, spread));
      }
    }
    if (parts.isEmpty()) {
      Setting wrong = fromAu > innerAu ? Setting.COMPARE_FROM_AU : Setting.COMPARE_TO_AU;
      throw new InvalidInputException(
          (wrong.key() + " is '" + settings.text(wrong) + "'; the range must overlap the model,")
              + (" which spans " + Numbers.rounded(innerAu, 6))
              + (" to " + Numbers.rounded(outerAu, 6) + " AU."));
    }
  }

  public double timeYr() {
    return timeYr;
  }

  /** Returns the inner end of the range, or the model's inner edge if that lies beyond it. */
  public double fromAu() {
    return fromAu;
  }

  public double toAu() {
    return toAu;
  }

  /** Returns the bodies of this radius or more. */
  public double fromKm(double radiusKm) {
    double count = 0;
    for (Part part : parts) {
      count += part.fromKm(radiusKm);
    }
    return count;
  }

  double starMassKg() {
    return starMassKg;
  }

  /** Returns the share of the bodies of this radius or more that lie between two distances. */
  double shareWithin(double innerAu, double outerAu, double radiusKm) {
    double count = 0;
    for (Part part : parts) {
      double lowAu = Math.max(fromAu, edgeAu(part.bodies.origin().annulus(), -1));
      double highAu = Math.min(toAu, edgeAu(part.bodies.origin().annulus(), 1));
      double overlapAu = Math.max(0, Math.min(highAu, outerAu) - Math.max(lowAu, innerAu));
      count += part.fromKm(radiusKm) * overlapAu / (highAu - lowAu);
    }
    return count / fromKm(radiusKm);
  }

  /** Returns the radius of the largest body, or 0 where there is none. */
  public double largestKm() {
    return parts.stream()
        .map(Part::bodies)
        .mapToDouble(all -> all.origin().annulus().bodyRadiusKm(all.batches().largestKg()))
        .max()
        .orElseThrow();
  }

  private static double edgeAu(Annulus annulus, int side) {
    return (annulus.semiMajorAxisM() + side * annulus.widthM() / 2) / Constants.AU_M;
  }
}
