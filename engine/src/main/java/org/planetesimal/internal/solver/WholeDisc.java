package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.List;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.annulus.GrowthCurve;
import org.planetesimal.internal.solver.annulus.R5Milestone;
import org.planetesimal.internal.solver.step.SwarmTotals;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.Swarm;

/** Follows the growth of all annuli taken together, from round to round. */
final class WholeDisc {
  /** Bodies this much lighter than r5's milestone have no say in whether it is reached. */
  private static final double LIGHTEST_SHARE = 1.0 / 8;

  final GrowthCurve growth;
  final R5Milestone r5;

  private final List<AnnulusRun> runs;
  private final double lightestKg;
  private final Swarm pooled;
  private final boolean smooth;

  WholeDisc(Origin origin, List<AnnulusRun> runs, boolean smooth) {
    this.smooth = smooth;
    double timeYr = runs.get(0).timeYr();
    this.runs = runs;
    SwarmTotals start = totals(runs);
    growth = new GrowthCurve(timeYr, start, true);
    r5 = new R5Milestone(origin.single(0));
    lightestKg = LIGHTEST_SHARE * runs.get(0).annulus().bodyMassKg(StageResult.R5_MILESTONE_KM);
    pooled = new Swarm(origin.grid(), lightestKg, Math.max(lightestKg, start.massKg()));
    note(timeYr);
  }

  private static SwarmTotals totals(List<AnnulusRun> runs) {
    SwarmTotals sum = runs.get(0).totals();
    for (int k = 1; k < runs.size(); k++) {
      sum = sum.plus(runs.get(k).totals());
    }
    return sum;
  }

  void note(double timeYr) {
    growth.note(timeYr, totals(runs));
    if (timeYr < r5.reachedYr()) {
      pooled.clear();
      runs.forEach(run -> pool(run.swarm()));
      // Joining batches spreads their masses, which moving batches do not show.
      if (!smooth) {
        pooled.dropSpread();
      }
      r5.check(pooled, timeYr);
    }
  }

  private void pool(Swarm swarm) {
    for (int bin = swarm.end - 1; bin >= 0 && swarm.lowerEdgeKg(bin) >= lightestKg; bin--) {
      LooseBatch.of(swarm, bin).addTo(pooled);
    }
  }

  Fields save() {
    return new Fields().putOne("growth", growth.save()).putOne("r5", r5.save());
  }

  void restore(Fields fields) throws IOException {
    growth.restore(fields.one("growth"));
    r5.restore(fields.one("r5"));
  }
}
