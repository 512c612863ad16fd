package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.internal.Constants.AU_M;
import static org.planetesimal.internal.Constants.YEAR_S;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;

/** Each regime of drag against one orbit at 1 AU, integrated under F = −(v − v_gas)/t_s. */
class DraggedOrbitTest {
  private static final double OMEGA_PER_S = 1.99098e-7;
  private static final double KEPLER_CM_S = OMEGA_PER_S * 100 * AU_M;
  private static final double MOLECULE_G = 2.34 * 1.6735e-24;
  private static final double THERMAL_CM_S =
      Math.sqrt(8 * 1.380649e-16 * 280 / Math.PI / MOLECULE_G);
  private static final double DENSITY_G_CM3 = 3;
  private static final double RELATIVE_WIDTH = 0.17;
  private static final double ORBITS = 10;

  /** The falls of ln e, ln i and ln a. */
  private record Decay(double e, double i, double a) {}

  /** The last three columns are the engine's decays over the orbit's. */
  @ParameterizedTest
  @CsvSource({
    // Epstein, with orbits far slower and far faster than the headwind
    "all_regimes, 1e2, 1e-14, 60, 1e-4, 1, 1, 1",
    "all_regimes, 1e2, 1e-14, 180, 0.03, 1, 1, 0.95",
    // Stokes
    "all_regimes, 6e3, 1e-12, 3, 1e-4, 1, 1, 1",
    // Known errors. The paper's A31 damps i as fast as e, and all_regimes tends to it as Re rises.
    "all_regimes, 4e4, 1e-11, 60, 1e-4, 0.84, 1.44, 1.03",
    "all_regimes, 1e5, 1e-10, 60, 2e-3, 1.08, 2.49, 1.53",
    "all_regimes, 1e7, 1e-9, 60, 1e-4, 0.70, 2.08, 1.06",
    "all_regimes, 1e7, 1e-9, 60, 0.03, 1.09, 2.10, 1.12",
    "quadratic, 1e7, 1e-9, 60, 1e-4, 0.70, 2.08, 1.06",
    "quadratic, 1e7, 1e-9, 60, 0.03, 1.09, 2.10, 1.12"
  })
  void theEngineFollowsTheOrbit(
      String law,
      double radiusCm,
      double gasGCm3,
      double headwindMs,
      double e,
      double eRatio,
      double iRatio,
      double aRatio) {
    DoubleUnaryOperator perS = speedCmS -> stoppingPerS(law, radiusCm, gasGCm3, speedCmS);
    Decay orbit = integrate(e, 100 * headwindMs / KEPLER_CM_S, perS);
    Ensemble end =
        Runs.run(
            "preset=one_au mass_mearth=1e4 constant_mass=true stirring=false friction=false damping=false"
                + (" gas_decay_time_yr=1e15 drag_law=" + law + " radius_km=" + radiusCm + "cm")
                + (" gas_density_g_cm3=" + gasGCm3 + " headwind_m_s=" + headwindMs)
                + (" eccentricity=" + e + " inclination_rad=" + e / 2)
                + (" until_time_yr=" + 2 * Math.PI * ORBITS / OMEGA_PER_S / YEAR_S));
    double lost = Runs.summary(end, "gas_loss_kg") / Runs.summary(end, "initial_mass_kg");
    Decay engine =
        new Decay(
            Math.log(e / Runs.lastSnapshot(end, "eccentricity")[0]),
            Math.log(e / 2 / Runs.lastSnapshot(end, "inclination_rad")[0]),
            -Math.log1p(-lost) * RELATIVE_WIDTH);
    assertThat(engine.e / orbit.e).as("e").isCloseTo(eRatio, withinPercentage(3));
    assertThat(engine.i / orbit.i).as("i").isCloseTo(iRatio, withinPercentage(3));
    assertThat(engine.a / orbit.a).as("a").isCloseTo(aRatio, withinPercentage(3));
  }

  private static double stoppingPerS(String law, double radiusCm, double gasGCm3, double speedCmS) {
    double freePathCm = MOLECULE_G / (gasGCm3 * 2e-15);
    double coefficient = 0.5;
    if (law.equals("all_regimes")) {
      if (radiusCm < 2.25 * freePathCm) {
        return gasGCm3 * THERMAL_CM_S / (DENSITY_G_CM3 * radiusCm);
      }
      double reynolds = 4 * radiusCm * speedCmS / (THERMAL_CM_S * freePathCm);
      coefficient =
          24 * Math.pow(1 + 0.27 * reynolds, 0.43) / reynolds
              + 0.47 * (1 - Math.exp(-0.04 * Math.pow(reynolds, 0.38)));
    }
    return 3 * coefficient * gasGCm3 * speedCmS / (8 * DENSITY_G_CM3 * radiusCm);
  }

  /** Starts at the pericentre, 45° past the node, with i = e/2 and GM = a = 1. */
  private static Decay integrate(double e, double headwind, DoubleUnaryOperator perS) {
    Vector3D node = Vector3D.PLUS_I;
    Vector3D ahead = new Vector3D(0, Math.cos(e / 2), Math.sin(e / 2));
    Vector3D r = node.add(ahead).normalize().scalarMultiply(1 - e);
    Vector3D v = ahead.subtract(node).normalize().scalarMultiply(Math.sqrt((1 + e) / (1 - e)));
    double[] y = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
    new DormandPrince853Integrator(1e-9, 0.05, 1e-15, 1e-15)
        .integrate(new Motion(headwind, perS), 0, y, 2 * Math.PI * ORBITS, y);
    r = new Vector3D(y[0], y[1], y[2]);
    v = new Vector3D(y[3], y[4], y[5]);
    Vector3D momentum = r.crossProduct(v);
    return new Decay(
        Math.log(e / v.crossProduct(momentum).subtract(r.normalize()).getNorm()),
        Math.log(e / 2 / Vector3D.angle(momentum, Vector3D.PLUS_K)),
        Math.log(2 / r.getNorm() - v.getNormSq()));
  }

  private record Motion(double headwind, DoubleUnaryOperator perS)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 6;
    }

    @Override
    public void computeDerivatives(double time, double[] y, double[] change) {
      Vector3D r = new Vector3D(y[0], y[1], y[2]);
      double gasTurning = (1 - headwind) * Math.pow(Math.hypot(y[0], y[1]), -1.5);
      Vector3D wind = new Vector3D(y[3] + gasTurning * y[1], y[4] - gasTurning * y[0], y[5]);
      double drag = perS.applyAsDouble(wind.getNorm() * KEPLER_CM_S) / OMEGA_PER_S;
      Vector3D force = new Vector3D(-Math.pow(r.getNorm(), -3), r, -drag, wind);
      System.arraycopy(y, 3, change, 0, 3);
      System.arraycopy(force.toArray(), 0, change, 3, 3);
    }
  }
}
