package org.planetesimal.internal.physics;

import org.planetesimal.Setting;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/**
 * The gravity of turbulent gas stirs all bodies alike (Ida et al. 2008, as Morbidelli et al. 2009
 * give it): de²/dt = 2.18×10⁴ γ² (Σ_g a² / M★)² Ω, and di²/dt is a quarter of that.
 *
 * @param heatingPerYr de²/dt at time zero
 */
record Turbulence(Gas gas, double heatingPerYr) implements PhysicalProcess {
  /** The scale height of the gas is this times (a / AU)^5/4. */
  private static final double SCALE_HEIGHT_M = 0.0334 * Constants.AU_M;

  static Turbulence of(Setup setup) {
    Gas gas = Gas.of(setup);
    Annulus annulus = setup.annulus();
    double axisM = annulus.semiMajorAxisM();
    double heightM = SCALE_HEIGHT_M * StrictMath.pow(axisM / Constants.AU_M, 1.25);
    double gasKgM2 = Math.sqrt(2 * Math.PI) * gas.densityGCm3() * Constants.G_CM3 * heightM;
    double pull =
        setup.stage().number(Setting.TURBULENCE_GAMMA)
            * gasKgM2
            * axisM
            * axisM
            / annulus.starMassKg();
    return new Turbulence(gas, 2.18e4 * pull * pull * annulus.radiansPerYr());
  }

  @Override
  public void addBatchRates(ScaledBatches batches, Rates rates) {
    double gasShare = gas.shareLeft(batches.timeYr);
    double heating = heatingPerYr * gasShare * gasShare;
    for (int j = 0; j < batches.count; j++) {
      rates.e2.source[j] += heating;
      rates.i2.source[j] += heating / 4;
    }
    if (heatingPerYr > 0) {
      gas.limitStep(batches.timeYr, 2, rates);
    }
  }
}
