package org.planetesimal.internal.physics;

import java.util.Arrays;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.SlowEncounters;
import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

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

    /** How fast the stirring falls as e², or i², rises. It drives i/e toward a ratio of its own. */
    final double[] stiffnessE = new double[Pairs.CAPACITY];

    final double[] stiffnessI = new double[Pairs.CAPACITY];
  }

  /** A formula for the coefficients. */
  interface Prescription {
    void fill(Pairs pairs, Coefficients out);
  }

  private final Prescription prescription;
  private final boolean hasStirring;
  private final boolean hasFriction;
  private final Coefficients pair = new Coefficients();

  private Encounters(Prescription prescription, boolean stirring, boolean friction) {
    this.prescription = prescription;
    hasStirring = stirring;
    hasFriction = friction;
  }

  static Encounters of(Setup setup) {
    Settings stage = setup.stage();
    Prescription rates =
        switch (Setup.velocityRates(stage)) {
          case KL98 ->
              new LandauEncounters(
                  setup.annulus(),
                  Choices.of(SlowEncounters.class, stage.text(Setting.SLOW_ENCOUNTERS)));
          case OHTSUKI -> new OhtsukiEncounters(setup.annulus());
        };
    return new Encounters(rates, stage.isOn(Setting.STIRRING), stage.isOn(Setting.FRICTION));
  }

  @Override
  public boolean actsAtADistance() {
    return true;
  }

  @Override
  public void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {
    prescription.fill(pairs, pair);
    if (!hasStirring) {
      Arrays.fill(pair.stirringE, 0);
      Arrays.fill(pair.stirringI, 0);
      Arrays.fill(pair.stiffnessE, 0);
      Arrays.fill(pair.stiffnessI, 0);
    }
    if (!hasFriction) {
      Arrays.fill(pair.frictionE, 0);
      Arrays.fill(pair.frictionI, 0);
    }
    add(batches, pairs, batches.e2, pair.stirringE, pair.frictionE, pair.stiffnessE, rates.e2);
    add(batches, pairs, batches.i2, pair.stirringI, pair.frictionI, pair.stiffnessI, rates.i2);
  }

  /** Adds what each batch of a pair does to the other, for e² or for i². */
  private static void add(
      ScaledBatches batches,
      Pairs pairs,
      double[] square,
      double[] stirring,
      double[] friction,
      double[] stiffness,
      HeatingRates heating) {
    for (int segment = 0; segment < pairs.segments; segment++) {
      int j = pairs.row[segment];
      int from = pairs.firstPartner[segment];
      int shift = pairs.start[segment] - from;
      int to = pairs.start[segment + 1] - shift;
      if (to > j) {
        // Friction within a batch cancels; left in, it would only make the batch look stiff.
        friction[j + shift] = 0;
      }
      double totalJ = batches.batchMass[j];
      double strengthJ = totalJ * batches.bodyMass[j];
      double squareJ = square[j];
      double source = 0;
      double exchange = 0;
      double stiff = 0;
      for (int i = from; i < to; i++) {
        double stirringRate = stirring[i + shift];
        double frictionRate = friction[i + shift];
        double massI = batches.bodyMass[i];
        double totalI = batches.batchMass[i];
        source += totalI * massI * (stirringRate + square[i] * frictionRate);
        exchange += totalI * frictionRate;
        stiff += totalI * massI * stiffness[i + shift];
        heating.stiffness[i] += strengthJ * stiffness[i + shift];
        heating.source[i] += strengthJ * (stirringRate + squareJ * frictionRate);
        heating.exchange[i] += totalJ * massI * frictionRate;
      }
      heating.source[j] += source;
      heating.stiffness[j] += stiff;
      heating.exchange[j] += exchange * batches.bodyMass[j];
    }
  }
}
