package org.planetesimal.internal.solver.annulus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.solver.step.SwarmTotals;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusResult;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.StopReason;
import org.planetesimal.internal.state.Swarm;

/** One annulus on its way through a stage: its stepper, and what it notes after each step. */
public final class AnnulusRun {
  /** Steps times accuracy: over a hundred times what growing Pluto takes. */
  private static final double MAX_TOTAL_CHANGE = 5000;

  private final Annulus annulus;
  private final Stepper stepper;
  private final StageRules rules;
  private final Validity validity;
  private final GrowthCurve growth;
  private final R5Milestone r5;
  private final SwarmTotals atStart;
  private final double stopMassKg;
  private final double debrisKg;
  private final boolean alone;
  private SwarmTotals totals;
  private long steps;
  private double work;
  private boolean reached;

  /**
   * Begins where the stepper is. Only an annulus that is {@code alone} shortens a step to end at
   * the stop radius.
   */
  public AnnulusRun(Origin origin, Stepper stepper, StageRules rules, boolean alone) {
    this.stepper = stepper;
    this.rules = rules;
    this.alone = alone;
    annulus = origin.annulus();
    stopMassKg =
        rules.grows() ? annulus.bodyMassKg(rules.untilRadiusKm()) : Double.POSITIVE_INFINITY;
    // No start has bodies below the grid's bin 0, so they are debris, of this stage or another.
    debrisKg = origin.grid().upperEdgeKg(-1);
    atStart = SwarmTotals.of(stepper.swarm(), debrisKg);
    totals = atStart;
    reached = totals.largestKg() >= stopMassKg;
    validity = new Validity(annulus, stepper.processes());
    growth = new GrowthCurve(stepper.timeYr(), atStart, stepper.hasFragments() || !alone);
    r5 = new R5Milestone(origin);
    r5.check(stepper.swarm(), stepper.timeYr());
  }

  public Annulus annulus() {
    return annulus;
  }

  public Swarm swarm() {
    return stepper.swarm();
  }

  public SwarmTotals totals() {
    return totals;
  }

  public double timeYr() {
    return stepper.timeYr();
  }

  public Validity validity() {
    return validity;
  }

  public Repairs repairs() {
    return stepper.repairs();
  }

  public boolean hasFragments() {
    return stepper.hasFragments();
  }

  public boolean isEmpty() {
    return totals.number() == 0;
  }

  /** Tells whether a body has had the stop radius, in this stage. */
  boolean hasReached() {
    return reached;
  }

  /** Returns why this annulus cannot go on, or null if it can. */
  public @Nullable StopReason failure() {
    if (totals.greatestSquare() > 1) {
      return StopReason.UNBOUND;
    }
    return steps * rules.accuracy() >= MAX_TOTAL_CHANGE ? StopReason.STEP_LIMIT : null;
  }

  /**
   * Works out the rates now, and checks that the model holds. The given mass is that within reach
   * in other annuli.
   */
  public Tendencies begin(double othersKg) {
    Tendencies now = stepper.begin();
    if (rules.physical()) {
      validity.check(now, totals, othersKg);
    }
    return now;
  }

  /** Returns the longest step that those rates allow. */
  public double chooseStepYr() {
    double aimKg = alone && !reached ? stopMassKg : Double.POSITIVE_INFINITY;
    return stepper.chooseStepYr(totals, rules.untilTimeYr() - timeYr(), aimKg);
  }

  /** Returns the end of that step. */
  public double chooseEndYr() {
    double stepYr = chooseStepYr();
    return stepYr >= rules.untilTimeYr() - timeYr()
        ? rules.untilTimeYr()
        : Math.max(timeYr() + stepYr, Math.nextUp(timeYr()));
  }

  /** Returns the state now, or at a time within the step that was begun. */
  public AnnulusState previewAt(double timeYr) {
    return timeYr > timeYr() && !isEmpty() ? stepper.previewAt(timeYr) : stepper.state();
  }

  /** Takes the step that was begun. Without bodies, only the clock moves. */
  public void advanceTo(double endYr) {
    if (isEmpty()) {
      stepper.waitUntil(endYr);
      return;
    }
    stepper.advanceTo(endYr);
    steps++;
    work += Math.pow(occupiedBins(), 2);
    count();
    r5.check(stepper.swarm(), endYr);
    noteGrowth();
  }

  /** Takes in changes that were made to the swarm between steps. */
  public void rebin() {
    stepper.rebin();
    count();
  }

  public void noteGrowth() {
    growth.note(timeYr(), totals);
  }

  /** Returns the sum, over the steps so far, of the square of their batches. */
  public double work() {
    return work;
  }

  /**
   * Returns the share of the way to the stop mass, in the log of the largest mass. It is 0 if the
   * annulus has too little for that, unless a test kernel will merge all bodies into one.
   */
  public double shareOfStopMass() {
    if (reached) {
      return 1;
    }
    return stopMassKg < atStart.massKg()
        ? shareOf(stopMassKg)
        : rules.physical() ? 0 : shareOfAllMass();
  }

  /** Returns the same share of the way to one body with all the mass. */
  public double shareOfAllMass() {
    return shareOf(Math.max(atStart.massKg(), totals.largestKg()));
  }

  private double shareOf(double goalKg) {
    return totals.largestKg() <= atStart.largestKg() || atStart.number() == 0
        ? 0
        : FastLog.of(totals.largestKg() / atStart.largestKg())
            / FastLog.of(goalKg / atStart.largestKg());
  }

  public AnnulusResult result() {
    return new AnnulusResult(growth.finish(), steps, r5.reachedYr());
  }

  public Fields save() {
    return new Fields()
        .putOne("stepper", stepper.save())
        .putLong("steps", steps)
        .putDoubles("work", work)
        .putLong("reached", reached ? 1 : 0)
        .putOne("r5", r5.save())
        .putOne("growth", growth.save())
        .putList("notes", validity.save());
  }

  public void restore(Fields fields) throws IOException {
    stepper.restore(fields.one("stepper"));
    totals = SwarmTotals.of(stepper.swarm(), debrisKg);
    steps = fields.whole("steps");
    work = fields.number("work");
    reached = fields.whole("reached") == 1;
    r5.restore(fields.one("r5"));
    growth.restore(fields.one("growth"));
    validity.restore(fields.list("notes", note -> note));
  }

  private int occupiedBins() {
    Swarm swarm = swarm();
    int occupied = 0;
    for (int bin = 0; bin < swarm.end; bin++) {
      occupied += swarm.number[bin] > 0 ? 1 : 0;
    }
    return occupied;
  }

  private void count() {
    totals = SwarmTotals.of(stepper.swarm(), debrisKg);
    reached |= totals.largestKg() >= stopMassKg;
  }
}
