package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.state.Annulus;

/**
 * The fading nebula in one annulus (A29).
 *
 * @param densityGCm3 in the midplane, at time zero
 * @param headwind η over V_K
 */
record Gas(double densityGCm3, double decayTimeYr, double headwind) {
  /** Σ₀ in Σ = Σ₀ (a / AU)^−3/2; within the paper's 30 to 60, and 10 M⊕ in its annulus. */
  private static final double MINIMUM_SOLIDS_G_CM2 = 42;

  private static final double MINIMUM_GAS_G_CM3 = 1.18e-9;

  /** After so many decay times the gas no longer limits the step, or a long run would crawl. */
  private static final double GONE = 15;

  static Gas of(Setup setup) {
    Settings settings = setup.stage();
    Annulus annulus = setup.annulus();
    double axisAu = annulus.semiMajorAxisM() / Constants.AU_M;
    double solidsGCm2 =
        setup.origin().state().batches().totalMassKg() / annulus.areaM2() / Constants.G_CM2;
    double nebulae = solidsGCm2 / (MINIMUM_SOLIDS_G_CM2 * StrictMath.pow(axisAu, -1.5));
    double gasGCm3 =
        settings
            .optionalNumber(Setting.GAS_DENSITY_G_CM3)
            .orElse(nebulae * MINIMUM_GAS_G_CM3 * StrictMath.pow(axisAu, -2.75));
    // The paper's 60 m/s at 1 AU and 30 m/s at 35 AU, joined by a power law.
    double outward = Math.min(1, Math.max(0, StrictMath.log(axisAu) / StrictMath.log(35)));
    double headwindMs =
        settings.optionalNumber(Setting.HEADWIND_M_S).orElse(60 * StrictMath.pow(2, -outward));
    return new Gas(
        gasGCm3, settings.number(Setting.GAS_DECAY_TIME_YR), headwindMs / annulus.keplerSpeedMs());
  }

  static boolean isAbsent(Settings stage) {
    return stage.optionalNumber(Setting.GAS_DENSITY_G_CM3).orElse(1) == 0;
  }

  /** Returns the density at a time over that at time zero. */
  double shareLeft(double timeYr) {
    return StrictMath.exp(-timeYr / decayTimeYr);
  }

  /** Keeps steps short enough to follow a rate that goes as this power of the density. */
  void limitStep(double timeYr, int power, Rates rates) {
    if (timeYr < GONE * decayTimeYr) {
      rates.changeTimeYr = Math.min(rates.changeTimeYr, 4 * decayTimeYr / power);
    }
  }
}
