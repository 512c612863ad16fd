package org.planetesimal.internal.solver;

import java.io.IOException;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;

/** One annulus on its way through a stage: its bodies, its choice of steps, and what it notes. */
final class Track {
  /** Steps times accuracy: over a hundred times what growing Pluto takes. */
  private static final double MAX_TOTAL_CHANGE = 5000;

  final Annulus annulus;
  final Stepper stepper;
  final Validity validity;
  final GrowthCurve growth;
  final R5Watch r5;

  private final StageRules rules;
  private final Census atStart;
  private final double stopMassKg;
  private final double debrisKg;
  private final boolean alone;
  private StepControl control;
  private Census census;
  private long steps;
  private boolean reached;

  /** Begins where the stepper is. Only an annulus that is {@code alone} aims at the stop radius. */
  Track(Origin origin, Stepper stepper, StageRules rules, boolean alone) {
    this.stepper = stepper;
    this.rules = rules;
    this.alone = alone;
    annulus = origin.annulus();
    stopMassKg =
        rules.grows() ? annulus.bodyMassKg(rules.untilRadiusKm()) : Double.POSITIVE_INFINITY;
    // No start has bodies below the grid's slot 0, so they are debris, of this stage or another.
    debrisKg = origin.grid().upperEdgeKg(-1);
    atStart = Census.of(stepper.swarm(), debrisKg);
    census = atStart;
    reached = census.largestKg() >= stopMassKg;
    control = control(0);
    validity = new Validity(annulus, stepper.processes);
    growth = new GrowthCurve(stepper.timeYr(), atStart, stepper.breaking != null || !alone);
    r5 = new R5Watch(origin);
    r5.look(stepper.swarm(), stepper.timeYr());
  }

  Census census() {
    return census;
  }

  double timeYr() {
    return stepper.timeYr();
  }

  long steps() {
    return steps;
  }

  boolean isEmpty() {
    return census.number() == 0;
  }

  /** Tells whether a body has had the stop radius, in this stage. */
  boolean hasReached() {
    return reached;
  }

  boolean isUnbound() {
    return census.greatestSquare() > 1;
  }

  boolean isOutOfSteps() {
    return steps * rules.accuracy() >= MAX_TOTAL_CHANGE;
  }

  /** Works out the rates now, for bodies that can meet {@code othersKg} more in other annuli. */
  Tendencies begin(double othersKg) {
    Tendencies now = stepper.begin();
    if (rules.physical()) {
      validity.check(now, census, othersKg);
    }
    return now;
  }

  /** Returns the longest step that the rates allow. */
  double chooseYr(Tendencies now) {
    return control.choose(now, census, rules.untilTimeYr() - timeYr());
  }

  /** Returns the end of that step. */
  double chooseEndYr(Tendencies now) {
    double stepYr = chooseYr(now);
    return stepYr >= rules.untilTimeYr() - timeYr()
        ? rules.untilTimeYr()
        : Math.max(timeYr() + stepYr, Math.nextUp(timeYr()));
  }

  /** Takes the step that was begun. Without bodies, only the clock moves. */
  void advanceTo(double endYr) {
    if (isEmpty()) {
      stepper.waitUntil(endYr);
      return;
    }
    stepper.advanceTo(endYr);
    steps++;
    count();
    r5.look(stepper.swarm(), endYr);
    growth.note(endYr, census);
  }

  /** Takes in the changes that other annuli made to the bodies. */
  void settle() {
    stepper.settle();
    count();
  }

  /** Estimates the share of the way to the stop radius. Steps follow the largest mass's log. */
  double fractionGrown() {
    if (reached || census.largestKg() <= atStart.largestKg() || atStart.number() == 0) {
      return reached ? 1 : 0;
    }
    double goalKg = Math.min(stopMassKg, Math.max(atStart.massKg(), census.largestKg()));
    return FastLog.of(census.largestKg() / atStart.largestKg())
        / FastLog.of(goalKg / atStart.largestKg());
  }

  Fields save() {
    return new Fields()
        .putOne("bodies", stepper.save())
        .putLong("steps", steps)
        .putLong("reached", reached ? 1 : 0)
        .putDoubles("previous_yr", control.previousYr)
        .putDoubles("r5_yr", r5.reachedYr)
        .putOne("growth", growth.save())
        .putList("notes", validity.save());
  }

  void restore(Fields fields) throws IOException {
    stepper.restore(fields.one("bodies"));
    census = Census.of(stepper.swarm(), debrisKg);
    steps = fields.whole("steps");
    reached = fields.whole("reached") == 1;
    control = control(Saved.number(fields, "previous_yr"));
    r5.reachedYr = Saved.number(fields, "r5_yr");
    growth.restore(fields.one("growth"));
    validity.restore(fields.list("notes", note -> note));
  }

  private void count() {
    census = Census.of(stepper.swarm(), debrisKg);
    if (!reached && census.largestKg() >= stopMassKg) {
      reached = true;
      control = control(control.previousYr);
    }
  }

  private StepControl control(double previousYr) {
    double aimKg = alone && !reached ? stopMassKg : Double.POSITIVE_INFINITY;
    StepControl fresh = new StepControl(rules.accuracy(), aimKg);
    fresh.previousYr = previousYr;
    return fresh;
  }
}
