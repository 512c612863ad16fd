package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.Swarm;

/**
 * Debris that has drifted in from the next annulus, and joins the cascade as steadily as it left
 * there. Added at once, a round's worth would stand in for the far smaller stock of a steady flow.
 */
final class Inflow {
  private final Breaking breaking;
  private final Debris waiting;

  /** The time over which the waiting debris left, and the time that remains to release it. */
  private double spanYr;

  private double leftYr;

  Inflow(Breaking breaking) {
    this.breaking = breaking;
    waiting = new Debris(breaking.rungs(), breaking.law());
  }

  void add(Departures drifted) {
    if (!drifted.debris.isEmpty()) {
      drifted.debris.forEach(waiting::add);
      // A short round, such as a stage's last, leaves much of the one before still waiting.
      spanYr = leftYr + drifted.spanYr;
      leftYr = drifted.spanYr;
    }
  }

  boolean isEmpty() {
    return leftYr == 0;
  }

  /** Adds what a step would release to that step's debris. */
  void release(double stepYr, Debris into) {
    if (!isEmpty()) {
      into.addShare(waiting, share(stepYr));
    }
  }

  /** Takes out what a step has released. */
  void advance(double stepYr) {
    if (!isEmpty()) {
      waiting.addShare(waiting, -share(stepYr));
      leftYr = Math.max(0, leftYr - stepYr);
    }
  }

  /** Adds all that waits to a swarm, and returns what is left as dust. */
  double releaseAll(Swarm into) {
    leftYr = 0;
    return waiting.land(into);
  }

  /**
   * Adds to a snapshot the debris that is still on its way, where the cascade would have it had it
   * come in time. A short-lived batch already holds its steady stock, and passes the rest on.
   *
   * @param stepYr how far the snapshot is ahead of the annulus's clock
   * @param coming what has left the next annulus since the last delivery
   * @param accuracy about one span over the time in which the flows change
   * @param inward receives what drifts on
   * @return the mass that has become dust
   */
  double preview(
      Swarm snapshot,
      double stepYr,
      Departures coming,
      Tendencies now,
      double accuracy,
      List<Parcel> inward) {
    Debris late = new Debris(breaking.rungs(), breaking.law());
    late.addShare(waiting, isEmpty() ? 0 : 1 - share(stepYr));
    coming.debris.forEach(late::add);
    double changeYr = Math.max(spanYr, coming.spanYr) / accuracy;
    for (int j = now.firstCounted - 1; j >= 0; j--) {
      int rung = now.bodies.slot[j];
      double[] given = now.flows().given[j];
      double leavingPerYr = now.rates.lossPerYr(j);
      for (int lower = 0; lower < rung; lower++) {
        leavingPerYr += given[lower];
      }
      double years = changeYr / (1 + leavingPerYr * changeYr);
      for (int lower = 0; lower < rung; lower++) {
        late.copyShare(rung, given[lower] * years, lower);
      }
      if (late.massKg[rung] > 0 && now.rates.lossPerYr(j) > 0) {
        inward.add(late.parcel(rung, now.rates.lossPerYr(j) * years));
      }
      late.copyShare(rung, -Math.min(1, leavingPerYr * years), rung);
    }
    return late.land(snapshot);
  }

  Fields save() {
    return new Fields()
        .putDoubles("span_yr", spanYr)
        .putDoubles("left_yr", leftYr)
        .putDoubles("mass_kg", waiting.massKg)
        .putDoubles("energy_e", waiting.energyE)
        .putDoubles("energy_i", waiting.energyI);
  }

  void restore(Fields fields) throws IOException {
    spanYr = Saved.number(fields, "span_yr");
    leftYr = Saved.number(fields, "left_yr");
    Saved.fill(waiting.massKg, fields, "mass_kg");
    Saved.fill(waiting.energyE, fields, "energy_e");
    Saved.fill(waiting.energyI, fields, "energy_i");
  }

  private double share(double stepYr) {
    return Math.min(1, stepYr / leftYr);
  }
}
