package org.planetesimal.internal.physics;

import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Starlight;

/**
 * The time t_s in which gas stops a body of any size: Epstein drag below 9/4 of the mean free path,
 * and above it a drag coefficient that joins Stokes's law to the quadratic one (Perets and
 * Murray-Clay 2011). Radii are in units of a, and speeds in V_K.
 *
 * @param thermalSpeed the mean speed of a molecule
 * @param freePath the mean free path at time zero
 * @param epsteinPerYr r / t_s under Epstein drag, at time zero
 */
record StoppingTime(double thermalSpeed, double freePath, double epsteinPerYr) {
  private static final double MOLECULE_KG = 2.34 * 1.6735e-27;
  private static final double CROSS_SECTION_M2 = 2e-19;
  private static final double BOLTZMANN_J_K = 1.380649e-23;

  static StoppingTime of(Annulus annulus, Gas gas, Settings stage) {
    double kelvin = Starlight.of(stage).temperatureK(annulus.semiMajorAxisM());
    double thermalSpeed =
        Math.sqrt(8 / Math.PI * BOLTZMANN_J_K * kelvin / MOLECULE_KG) / annulus.keplerSpeedMs();
    double gasKgM3 = gas.densityGCm3() * Constants.G_CM3;
    return new StoppingTime(
        thermalSpeed,
        MOLECULE_KG / (gasKgM3 * CROSS_SECTION_M2) / annulus.semiMajorAxisM(),
        gasKgM3 / annulus.densityKgM3() * thermalSpeed * annulus.radiansPerYr());
  }

  /** Returns 1 / t_s under Epstein drag, in this share of the first gas. */
  double epsteinPerYr(double radius, double gasShare) {
    return epsteinPerYr * gasShare / radius;
  }

  /** Returns 1 / t_s with a fixed drag coefficient. */
  double quadraticPerYr(double radius, double speed, double gasShare, double coefficient) {
    return 0.375 * coefficient * speed / thermalSpeed * epsteinPerYr(radius, gasShare);
  }

  /** Returns 1 / t_s in whichever regime holds. */
  double perYr(double radius, double speed, double gasShare) {
    return drag(radius, speed, gasShare).perYr();
  }

  /**
   * The drag on one body.
   *
   * @param perYr 1 / t_s
   * @param quadraticShare d ln(1 / t_s) / d ln u, from 0 where drag is linear to 1 where quadratic
   */
  record Drag(double perYr, double quadraticShare) {}

  Drag drag(double radius, double speed, double gasShare) {
    double freePaths = radius * gasShare / freePath;
    if (freePaths < 2.25) {
      return new Drag(epsteinPerYr(radius, gasShare), 0);
    }
    double reynolds = 4 * freePaths * speed / thermalSpeed;
    double viscous = 24 * StrictMath.pow(1 + 0.27 * reynolds, 0.43) / reynolds;
    double exponent = 0.04 * StrictMath.pow(reynolds, 0.38);
    double wake = -0.47 * StrictMath.expm1(-exponent);
    // d(Re C_D) / d Re
    double rise =
        viscous * 0.43 * 0.27 * reynolds / (1 + 0.27 * reynolds)
            + wake
            + 0.38 * exponent * (0.47 - wake);
    return new Drag(
        quadraticPerYr(radius, speed, gasShare, viscous + wake),
        Math.min(1, rise / (viscous + wake)));
  }
}
