package org.planetesimal.internal.solver.disc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.Annuli;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.annulus.StopRule;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/**
 * Annuli that do not act on one another. Each takes exactly the steps that it would take alone; a
 * round only says how far.
 */
public final class SeparateAnnuli implements Annuli {
  /** A round lasts so many steps of the fastest annulus, so that cores seldom wait. */
  private static final int ROUND_STEPS = 8;

  private final List<AnnulusRun> runs;
  private final List<Integer> all;
  private final StopRule stopRule;
  private final double untilYr;

  /** For each annulus, the end of the step that it has begun. */
  private final double[] stepEndYr;

  private double timeYr;
  private double roundEndYr;

  public SeparateAnnuli(Origin origin, State start, DiscRules rules) {
    all = IntStream.range(0, rules.annuli().size()).boxed().toList();
    runs = new ArrayList<>();
    for (int k : all) {
      StageRules own = rules.annuli().get(k);
      Origin alone = origin.single(k);
      runs.add(
          new AnnulusRun(alone, AnnulusLayout.stepper(alone, start.single(k), own), own, true));
    }
    stopRule = rules.stopRule();
    untilYr = rules.common().untilTimeYr();
    timeYr = start.timeYr();
    stepEndYr = new double[all.size()];
    Parallel.forEach(all, this::beginStep);
  }

  @Override
  public List<AnnulusRun> runs() {
    return runs;
  }

  @Override
  public double timeYr() {
    return timeYr;
  }

  @Override
  public double planRound(double snapshotYr) {
    roundEndYr = Math.min(untilYr, snapshotYr);
    for (int k : all) {
      double stepYr = stepEndYr[k] - runs.get(k).timeYr();
      roundEndYr = Math.min(roundEndYr, stepEndYr[k] + (ROUND_STEPS - 1) * stepYr);
    }
    return roundEndYr;
  }

  @Override
  public State previewAt(double atYr) {
    AnnulusState[] annuli = new AnnulusState[all.size()];
    Parallel.forEach(all, k -> annuli[k] = runs.get(k).previewAt(atYr));
    return new State(atYr, List.of(annuli));
  }

  @Override
  public void advance(Runnable report) {
    List<Integer> due = due(roundEndYr);
    double[] firstEndYr = stepEndYr.clone();
    Fields[] before = new Fields[all.size()];
    Parallel.forEach(due, k -> before[k] = runs.get(k).save());
    stepUntil(roundEndYr, report);
    if (stopRule.apartFromTime(runs) == null) {
      timeYr = roundEndYr;
      return;
    }

    // The stage ends within the round. Take it again in order of time, to stop at the right step.
    for (int k : due) {
      goBack(k, before[k], firstEndYr[k]);
    }
    while (timeYr < roundEndYr && stopRule.apartFromTime(runs) == null) {
      timeYr = roundEndYr;
      for (double endYr : stepEndYr) {
        timeYr = Math.min(timeYr, endYr);
      }
      stepUntil(timeYr, report);
      report.run();
    }
  }

  @Override
  public void finish(Runnable report) {
    Parallel.forEach(
        runs,
        run -> {
          if (run.timeYr() < timeYr) {
            run.advanceTo(timeYr);
            run.begin(0);
          }
        });
  }

  @Override
  public Fields save() {
    return new Fields().putDoubles("time_yr", timeYr).putDoubles("step_end_yr", stepEndYr);
  }

  @Override
  public void restore(Fields fields) throws IOException {
    timeYr = fields.number("time_yr");
    fields.fill("step_end_yr", stepEndYr);
    Parallel.forEach(runs, run -> run.begin(0));
  }

  private void goBack(int k, Fields saved, double endYr) {
    try {
      runs.get(k).restore(saved);
    } catch (IOException cannotHappen) {
      throw new UncheckedIOException(cannotHappen);
    }
    runs.get(k).begin(0);
    stepEndYr[k] = endYr;
  }

  /** Returns the annuli whose steps end by this time, those with the shortest first. */
  private List<Integer> due(double byYr) {
    return all.stream()
        .filter(k -> stepEndYr[k] <= byYr)
        .sorted(Comparator.comparingDouble(k -> stepEndYr[k] - runs.get(k).timeYr()))
        .toList();
  }

  private void stepUntil(double byYr, Runnable report) {
    for (List<Integer> due = due(byYr); !due.isEmpty(); ) {
      Parallel.forEach(
          due,
          k -> {
            for (int step = 0; step < MOST_STEPS_UNREPORTED && stepEndYr[k] <= byYr; step++) {
              runs.get(k).advanceTo(stepEndYr[k]);
              beginStep(k);
            }
          });
      due = due(byYr);
      if (!due.isEmpty()) {
        report.run();
      }
    }
  }

  private void beginStep(int k) {
    AnnulusRun run = runs.get(k);
    run.begin(0);
    boolean over = run.isEmpty() || run.failure() != null || run.timeYr() >= untilYr;
    stepEndYr[k] = over ? Double.POSITIVE_INFINITY : run.chooseEndYr();
  }
}
