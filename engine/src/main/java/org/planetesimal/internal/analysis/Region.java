package org.planetesimal.internal.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

/**
 * What a row describes: one annulus of a run, or all of them together.
 *
 * @param from the innermost annulus
 * @param to one past the outermost
 */
public record Region(Run run, int from, int to) {
  public int size() {
    return to - from;
  }

  /** Returns each annulus as a region of its own. */
  public List<Region> annuli() {
    return IntStream.range(from, to).mapToObj(k -> new Region(run, k, k + 1)).toList();
  }

  /** Returns the annulus; for several, one that covers them. */
  Annulus place() {
    Annulus inner = run.origin.annuli().get(from);
    if (size() == 1) {
      return inner;
    }
    double innerM = inner.innerEdgeM();
    double outerM = run.origin.annuli().get(to - 1).outerEdgeM();
    return new Annulus(
        inner.starMassKg(), (innerM + outerM) / 2, outerM - innerM, inner.densityKgM3());
  }

  double distanceAu() {
    return place().semiMajorAxisM() / Constants.AU_M;
  }

  Snapshot at(Moment moment) {
    return new Snapshot(this, moment);
  }

  /** Adds in order: DoubleStream.sum rounds differently in each Java version. */
  double sum(IntToDoubleFunction ofAnnulus) {
    double sum = 0;
    for (int annulus = from; annulus < to; annulus++) {
      sum += ofAnnulus.applyAsDouble(annulus);
    }
    return sum;
  }

  double massKg(State state) {
    return sum(k -> state.annuli().get(k).batches().totalMassKg());
  }

  double lostKg(State state, String cause) {
    return sum(k -> state.annuli().get(k).lostKg().getOrDefault(cause, 0.0));
  }

  /** Returns {@link StageResult#r5ReachedYr} for the bodies of this region. */
  double r5ReachedYr(StageResult stage) {
    return to - from == 1 ? stage.annuli().get(from).r5ReachedYr() : stage.r5ReachedYr();
  }
}
