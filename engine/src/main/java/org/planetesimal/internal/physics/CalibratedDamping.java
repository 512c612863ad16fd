package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * A25 and A26: batch j is damped by partners i ≤ j, at de_j²/dt = f A n_i (m_i / m²) (m_i e_i² −
 * (m_j + m) e_j²) I_e / 2, and likewise with I_z / 2β². The factor f is calibrated to the paper.
 */
final class CalibratedDamping implements PhysicalProcess {
  private final Collisions collisions;
  private final double factor;
  private final double[] weight = new double[Pairs.CAPACITY];
  private final double[] verticalShare = new double[Pairs.CAPACITY];

  CalibratedDamping(Collisions collisions, double factor) {
    this.collisions = collisions;
    this.factor = factor;
  }

  @Override
  public void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {
    weights(pairs, collisions.perYr(batches, pairs));
    verticalShares(pairs);
    for (int segment = 0; segment < pairs.segments; segment++) {
      addRow(batches, pairs, rates, segment);
    }
  }

  private void weights(Pairs pairs, double[] collisionsPerYr) {
    double half = factor / 2;
    for (int p = 0; p < pairs.count; p++) {
      weight[p] = half * collisionsPerYr[p] / (pairs.mass[p] * pairs.mass[p]);
    }
  }

  private void verticalShares(Pairs pairs) {
    for (int p = 0; p < pairs.count; p++) {
      double beta2 = pairs.beta2[p];
      int at = VelocityIntegrals.TABLE.locate(beta2);
      verticalShare[p] = VelocityIntegrals.TABLE.value(at, VelocityIntegrals.VERTICAL_SHARE, beta2);
    }
  }

  private void addRow(ScaledBatches batches, Pairs pairs, Rates rates, int segment) {
    int j = pairs.row[segment];
    int shift = pairs.firstPartner[segment] - pairs.start[segment];
    double twiceMassJ = 2 * batches.bodyMass[j];
    double sourceE = 0;
    double sourceI = 0;
    double decayE = 0;
    double decayI = 0;
    for (int p = pairs.start[segment]; p < pairs.start[segment + 1]; p++) {
      int i = p + shift;
      double vertical = verticalShare[p];
      double massI = batches.bodyMass[i];
      double rate = weight[p] * batches.batchMass[i];
      double rateE = rate * (3 - vertical);
      double rateI = rate * (1 + vertical);
      sourceE += rateE * massI * batches.e2[i];
      sourceI += rateI * massI * batches.i2[i];
      decayE += rateE * (twiceMassJ + massI);
      decayI += rateI * (twiceMassJ + massI);
    }
    rates.e2.source[j] += sourceE;
    rates.i2.source[j] += sourceI;
    rates.e2.decay[j] += decayE;
    rates.i2.decay[j] += decayI;
  }
}
