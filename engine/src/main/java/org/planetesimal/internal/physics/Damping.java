package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.internal.solver.process.PhysicalProcess;

/** Picks the collisional damping that belongs to the stage's velocity rates. */
final class Damping {
  private Damping() {}

  static PhysicalProcess of(Setup setup) {
    return switch (Setup.velocityRates(setup.stage())) {
      case KL98 ->
          new CalibratedDamping(setup.collisions(), setup.stage().number(Setting.DAMPING_FACTOR));
      case OHTSUKI -> new MomentumDamping();
    };
  }
}
