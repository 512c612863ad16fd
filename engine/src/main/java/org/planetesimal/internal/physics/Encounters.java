package org.planetesimal.internal.physics;

import java.util.Arrays;
import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.Pairs;
import org.planetesimal.internal.solver.PhysicalProcess;
import org.planetesimal.internal.solver.Rates;

/**
 * Viscous stirring and dynamical friction, which every prescription gives in one form, for e² and
 * i² alike: de_i²/dt = Σ_j n_j m_j (m_j stirring + (m_j e_j² − m_i e_i²) friction).
 */
final class Encounters implements PhysicalProcess {
  /** The two coefficients of each pair, for e² and for i². */
  static final class Coefficients {
    final double[] stirringE = new double[Pairs.CAPACITY];
    final double[] stirringI = new double[Pairs.CAPACITY];
    final double[] frictionE = new double[Pairs.CAPACITY];
    final double[] frictionI = new double[Pairs.CAPACITY];
  }

  /** A formula for the coefficients. */
  interface Prescription {
    void fill(Pairs pairs, Coefficients out);
  }

  private final Prescription prescription;
  private final boolean stirs;
  private final boolean rubs;
  private final Coefficients pair = new Coefficients();

  Encounters(Prescription prescription, boolean stirring, boolean friction) {
    this.prescription = prescription;
    stirs = stirring;
    rubs = friction;
  }

  @Override
  public void addPairRates(Bodies bodies, Pairs pairs, Rates rates) {
    prescription.fill(pairs, pair);
    if (!stirs) {
      Arrays.fill(pair.stirringE, 0);
      Arrays.fill(pair.stirringI, 0);
    }
    if (!rubs) {
      Arrays.fill(pair.frictionE, 0);
      Arrays.fill(pair.frictionI, 0);
    }
    for (int segment = 0; segment < pairs.segments; segment++) {
      int j = pairs.row[segment];
      int from = pairs.firstPartner[segment];
      int shift = pairs.start[segment] - from;
      int to = pairs.start[segment + 1] - shift;
      if (to > j) {
        // Friction within a batch cancels; left in, it would only make the batch look stiff.
        pair.frictionE[j + shift] = 0;
        pair.frictionI[j + shift] = 0;
      }
      addRow(bodies, rates, j, from, to, shift);
    }
  }

  private void addRow(Bodies bodies, Rates rates, int j, int from, int to, int shift) {
    double massJ = bodies.mass[j];
    double totalJ = bodies.number[j] * massJ;
    double strengthJ = totalJ * massJ;
    double e2J = bodies.e2[j];
    double i2J = bodies.i2[j];
    double sourceE = 0;
    double sourceI = 0;
    double decayE = 0;
    double decayI = 0;
    for (int i = from; i < to; i++) {
      double massI = bodies.mass[i];
      double totalI = bodies.number[i] * massI;
      double stirringE = pair.stirringE[i + shift];
      double stirringI = pair.stirringI[i + shift];
      double frictionE = pair.frictionE[i + shift];
      double frictionI = pair.frictionI[i + shift];
      rates.e2.source[i] += strengthJ * (stirringE + e2J * frictionE);
      rates.i2.source[i] += strengthJ * (stirringI + i2J * frictionI);
      rates.e2.exchange[i] += totalJ * massI * frictionE;
      rates.i2.exchange[i] += totalJ * massI * frictionI;
      sourceE += totalI * massI * (stirringE + bodies.e2[i] * frictionE);
      sourceI += totalI * massI * (stirringI + bodies.i2[i] * frictionI);
      decayE += totalI * frictionE;
      decayI += totalI * frictionI;
    }
    rates.e2.source[j] += sourceE;
    rates.i2.source[j] += sourceI;
    rates.e2.exchange[j] += decayE * massJ;
    rates.i2.exchange[j] += decayI * massJ;
  }
}
