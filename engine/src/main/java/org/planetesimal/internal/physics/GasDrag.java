package org.planetesimal.internal.physics;

import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.DragLaw;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/**
 * A27 to A31, after Adachi et al. 1976: a fading gas damps random motion, at dV/dt = −V (V + η) /
 * τ₀, and makes bodies drift out of the annulus. Under the quadratic law τ₀ = 2m / (C_D π r² ρ_g
 * V_K); in all regimes, τ₀ = t_s (V + η) / V_K.
 */
final class GasDrag implements PhysicalProcess {
  /** The quadratic law fails where the true drag is so many times that of this coefficient. */
  private static final double FAILING_COEFFICIENT = 3 * 0.5;

  /** The paper's own model warns of that only if the gas lasts for so many true stopping times. */
  private static final double STOPS_IN_PAPER = 100;

  /** In fewer, even the true drag would change a speed by under a tenth. */
  private static final double STOPS_TO_MATTER = 0.1;

  private final Gas gas;
  private final StoppingTime stopping;
  private final boolean quadratic;
  private final boolean papersModel;
  private final boolean drifts;
  private final double relativeWidth;
  private final double radiansPerYr;

  /** r / τ₀ at time zero under the quadratic law, with r in units of a. */
  private final double dragPerYr;

  private GasDrag(Annulus annulus, Gas gas, Settings stage) {
    this.gas = gas;
    stopping = StoppingTime.of(annulus, gas, stage);
    quadratic = isAsInPaper(stage);
    papersModel = Physics.isPapersModel(stage);
    drifts = stage.isOn(Setting.GAS_DRIFT);
    relativeWidth = annulus.relativeWidth();
    radiansPerYr = annulus.radiansPerYr();
    double densityRatio = gas.densityGCm3() * Constants.G_CM3 / annulus.densityKgM3();
    dragPerYr = 0.375 * stage.number(Setting.DRAG_COEFFICIENT) * densityRatio * radiansPerYr;
  }

  static GasDrag of(Setup setup) {
    return new GasDrag(setup.annulus(), Gas.of(setup), setup.stage());
  }

  /** Without gas the two laws are one. */
  static boolean isAsInPaper(Settings stage) {
    return Gas.isAbsent(stage)
        || Choices.of(DragLaw.class, stage.text(Setting.DRAG_LAW)) == DragLaw.QUADRATIC;
  }

  @Override
  public void addBatchRates(ScaledBatches batches, Rates rates) {
    double gasShare = gas.shareLeft(batches.timeYr);
    double drag = dragPerYr * gasShare;
    double headwind = gas.headwind();
    double[] loss = rates.loss(Physics.GAS_LOSS);
    for (int j = 0; j < batches.count; j++) {
      double speed = speedThroughGas(batches, j);
      double perTau = drag / batches.radius[j];
      double linearShare = 0;
      if (!quadratic) {
        StoppingTime.Drag felt = stopping.drag(batches.radius[j], speed, gasShare);
        perTau = felt.perYr() / speed;
        linearShare = 1 - felt.quadraticShare();
      }
      double damping = 2 * speed * perTau;
      rates.e2.decay[j] += damping;
      // Linear drag damps i at half the rate of e, and the drift no longer feels either.
      rates.i2.decay[j] += damping * (1 - linearShare / 2);
      if (drifts) {
        double wind = 0.97 * Math.sqrt(batches.e2[j]) + 0.64 * Math.sqrt(batches.i2[j]) + headwind;
        wind += linearShare * (speed - wind);
        // St² / (1 + St²): a body that stops within an orbit moves with the gas.
        double perStokes = quadratic ? 0 : speed * perTau / radiansPerYr;
        loss[j] += 2 * wind * headwind * perTau / relativeWidth / (1 + perStokes * perStokes);
      }
    }
    gas.limitStep(batches.timeYr, 1, rates);
  }

  @Override
  public Optional<String> warning(ScaledBatches batches) {
    if (!quadratic) {
      return Optional.empty();
    }
    if (!papersModel) {
      return failingMass(batches, STOPS_TO_MATTER) > 0
          ? Optional.of(
              "the quadratic drag law is over three times too weak for the smallest bodies; set"
                  + " drag_law to all_regimes")
          : Optional.empty();
    }
    double failing = failingMass(batches, STOPS_IN_PAPER);
    double total = 0;
    for (int j = 0; j < batches.count && failing > 0; j++) {
      total += batches.batchMass[j];
    }
    return failing > total / 2
        ? Optional.of(
            "over half of the mass is in bodies too small for the quadratic drag law, which"
                + " understates their drag; set drag_law to all_regimes")
        : Optional.empty();
  }

  private double failingMass(ScaledBatches batches, double leastStops) {
    double gasShare = gas.shareLeft(batches.timeYr);
    double leastPerYr = leastStops / gas.decayTimeYr();
    double mass = 0;
    // Where the quadratic law fails, Epstein's is the most that drag can be, and falls with size.
    for (int j = 0;
        j < batches.count && stopping.epsteinPerYr(batches.radius[j], gasShare) > leastPerYr;
        j++) {
      double speed = speedThroughGas(batches, j);
      double radius = batches.radius[j];
      double failingPerYr = stopping.quadraticPerYr(radius, speed, gasShare, FAILING_COEFFICIENT);
      if (stopping.perYr(radius, speed, gasShare) > Math.max(leastPerYr, failingPerYr)) {
        mass += batches.batchMass[j];
      }
    }
    return mass;
  }

  private double speedThroughGas(ScaledBatches batches, int batch) {
    return Math.sqrt(ScaledBatches.speed2(batches.e2[batch], batches.i2[batch])) + gas.headwind();
  }
}
