package org.planetesimal.internal.physics;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;

/**
 * Means over a Gaussian velocity with dispersions (1, ½, β), by direct quadrature on the sphere.
 */
final class GaussianMeans {
  private static final GaussIntegrator QUARTER =
      new GaussIntegratorFactory().legendre(150, 0, Math.PI / 2);

  private GaussianMeans() {}

  /** Squares of a velocity's components. */
  record U(double r2, double theta2, double z2) {
    double square() {
      return r2 + theta2 + z2;
    }

    double size() {
      return Math.sqrt(square());
    }
  }

  /** Returns ⟨f⟩ for f homogeneous of this degree in u, whose radial part is a chi moment. */
  static double of(double beta, int degree, ToDoubleFunction<U> f) {
    double radial = Math.pow(2, degree / 2.0) * Gamma.gamma((3 + degree) / 2.0) / Gamma.gamma(1.5);
    double octant =
        QUARTER.integrate(
            polar ->
                Math.sin(polar)
                    * QUARTER.integrate(
                        azimuth ->
                            f.applyAsDouble(
                                new U(
                                    Math.pow(Math.sin(polar) * Math.cos(azimuth), 2),
                                    Math.pow(Math.sin(polar) * Math.sin(azimuth) / 2, 2),
                                    Math.pow(beta * Math.cos(polar), 2)))));
    return radial * octant / (Math.PI / 2);
  }

  static double je(double beta) {
    return of(beta, -1, u -> (5 * u.square() - 3 * u.r2 - 12 * u.theta2) / Math.pow(u.size(), 3));
  }

  static double jz(double beta) {
    return of(beta, -1, u -> (u.square() - 3 * u.z2) / Math.pow(u.size(), 3));
  }

  static double ke(double beta) {
    return of(beta, -1, u -> (5 * u.square() - u.r2 - 4 * u.theta2) / Math.pow(u.size(), 3));
  }

  static double kz(double beta) {
    return of(beta, -1, u -> (u.square() - u.z2) / Math.pow(u.size(), 3));
  }

  static double ie(double beta) {
    return of(beta, 3, u -> u.size() * (u.r2 + 4 * u.theta2)) / of(beta, 1, U::size);
  }

  static double iz(double beta) {
    return of(beta, 3, u -> u.size() * u.z2) / of(beta, 1, U::size);
  }
}
