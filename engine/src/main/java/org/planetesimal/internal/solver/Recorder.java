package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.format.HistoryCodec;
import org.planetesimal.internal.solver.annulus.Annuli;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.State;

/** Keeps a stage's snapshots. Nothing here feeds back into the run. */
final class Recorder {
  /** A snapshot costs as much room as this many batches in each annulus, besides its own. */
  private static final int BATCHES_PER_SNAPSHOT = 20;

  final List<State> snapshots = new ArrayList<>();

  private final Annuli annuli;
  private final SnapshotRule rule;
  private final List<Double> timesYr;
  private final double wantedPerDecade;
  private double perDecade;
  private int nextTime;
  private int batchesLeft;
  private double fullFromYr = Double.POSITIVE_INFINITY;

  Recorder(Annuli annuli, StageRules rules) {
    this.annuli = annuli;
    rule = new SnapshotRule(annuli.runs(), annuli.timeYr(), rules.untilTimeYr());
    timesYr = rules.snapshotTimesYr();
    batchesLeft = rules.batchesLeft();
    wantedPerDecade = rules.snapshotsPerDecade();
    perDecade = wantedPerDecade;
    while (nextAskedYr() <= annuli.timeYr()) {
      nextTime++;
    }
  }

  /** Returns the room that a snapshot takes up. */
  static int batches(State snapshot) {
    int batches = 0;
    for (AnnulusState annulus : snapshot.annuli()) {
      batches += annulus.batches().size() + BATCHES_PER_SNAPSHOT;
    }
    return batches;
  }

  /** Returns the next time that a snapshot was asked for; infinite if there is none. */
  double nextAskedYr() {
    return nextTime < timesYr.size() ? timesYr.get(nextTime) : Double.POSITIVE_INFINITY;
  }

  /** Takes the next snapshot asked for inside the coming round, and tells if there was one. */
  boolean takeNextBefore(double endYr) {
    if (nextAskedYr() >= endYr) {
      return false;
    }
    keep(annuli.previewAt(timesYr.get(nextTime++)));
    return true;
  }

  void afterRound() {
    double timeYr = annuli.timeYr();
    boolean asked = nextAskedYr() == timeYr;
    nextTime += asked ? 1 : 0;
    if (asked || rule.isDue(timeYr, perDecade)) {
      keep(annuli.previewAt(timeYr));
      rule.mark(timeYr);
    }
  }

  /**
   * Keeps the end, in place of a snapshot of the same time, which for some annuli was only a
   * preview.
   */
  void finish() {
    snapshots.removeIf(snapshot -> snapshot.timeYr() == annuli.timeYr());
    snapshots.add(annuli.previewAt(annuli.timeYr()));
  }

  List<String> warnings() {
    if (Double.isFinite(fullFromYr)) {
      return List.of(
          "The history is full from "
              + Numbers.duration(fullFromYr, 3)
              + " on and holds only the end after that; lower snapshots_per_decade or ask for fewer"
              + " snapshot_times_yr.");
    }
    return perDecade == wantedPerDecade
        ? List.of()
        : List.of(
            "The history of these annuli has no room for snapshots_per_decade = "
                + Numbers.rounded(wantedPerDecade, 3)
                + ", and is thinned evenly to about "
                + Numbers.rounded(perDecade, 2)
                + ".");
  }

  Fields save() {
    return new Fields()
        .putList("snapshots", snapshots.stream().map(HistoryCodec::write).toList())
        .putDoubles("per_decade", perDecade)
        .putLong("next_time", nextTime)
        .putLong("batches_left", batchesLeft)
        .putDoubles("full_from_yr", fullFromYr)
        .putOne("rule", rule.save());
  }

  void restore(Fields fields, MassGrid grid) throws IOException {
    int count = annuli.runs().size();
    snapshots.addAll(fields.list("snapshots", saved -> HistoryCodec.readState(saved, grid, count)));
    perDecade = fields.number("per_decade");
    nextTime = (int) fields.whole("next_time");
    batchesLeft = (int) fields.whole("batches_left");
    fullFromYr = fields.number("full_from_yr");
    rule.restore(fields.one("rule"));
  }

  private void keep(State snapshot) {
    batchesLeft -= batches(snapshot);
    // A map of a disc that stopped half-way would be of little use, so a disc thins its history.
    boolean thins = snapshot.annuli().size() > 1 && !Double.isFinite(fullFromYr);
    while (batchesLeft < 0 && thins) {
      thins = thin();
    }
    if (batchesLeft >= 0) {
      snapshots.add(snapshot);
    } else {
      batchesLeft = 0;
      fullFromYr = Math.min(fullFromYr, snapshot.timeYr());
    }
  }

  /** Drops every second snapshot that was not asked for, and tells whether there was one. */
  private boolean thin() {
    List<State> kept = new ArrayList<>();
    boolean drop = true;
    for (State snapshot : snapshots) {
      boolean asked = timesYr.contains(snapshot.timeYr());
      if (drop && !asked) {
        batchesLeft += batches(snapshot);
      } else {
        kept.add(snapshot);
      }
      drop = asked ? drop : !drop;
    }
    boolean dropped = kept.size() < snapshots.size();
    snapshots.clear();
    snapshots.addAll(kept);
    perDecade /= dropped ? 2 : 1;
    return dropped;
  }
}
