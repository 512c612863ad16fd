package org.planetesimal.internal.solver.cascade;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.Swarm;

/**
 * Debris that has drifted in from the next annulus of a disc, and joins the cascade as steadily as
 * it left there. Added at once, a round's inflow would far exceed the steady mass of these
 * short-lived batches.
 */
public final class DebrisInflow {
  private final FragmentGrid grid;
  private final FragmentationLaw law;
  private final Ejecta waiting;

  /** The time over which the waiting debris left, and the time that remains to release it. */
  private double spanYr;

  private double leftYr;

  DebrisInflow(FragmentGrid grid, FragmentationLaw law) {
    this.grid = grid;
    this.law = law;
    waiting = new Ejecta(grid, law);
  }

  /** Takes debris that has left the next annulus over so many years. */
  public void add(List<LooseBatch> debris, double years) {
    if (!debris.isEmpty()) {
      debris.forEach(waiting::put);
      // A short round, such as a stage's last, leaves much of the one before still waiting.
      spanYr = leftYr + years;
      leftYr = years;
    }
  }

  public boolean isEmpty() {
    return leftYr == 0;
  }

  /** Adds what a step would release to that step's ejecta. */
  void release(double stepYr, Ejecta into) {
    if (!isEmpty()) {
      into.addShare(waiting, releasedShare(stepYr));
    }
  }

  /** Takes out what a real step has released. */
  public void advance(double stepYr) {
    if (!isEmpty()) {
      waiting.addShare(waiting, -releasedShare(stepYr));
      leftYr = Math.max(0, leftYr - stepYr);
    }
  }

  /** Adds all that waits to a swarm, and returns what is left as dust. */
  public double releaseAll(Swarm into) {
    leftYr = 0;
    return waiting.emptyInto(into);
  }

  /** Returns a copy that holds what would still wait after a step, and this further debris. */
  public DebrisInflow after(double stepYr, List<LooseBatch> coming, double years) {
    DebrisInflow later = new DebrisInflow(grid, law);
    later.waiting.addShare(waiting, isEmpty() ? 0 : 1 - releasedShare(stepYr));
    coming.forEach(later.waiting::put);
    later.spanYr = Math.max(spanYr, years);
    return later;
  }

  /**
   * Passes the waiting debris on as the cascade would have, had it come in time. A snapshot needs
   * that, since a short-lived batch already holds its steady stock. A batch that empties at the
   * rate L keeps the share 1 / (1 + L T): a backward Euler step of dM/dt = −L M over the time T in
   * which the flows change.
   *
   * @param accuracy about one span over that time
   * @param inward receives what drifts on to the next annulus
   */
  public void passOn(Tendencies now, double accuracy, List<LooseBatch> inward) {
    if (!(now.fragments instanceof CascadeFragments cascade)) {
      return;
    }
    double changeYr = spanYr / accuracy;
    for (int j = cascade.cascadeBatches - 1; j >= 0; j--) {
      int bin = now.batches.bin[j];
      double[] toBinPerYr = cascade.flows.toBinPerYr[j];
      double driftPerYr = now.rates.lossPerYr(j);
      double leavingPerYr = driftPerYr;
      for (int lower = 0; lower < bin; lower++) {
        leavingPerYr += toBinPerYr[lower];
      }
      double years = changeYr / (1 + leavingPerYr * changeYr);
      for (int lower = 0; lower < bin; lower++) {
        waiting.addShare(waiting, bin, toBinPerYr[lower] * years, lower);
      }
      if (waiting.massKg[bin] > 0 && driftPerYr > 0) {
        inward.add(waiting.share(bin, driftPerYr * years));
      }
      waiting.addShare(waiting, bin, -Math.min(1, leavingPerYr * years), bin);
    }
  }

  public Fields save() {
    return new Fields()
        .putDoubles("span_yr", spanYr)
        .putDoubles("left_yr", leftYr)
        .putDoubles("mass_kg", waiting.massKg)
        .putDoubles("energy_e", waiting.energyE)
        .putDoubles("energy_i", waiting.energyI);
  }

  public void restore(Fields fields) throws IOException {
    spanYr = fields.number("span_yr");
    leftYr = fields.number("left_yr");
    fields.fill("mass_kg", waiting.massKg);
    fields.fill("energy_e", waiting.energyE);
    fields.fill("energy_i", waiting.energyI);
  }

  private double releasedShare(double stepYr) {
    return Math.min(1, stepYr / leftYr);
  }
}
