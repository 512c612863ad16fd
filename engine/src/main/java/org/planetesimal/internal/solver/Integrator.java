package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Progress;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.StopReason;

/** Runs one stage, from its start to its stop rule. */
public final class Integrator {
  /** Room in an ensemble's history, in batches. */
  public static final int MAX_HISTORY_ROWS = 300_000;

  /** Steps times accuracy: over a hundred times what growing Pluto takes. */
  private static final double MAX_TOTAL_CHANGE = 5000;

  private final Origin origin;
  private final StageRules rules;
  private final Stepper stepper;
  private final double stopMassKg;
  private final double startYr;
  private final Census atStart;
  private long steps;

  private Integrator(Origin origin, State start, StageRules rules) {
    this.origin = origin;
    this.rules = rules;
    stepper = new Stepper(origin, start, rules);
    stopMassKg =
        rules.grows()
            ? origin.annulus().bodyMassKg(rules.untilRadiusKm())
            : Double.POSITIVE_INFINITY;
    startYr = start.timeYr();
    atStart = Census.of(stepper.swarm());
  }

  public static StageResult run(Origin origin, State start, StageRules rules, Progress progress) {
    return new Integrator(origin, start, rules).run(progress);
  }

  /** Returns the room that these stages leave for further snapshots. */
  public static int rowsLeft(List<StageResult> stages) {
    return MAX_HISTORY_ROWS
        - stages.stream()
            .flatMap(stage -> stage.snapshots().stream())
            .mapToInt(Recorder::rows)
            .sum();
  }

  private StageResult run(Progress progress) {
    StepControl control = new StepControl(rules.accuracy(), stopMassKg);
    Recorder recorder = new Recorder(origin, stepper, rules, atStart);
    Validity validity = new Validity(origin);
    Census census = atStart;
    while (true) {
      Tendencies now = stepper.begin();
      if (rules.physical()) {
        validity.check(now.bodies, census);
      }
      StopReason reason = stopReason(census);
      if (reason != null) {
        recorder.finish();
        return result(reason, recorder, validity);
      }
      double timeYr = stepper.timeYr();
      double leftYr = rules.untilTimeYr() - timeYr;
      double stepYr = control.choose(now, census, leftYr);
      double endYr =
          stepYr >= leftYr ? rules.untilTimeYr() : Math.max(timeYr + stepYr, Math.nextUp(timeYr));
      while (recorder.takeNextBefore(endYr)) {
        // Each costs as much as a step, so the run must be able to be cancelled in between.
        report(progress, census);
      }
      stepper.advanceTo(endYr);
      steps++;
      census = Census.of(stepper.swarm());
      recorder.afterStep(census);
      report(progress, census);
    }
  }

  private void report(Progress progress, Census census) {
    double largestKm = origin.annulus().bodyRadiusKm(census.largestKg());
    progress.update(fractionDone(census), stepper.timeYr(), largestKm);
  }

  private @Nullable StopReason stopReason(Census census) {
    if (census.number() == 0) {
      return StopReason.NO_BODIES;
    }
    if (census.largestKg() >= stopMassKg) {
      return StopReason.RADIUS;
    }
    if (stepper.timeYr() >= rules.untilTimeYr()) {
      return StopReason.TIME;
    }
    if (census.number() == 1 && rules.grows()) {
      return StopReason.ONE_BODY;
    }
    if (census.greatestSquare() > 1) {
      return StopReason.UNBOUND;
    }
    return steps * rules.accuracy() >= MAX_TOTAL_CHANGE ? StopReason.STEP_LIMIT : null;
  }

  /** Steps follow the logarithm of the largest mass, unless the time limit comes first. */
  private double fractionDone(Census census) {
    double byTime = (stepper.timeYr() - startYr) / (rules.untilTimeYr() - startYr);
    if (census.largestKg() <= atStart.largestKg()) {
      return byTime;
    }
    double byMass =
        FastLog.of(census.largestKg() / atStart.largestKg())
            / FastLog.of(Math.min(stopMassKg, atStart.massKg()) / atStart.largestKg());
    return Math.min(1, Math.max(byTime, byMass));
  }

  private StageResult result(StopReason reason, Recorder recorder, Validity validity) {
    List<String> warnings = new ArrayList<>();
    if (!reason.earlyBecause().isEmpty()) {
      String when = Numbers.duration(stepper.timeYr(), 3);
      warnings.add("The run stopped at " + when + " because " + reason.earlyBecause() + ".");
    } else if (steps == 0) {
      String rule = reason == StopReason.RADIUS ? "until_radius_km" : "until_time_yr";
      warnings.add("The stop rule was already met, so nothing changed; raise " + rule + ".");
    }
    warnings.addAll(validity.warnings());
    warnings.addAll(recorder.warnings);
    return new StageResult(
        recorder.snapshots, recorder.growth, reason, steps, warnings, recorder.r5.reachedYr());
  }
}
