package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.GrowthPoint;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** Keeps a stage's snapshots and growth curve. Nothing here feeds back into the run. */
final class Recorder {
  /** The growth curve has a point for each such factor in the largest mass. */
  private static final double GROWTH_SPACING = 1.02;

  /** A snapshot costs as much room as this many batches, besides its own. */
  private static final int ROWS_PER_SNAPSHOT = 20;

  final List<State> snapshots = new ArrayList<>();
  final List<GrowthPoint> growth = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final R5Watch r5;

  private final Stepper stepper;
  private final List<Double> timesYr;
  private final double massFactor;
  private final double speed2Factor;
  private final double longestGapYr;
  private int nextTime;
  private int rowsLeft;
  private Census atSnapshot;
  private double snapshotYr;
  private GrowthPoint previous;

  Recorder(Origin origin, Stepper stepper, StageRules rules, Census start) {
    this.stepper = stepper;
    r5 = new R5Watch(origin);
    r5.look(stepper.swarm(), stepper.timeYr());
    timesYr = rules.snapshotTimesYr();
    rowsLeft = rules.rowsLeft();
    massFactor = StrictMath.pow(10, 3 / rules.snapshotsPerDecade());
    speed2Factor = StrictMath.pow(10, 2 / rules.snapshotsPerDecade());
    longestGapYr = (rules.untilTimeYr() - stepper.timeYr()) / rules.snapshotsPerDecade();
    atSnapshot = start;
    snapshotYr = stepper.timeYr();
    previous = point(start);
    growth.add(previous);
    while (nextTime < timesYr.size() && timesYr.get(nextTime) <= snapshotYr) {
      nextTime++;
    }
  }

  /** Returns the room that a snapshot takes up. */
  static int rows(State snapshot) {
    return snapshot.batches().size() + ROWS_PER_SNAPSHOT;
  }

  /** Takes the next snapshot asked for inside the coming step, and tells if there was one. */
  boolean takeNextBefore(double endYr) {
    if (nextTime == timesYr.size() || timesYr.get(nextTime) >= endYr) {
      return false;
    }
    keep(stepper.peekAt(timesYr.get(nextTime++)));
    return true;
  }

  void afterStep(Census census) {
    r5.look(stepper.swarm(), stepper.timeYr());
    GrowthPoint now = point(census);
    GrowthPoint kept = growth.get(growth.size() - 1);
    if (now.largestKg() > GROWTH_SPACING * kept.largestKg()) {
      keepGrowth(previous);
      keepGrowth(now);
    }
    previous = now;

    boolean asked = nextTime < timesYr.size() && timesYr.get(nextTime) == stepper.timeYr();
    nextTime += asked ? 1 : 0;
    if (asked || hasChanged(census)) {
      keep(stepper.state());
      atSnapshot = census;
      snapshotYr = stepper.timeYr();
    }
  }

  void finish() {
    keepGrowth(previous);
    if (snapshots.isEmpty() || snapshots.get(snapshots.size() - 1).timeYr() < stepper.timeYr()) {
      snapshots.add(stepper.state());
    }
  }

  private boolean hasChanged(Census census) {
    double heating = census.meanSpeed2() / atSnapshot.meanSpeed2();
    return census.largestKg() > massFactor * atSnapshot.largestKg()
        || Math.max(heating, 1 / heating) > speed2Factor
        || stepper.timeYr() - snapshotYr > longestGapYr;
  }

  private void keep(State snapshot) {
    rowsLeft -= rows(snapshot);
    if (rowsLeft >= 0) {
      snapshots.add(snapshot);
      return;
    }
    rowsLeft = 0;
    if (warnings.isEmpty()) {
      warnings.add(
          "The history is full from "
              + Numbers.duration(snapshot.timeYr(), 3)
              + " on and holds only the end after that; lower snapshots_per_decade or ask for fewer"
              + " snapshot_times_yr.");
    }
  }

  private void keepGrowth(GrowthPoint point) {
    if (point.timeYr() > growth.get(growth.size() - 1).timeYr() && point.largestKg() > 0) {
      growth.add(point);
    }
  }

  private GrowthPoint point(Census census) {
    double meanKg = census.number() > 0 ? census.massKg() / census.number() : 0;
    return new GrowthPoint(stepper.timeYr(), census.largestKg(), meanKg);
  }
}
