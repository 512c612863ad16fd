package org.planetesimal.internal.physics;

import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Origin;

/**
 * A = constant + sum (m_i + m_j) + product m_i m_j, the kernels with exact solutions (section A.4).
 * Each is scaled to the initial bodies, so that the dimensionless time η is 1 at the given time.
 */
record TestKernel(double constant, double sum, double product) implements CollisionRate {
  static TestKernel of(CollisionLaw kind, Origin origin, double unitTimeYr) {
    double number = origin.state().batches().totalNumber();
    double meanMass =
        origin.state().batches().totalMassKg() / number / origin.annulus().starMassKg();
    double rate = 1 / (number * unitTimeYr);
    return switch (kind) {
      case CONSTANT -> new TestKernel(rate, 0, 0);
      case SUM -> new TestKernel(0, rate / meanMass, 0);
      default -> new TestKernel(0, 0, rate / (meanMass * meanMass));
    };
  }

  @Override
  public void fill(ScaledBatches batches, Pairs pairs, double[] perYr) {
    for (int segment = 0; segment < pairs.segments; segment++) {
      double massJ = batches.bodyMass[pairs.row[segment]];
      double intercept = constant + sum * massJ;
      double slope = sum + product * massJ;
      int shift = pairs.firstPartner[segment] - pairs.start[segment];
      for (int p = pairs.start[segment]; p < pairs.start[segment + 1]; p++) {
        perYr[p] = intercept + slope * batches.bodyMass[p + shift];
      }
    }
  }
}
