package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;

/** Collision rates of the block in hand, worked out once for coagulation and damping. */
final class Collisions {
  private final CollisionRate kernel;
  private final double[] perYr = new double[Pairs.CAPACITY];
  private long serial = -1;

  private Collisions(CollisionRate kernel) {
    this.kernel = kernel;
  }

  static Collisions of(Origin origin, Settings stage) {
    Annulus annulus = origin.annulus();
    boolean lowSpeed = stage.isOn(Setting.LOW_SPEED_CROSS_SECTIONS);
    CollisionLaw law = Setup.collisionLaw(stage);
    return new Collisions(
        switch (law) {
          case SPAUTE -> new ParticleInBox(annulus, new SpauteFocusing(), lowSpeed);
          case WETHERILL_STEWART ->
              new ParticleInBox(annulus, new WetherillStewartFocusing(), lowSpeed);
          case GEOMETRIC -> new ParticleInBox(annulus, null, false);
          case INABA -> new InabaRate(annulus);
          case CONSTANT, SUM, PRODUCT ->
              TestKernel.of(law, origin, stage.number(Setting.KERNEL_TIME_YR));
        });
  }

  /** Returns each pair's collisions a year, over n_i n_j. */
  double[] perYr(ScaledBatches batches, Pairs pairs) {
    if (serial != pairs.serial) {
      serial = pairs.serial;
      kernel.fill(batches, pairs, perYr);
      double[] colliding = pairs.colliding;
      for (int p = 0; p < pairs.count; p++) {
        perYr[p] *= colliding[p];
      }
    }
    return perYr;
  }
}
