package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Swarm;

/** Carries out an annulus's {@link Hit}s between its steps, once their projectiles have come. */
final class Strikes {
  /** Hits that change a body by less than this share only change its batch's mean mass. */
  private static final double GENTLE = 0.05;

  private record Strike(Parcel projectiles, int slot, double kept) {}

  private final Stepper stepper;
  private final @Nullable Breaking breaking;
  private final @Nullable Debris debris;
  private final List<Strike> strikes = new ArrayList<>();

  /** Remnants, and projectiles whose targets are gone. They join once all targets have been hit. */
  private final List<Parcel> landing = new ArrayList<>();

  private final boolean dissipates;

  Strikes(Stepper stepper, boolean dissipates) {
    this.stepper = stepper;
    this.dissipates = dissipates;
    breaking = stepper.breaking;
    debris = breaking == null ? null : new Debris(breaking.rungs(), breaking.law());
  }

  /** Aims projectiles at the bodies of a slot. */
  void add(Parcel projectiles, int slot, double kept) {
    if (projectiles.number() > 0) {
      strikes.add(new Strike(projectiles, slot, kept));
    }
  }

  /** Carries them all out. The swarm must be settled afterwards. */
  void apply() {
    if (strikes.isEmpty()) {
      return;
    }
    Swarm swarm = stepper.swarm();
    for (Strike strike : strikes) {
      double targets = swarm.number[strike.slot];
      double count = strike.projectiles.number();
      double changeKg = strike.kept * strike.projectiles.massKg() / count;
      if (targets == 0) {
        miss(strike.projectiles);
      } else if (Math.abs(changeKg) * targets < GENTLE * swarm.massKg[strike.slot]
          || (changeKg > 0 && count >= targets)) {
        sweep(swarm, strike);
      } else {
        hitOnce(swarm, strike);
      }
    }
    landing.forEach(parcel -> parcel.addTo(swarm));
    if (debris != null) {
      debris.finish(swarm, 0);
      stepper.addDust(debris.land(swarm));
    }
    strikes.clear();
    landing.clear();
  }

  /** Shares the hits evenly among all bodies of the slot. */
  private void sweep(Swarm swarm, Strike strike) {
    int slot = strike.slot;
    Parcel small = strike.projectiles;
    Parcel large = Parcel.of(swarm, slot);
    double changeKg =
        Math.max(strike.kept * small.massKg(), -Transfer.MOST_CHIPPED * large.massKg());
    if (changeKg > strike.kept * small.massKg()) {
      stepper.repairs.note(Repair.EROSION_CLIPPED, changeKg - strike.kept * small.massKg());
    }
    eject(small.massKg() - changeKg, strike, large);
    double share = smallShare(small, large);
    // Each hit leaves (1 − s) of the target's e² and brings s of its own, or their squares.
    double hits = small.number() / large.number() * (dissipates ? 2 : 1);
    double left = StrictMath.exp(hits * StrictMath.log1p(-share));
    double brought = (1 - left) * (dissipates ? share / (2 - share) : 1);
    swarm.massKg[slot] += changeKg;
    swarm.e2[slot] = Math.max(Batches.LEAST_SQUARE, left * large.e2() + brought * small.e2());
    swarm.i2[slot] = Math.max(Batches.LEAST_SQUARE, left * large.i2() + brought * small.i2());
  }

  /** Takes a body out of the slot for each projectile, while there are any. */
  private void hitOnce(Swarm swarm, Strike strike) {
    Parcel large = Parcel.take(swarm, strike.slot, strike.projectiles.number());
    Parcel small = strike.projectiles.part(large.number());
    miss(strike.projectiles.part(strike.projectiles.number() - large.number()));
    double remnantKg = Math.max(0, large.massKg() + strike.kept * small.massKg());
    eject(small.massKg() + large.massKg() - remnantKg, strike, large);
    if (remnantKg > 0) {
      double share = smallShare(small, large);
      double shrinking = Math.min(1, remnantKg / large.massKg());
      landing.add(
          new Parcel(
              large.number(),
              remnantKg,
              shrinking * shrinking * large.varianceKg2(),
              merged(share, small.e2(), large.e2()),
              merged(share, small.i2(), large.i2())));
    }
  }

  /** Lets projectiles for which no targets are left join the annulus. */
  private void miss(Parcel projectiles) {
    if (projectiles.number() > 0) {
      stepper.repairs.note(Repair.BODIES_LACKING, projectiles.massKg());
      landing.add(projectiles);
    }
  }

  private void eject(double ejectedKg, Strike strike, Parcel large) {
    if (breaking != null && debris != null && ejectedKg > 0) {
      Parcel small = strike.projectiles;
      double smallKg = small.massKg() / small.number();
      double pairKg = smallKg + large.massKg() / large.number();
      double eachKg = Math.min(pairKg, smallKg * (1 - strike.kept));
      double share = smallShare(small, large);
      debris.add(
          breaking.law().largestFragmentKg(eachKg, pairKg),
          ejectedKg,
          merged(share, small.e2(), large.e2()),
          merged(share, small.i2(), large.i2()));
    }
  }

  private static double smallShare(Parcel small, Parcel large) {
    double smallKg = small.massKg() / small.number();
    return smallKg / (smallKg + large.massKg() / large.number());
  }

  /** Returns a merged body's e² or i², of which the projectile has this share of the mass. */
  private double merged(double share, double small, double large) {
    return dissipates
        ? share * share * small + (1 - share) * (1 - share) * large
        : share * small + (1 - share) * large;
  }
}
