package org.planetesimal.internal.solver.annulus;

import java.io.IOException;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.Swarm;

/**
 * Notes the first step at which r5, the radius of the 100,000th largest body, has the radius that
 * the paper's verdict asks for.
 */
public final class R5Milestone {
  private final Origin origin;
  private final double wantedKg;

  /** Infinite until then. */
  private double reachedYr = Double.POSITIVE_INFINITY;

  public R5Milestone(Origin origin) {
    this.origin = origin;
    wantedKg = origin.annulus().bodyMassKg(StageResult.R5_MILESTONE_KM);
  }

  public void check(Swarm swarm, double timeYr) {
    if (timeYr < reachedYr
        && ceilingKg(swarm) >= wantedKg
        && new Counts(origin, swarm.toBatches()).r5Km() >= StageResult.R5_MILESTONE_KM) {
      reachedYr = timeYr;
    }
  }

  public double reachedYr() {
    return reachedYr;
  }

  public Fields save() {
    return new Fields().putDoubles("reached_yr", reachedYr);
  }

  public void restore(Fields fields) throws IOException {
    reachedYr = fields.number("reached_yr");
  }

  /** Returns a quick upper bound of the mass at r5, which spares most steps the true count. */
  private static double ceilingKg(Swarm swarm) {
    double bodies = 0;
    double heavierKg = 0;
    for (int bin = swarm.end - 1; bin >= 0; bin--) {
      if (swarm.number[bin] > 0) {
        bodies += swarm.number[bin];
        if (bodies >= Counts.R5_BODIES) {
          return Math.max(heavierKg, swarm.upperEdgeKg[bin]);
        }
        heavierKg = swarm.massKg[bin] / swarm.number[bin];
      }
    }
    return 0;
  }
}
