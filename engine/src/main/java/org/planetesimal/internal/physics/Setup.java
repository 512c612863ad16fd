package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.choices.VelocityRates;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;

/**
 * What a process is made from.
 *
 * @param collisions shared by the processes of one thread
 */
record Setup(Origin origin, Settings stage, Collisions collisions) {
  static CollisionLaw collisionLaw(Settings stage) {
    return Choices.of(CollisionLaw.class, stage.text(Setting.COLLISION_RATE));
  }

  static VelocityRates velocityRates(Settings stage) {
    return Choices.of(VelocityRates.class, stage.text(Setting.VELOCITY_RATES));
  }

  static EjectaLaw ejectaLaw(Settings stage) {
    return Choices.of(EjectaLaw.class, stage.text(Setting.EJECTA_LAW));
  }

  Annulus annulus() {
    return origin.annulus();
  }
}
