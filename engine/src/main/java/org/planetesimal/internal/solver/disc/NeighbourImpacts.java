package org.planetesimal.internal.solver.disc;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.solver.cascade.CascadeFragments;
import org.planetesimal.internal.solver.cascade.Ejecta;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Swarm;

/**
 * Carries out an annulus's {@link Impacts} between its steps, once their projectiles have been
 * brought over.
 */
final class NeighbourImpacts {
  /** Impacts that change a body by less than this share only change its batch's mean mass. */
  private static final double GENTLE = 0.05;

  private record Volley(LooseBatch projectiles, int bin, double retained) {}

  private final Stepper stepper;
  private final Ejecta ejecta;
  private final MergerRule rule;
  private final List<Volley> volleys = new ArrayList<>();

  /** Remnants, and projectiles whose targets are gone. They join once all targets have been hit. */
  private final List<LooseBatch> late = new ArrayList<>();

  NeighbourImpacts(Stepper stepper, Ejecta ejecta, MergerRule rule) {
    this.stepper = stepper;
    this.ejecta = ejecta;
    this.rule = rule;
  }

  /** Aims projectiles at the bodies of a bin. */
  void add(LooseBatch projectiles, int bin, double retained) {
    if (projectiles.number() > 0) {
      volleys.add(new Volley(projectiles, bin, retained));
    }
  }

  /** Carries them all out. The swarm must be rebinned afterwards. */
  void apply() {
    if (volleys.isEmpty()) {
      return;
    }
    Swarm swarm = stepper.swarm();
    for (Volley volley : volleys) {
      double targets = swarm.number[volley.bin];
      double count = volley.projectiles.number();
      double changeKg = volley.retained * volley.projectiles.massKg() / count;
      if (targets == 0) {
        miss(volley.projectiles);
      } else if (Math.abs(changeKg) * targets < GENTLE * swarm.massKg[volley.bin]
          || (changeKg > 0 && count >= targets)) {
        sweepUp(swarm, volley);
      } else {
        hitOnce(swarm, volley);
      }
    }
    late.forEach(batch -> batch.addTo(swarm));
    ejecta.spread();
    stepper.bookDust(ejecta.emptyInto(swarm));
    volleys.clear();
    late.clear();
  }

  /** Shares the impacts evenly among all bodies of the bin. */
  private void sweepUp(Swarm swarm, Volley volley) {
    int bin = volley.bin;
    LooseBatch small = volley.projectiles;
    LooseBatch large = LooseBatch.of(swarm, bin);
    double wantedKg = volley.retained * small.massKg();
    double changeKg = Math.max(wantedKg, -CascadeFragments.MOST_ERODED * large.massKg());
    if (changeKg > wantedKg) {
      stepper.repairs().note(Repair.EROSION_CLIPPED, changeKg - wantedKg);
    }
    eject(small.massKg() - changeKg, volley, large);
    double share = massShare(small, large);
    double times = small.number() / large.number();
    swarm.massKg[bin] += changeKg;
    swarm.e2[bin] =
        Math.max(Batches.LEAST_SQUARE, rule.mergedOften(times, share, small.e2(), large.e2()));
    swarm.i2[bin] =
        Math.max(Batches.LEAST_SQUARE, rule.mergedOften(times, share, small.i2(), large.i2()));
  }

  /** Takes a target out of the bin for each projectile, while there are any. */
  private void hitOnce(Swarm swarm, Volley volley) {
    LooseBatch large = LooseBatch.take(swarm, volley.bin, volley.projectiles.number());
    LooseBatch small = volley.projectiles.part(large.number());
    miss(volley.projectiles.part(volley.projectiles.number() - large.number()));
    double remnantKg = Math.max(0, large.massKg() + volley.retained * small.massKg());
    eject(small.massKg() + large.massKg() - remnantKg, volley, large);
    if (remnantKg > 0) {
      double share = massShare(small, large);
      double shrinking = Math.min(1, remnantKg / large.massKg());
      late.add(
          new LooseBatch(
              large.number(),
              remnantKg,
              shrinking * shrinking * large.varianceKg2(),
              rule.merged(share, small.e2(), large.e2()),
              rule.merged(share, small.i2(), large.i2())));
    }
  }

  /** Lets projectiles for which no targets are left join the annulus. */
  private void miss(LooseBatch projectiles) {
    if (projectiles.number() > 0) {
      stepper.repairs().note(Repair.BODIES_LACKING, projectiles.massKg());
      late.add(projectiles);
    }
  }

  private void eject(double ejectedKg, Volley volley, LooseBatch large) {
    if (ejectedKg > 0) {
      LooseBatch small = volley.projectiles;
      double pairKg = small.bodyMassKg() + large.bodyMassKg();
      double eachKg = Math.min(pairKg, small.bodyMassKg() * (1 - volley.retained));
      double share = massShare(small, large);
      ejecta.add(
          eachKg,
          pairKg,
          ejectedKg,
          rule.merged(share, small.e2(), large.e2()),
          rule.merged(share, small.i2(), large.i2()));
    }
  }

  private static double massShare(LooseBatch small, LooseBatch large) {
    return small.bodyMassKg() / (small.bodyMassKg() + large.bodyMassKg());
  }
}
