package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.PhysicalProcess;
import org.planetesimal.internal.solver.Rates;
import org.planetesimal.internal.state.Annulus;

/**
 * A27 to A31, after Adachi et al. 1976: a fading gas damps random motion, at dV/dt = −V (V + η) /
 * τ₀, and makes bodies drift out of the annulus. τ₀ = 2m / (C_D π r² ρ_g V_K).
 *
 * @param dragPerYr r / τ₀ at time zero, with r in units of a
 * @param headwind η over V_K
 */
record GasDrag(double dragPerYr, double decayTimeYr, double headwind, double relativeWidth)
    implements PhysicalProcess {
  /** Σ₀ in Σ = Σ₀ (a / AU)^−3/2; within the paper's 30 to 60, and 10 M⊕ in its annulus. */
  private static final double MINIMUM_SOLIDS_G_CM2 = 42;

  private static final double MINIMUM_GAS_G_CM3 = 1.18e-9;

  /** After so many decay times the gas no longer limits the step, or a long run would crawl. */
  private static final double GONE = 15;

  static GasDrag of(Setup setup) {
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
    double densityRatio = gasGCm3 * Constants.G_CM3 / annulus.densityKgM3();
    return new GasDrag(
        0.375 * settings.number(Setting.DRAG_COEFFICIENT) * densityRatio * annulus.radiansPerYr(),
        settings.number(Setting.GAS_DECAY_TIME_YR),
        headwindMs / annulus.keplerSpeedMs(),
        annulus.relativeWidth());
  }

  @Override
  public void addBatchRates(Bodies bodies, Rates rates) {
    double drag = dragPerYr * StrictMath.exp(-bodies.timeYr / decayTimeYr);
    double[] loss = rates.loss(Physics.GAS_LOSS);
    for (int j = 0; j < bodies.count; j++) {
      double perTau = drag / bodies.radius[j];
      double speed = Math.sqrt(Bodies.speed2(bodies.e2[j], bodies.i2[j]));
      double damping = 2 * (speed + headwind) * perTau;
      rates.e2.decay[j] += damping;
      rates.i2.decay[j] += damping;
      double wind = 0.97 * Math.sqrt(bodies.e2[j]) + 0.64 * Math.sqrt(bodies.i2[j]) + headwind;
      loss[j] += 2 * wind * headwind * perTau / relativeWidth;
    }
    if (bodies.timeYr < GONE * decayTimeYr) {
      rates.changeTimeYr = Math.min(rates.changeTimeYr, 4 * decayTimeYr);
    }
  }
}
