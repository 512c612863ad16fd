package org.planetesimal.validation;

import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** The models with fragmentation that the benchmarks time too. */
public final class DebrisRing {
  /** The default model with fragmentation and without gas, to 1 Gyr. */
  public static final Settings F0 =
      Settings.defaults()
          .with(Setting.FRAGMENTATION, true)
          .with(Setting.GAS_DRAG, false)
          .with(Setting.UNTIL_RADIUS_KM, 1e5)
          .with(Setting.UNTIL_TIME_YR, 1e9);

  /** Batches of set-up S. */
  static final int BATCHES = 75;

  private DebrisRing() {}

  /** Returns set-up S less so many of its lowest bins. */
  public static Settings setUpS(int cutBatches) {
    double lowestKm = 4 * Math.pow(1.4, -(BATCHES - 1 - cutBatches) / 3.0);
    return Settings.defaults()
        .with(Setting.SIZE_DISTRIBUTION, "power_law")
        .with(Setting.RADIUS_KM, lowestKm)
        .with(Setting.MAX_RADIUS_KM, 4)
        .with(Setting.SIZE_SLOPE, 2.5)
        .with(Setting.ECCENTRICITY, 0.1)
        .with(Setting.INCLINATION_RAD, 0.06)
        .with(Setting.CONSTANT_VELOCITY, true)
        .with(Setting.COLLISION_RATE, "geometric")
        .with(Setting.ISOLATION, false)
        .with(Setting.FRAGMENTATION, true)
        .with(Setting.MIN_RADIUS_KM, lowestKm * Math.pow(1.4, -1.0 / 6))
        .with(Setting.STRENGTH_ERG_G, 1e6)
        .with(Setting.STRENGTH_SLOPE, 0)
        .with(Setting.GRAVITY_STRENGTH, 0);
  }
}
