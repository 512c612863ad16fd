package org.planetesimal.internal.solver.annulus;

import java.util.List;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** The paper's run, in which a round is one step. */
public final class SingleAnnulus implements Annuli {
  private final AnnulusRun run;
  private double endYr;

  public SingleAnnulus(Origin origin, Stepper stepper, StageRules rules) {
    run = new AnnulusRun(origin, stepper, rules, true);
  }

  @Override
  public List<AnnulusRun> runs() {
    return List.of(run);
  }

  @Override
  public double timeYr() {
    return run.timeYr();
  }

  @Override
  public double planRound(double snapshotYr) {
    run.begin(0);
    endYr = run.chooseEndYr();
    return endYr;
  }

  @Override
  public State previewAt(double timeYr) {
    return new State(timeYr, run.previewAt(timeYr));
  }

  @Override
  public void advance(Runnable report) {
    run.advanceTo(endYr);
  }

  @Override
  public void finish(Runnable report) {
    run.begin(0);
  }
}
