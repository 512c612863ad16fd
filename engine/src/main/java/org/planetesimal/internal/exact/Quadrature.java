package org.planetesimal.internal.exact;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Moments of a smooth size distribution, by Gauss–Legendre rules in ln x. */
final class Quadrature {
  private static final double LONGEST_LOG_INTERVAL = 0.25;
  private static final GaussIntegrator UNIT = new GaussIntegratorFactory().legendre(6, 0, 1);

  private Quadrature() {}

  static double moment(DoubleUnaryOperator density, int power, double low, double high) {
    double span = StrictMath.log(high / low);
    int pieces = (int) Math.ceil(span / LONGEST_LOG_INTERVAL);
    double sum = 0;
    for (int piece = 0; piece < pieces; piece++) {
      for (int node = 0; node < UNIT.getNumberOfPoints(); node++) {
        double x = low * StrictMath.exp((piece + UNIT.getPoint(node)) * span / pieces);
        double weight = UNIT.getWeight(node) * span / pieces;
        sum += weight * StrictMath.pow(x, power + 1) * density.applyAsDouble(x);
      }
    }
    return sum;
  }
}
