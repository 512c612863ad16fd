package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import org.planetesimal.internal.maths.Decay;
import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/** The {@link Fragments} of a stage in which bodies break. */
public final class CascadeFragments implements Fragments {
  /** The most of a batch that may be eroded in one step. Rates can leap within a step. */
  public static final double MOST_ERODED = 0.5;

  /**
   * A projectile that takes this share of its target is never swept up, or a few could add up to
   * all.
   */
  private static final double DESTRUCTIVE_SHARE = 0.1;

  /**
   * A remnant below this share of its target is scaled from it. Shifted by the loss, it could pass
   * zero.
   */
  private static final double SHATTERED_BELOW = 0.7;

  public final ErosionRates erosion;
  final CascadeFlows flows;

  /** The batches of the cascade are those below this one. */
  int cascadeBatches;

  private final FragmentationLaw law;
  private final DebrisInflow inflow;
  private final ScaledBatches batches;
  private final Rates rates;
  private final Repairs repairs;
  private final GhostImpacts ghosts;
  private final Ejecta ejecta;
  private final Cascade cascade;
  private int firstCountedBin;

  /** The impacts noted on the batch in hand: the projectiles' batch, number and mass each. */
  private int[] notedBatch = new int[0];

  private double[] notedCount = new double[0];
  private double[] notedKg = new double[0];
  private int noted;

  CascadeFragments(
      FragmentationLaw law,
      FragmentGrid grid,
      DebrisInflow inflow,
      ScaledBatches batches,
      Rates rates,
      Repairs repairs) {
    this.law = law;
    this.inflow = inflow;
    this.batches = batches;
    this.rates = rates;
    this.repairs = repairs;
    ghosts = new GhostImpacts(batches, rates);
    erosion = new ErosionRates(batches, rates, ghosts);
    flows = new CascadeFlows(grid, law, batches, rates, ghosts);
    ejecta = new Ejecta(grid, law);
    cascade = new Cascade(grid, batches, rates, flows, repairs);
  }

  /** Returns the mass that all batches are turning into dust. No step may follow. */
  public double dustKgPerYr() {
    flows.load(batches.count);
    double sum = 0;
    for (int j = 0; j < batches.count; j++) {
      sum += flows.toBinPerYr[j][FragmentGrid.DUST] * batches.number[j] * batches.bodyMassKg[j];
    }
    return sum;
  }

  @Override
  public boolean occur() {
    return true;
  }

  @Override
  public void findOutcomes() {
    if (rates.retained.length < rates.collision.length) {
      rates.retained = new double[rates.collision.length];
    }
    for (int j = 0; j < batches.count; j++) {
      law.retainedShares(batches, j, rates.retained, Pairs.rowStart(j));
    }
    ghosts.load(law);
  }

  @Override
  public int chooseCascade(int mostBins) {
    erosion.load();
    int count = erosion.cascadeBatches(mostBins);
    return 1 + (count > 0 ? batches.bin[count - 1] : FragmentGrid.DUST);
  }

  @Override
  public void findFlows(int count, int belowBin) {
    cascadeBatches = count;
    firstCountedBin = belowBin;
    flows.load(count);
  }

  @Override
  public int lightestDestructive(int j) {
    int i = 0;
    while (i < j
        && rates.retainedShare(i, j) * batches.bodyMassKg[i]
            > -DESTRUCTIVE_SHARE * batches.bodyMassKg[j]) {
      i++;
    }
    return i;
  }

  @Override
  public double shatteredShare(int i, int j) {
    double share = 1 + rates.retainedShare(i, j) * batches.bodyMassKg[i] / batches.bodyMassKg[j];
    // It may round to nothing, and a body needs a mass.
    return share < SHATTERED_BELOW ? Math.max(share, 1e-15) : Double.NaN;
  }

  @Override
  public void beginStep() {
    ejecta.clear();
  }

  @Override
  public void noteImpacts(int i, double count, double projectileKg) {
    if (noted == notedBatch.length) {
      notedBatch = Arrays.copyOf(notedBatch, 2 * noted + 64);
      notedCount = Arrays.copyOf(notedCount, notedBatch.length);
      notedKg = Arrays.copyOf(notedKg, notedBatch.length);
    }
    notedBatch[noted] = i;
    notedCount[noted] = count;
    notedKg[noted++] = projectileKg;
  }

  @Override
  public double erode(Step step, int j, double bodyYears, double projectilesKg, double batchKg) {
    int row = Pairs.rowStart(j);
    int light = step.firstHeavy()[j];
    double[] sweptUp = step.sweptUp();
    double[] bodyKg = step.leavingBodyKg();
    double[] retained = rates.retained;
    double wantedKg = 0;
    for (int i = 0; i < light; i++) {
      wantedKg += sweptUp[row + i] * bodyKg[i] * (1 - retained[row + i]);
    }
    for (int k = 0; k < noted; k++) {
      wantedKg += notedCount[k] * notedKg[k] * (1 - retained[row + notedBatch[k]]);
    }
    wantedKg += rates.ghostErosionKgPerYr[j] * bodyYears;
    double erodedKg = Math.min(wantedKg, projectilesKg + MOST_ERODED * batchKg);
    if (erodedKg < wantedKg) {
      repairs.note(Repair.EROSION_CLIPPED, wantedKg - erodedKg);
    }
    if (erodedKg > 0) {
      double share = erodedKg / wantedKg;
      for (int k = ghosts.first[j]; k < ghosts.first[j + 1]; k++) {
        double ejectedKg = ghosts.perYr[k] * ghosts.lossKg[k] * (share * bodyYears);
        ejecta.add(ghosts.largestFragmentKg[k], ejectedKg, batches.e2[j], batches.i2[j]);
      }
      for (int i = 0; i < light; i++) {
        eject(i, j, share * sweptUp[row + i] * bodyKg[i] * (1 - retained[row + i]));
      }
      for (int k = 0; k < noted; k++) {
        int i = notedBatch[k];
        eject(i, j, share * notedCount[k] * notedKg[k] * (1 - retained[row + i]));
      }
    }
    noted = 0;

    return erodedKg;
  }

  @Override
  public double collide(int i, int j, double projectilesKg, double targetsKg) {
    double remnantsKg = shatteredShare(i, j) * targetsKg;
    if (Double.isNaN(remnantsKg)) {
      // The counted bodies may differ in mass from those that the rates were worked out for.
      double wantedKg = targetsKg + projectilesKg * rates.retainedShare(i, j);
      remnantsKg = Math.max(wantedKg, (1 - MOST_ERODED) * targetsKg);
      if (remnantsKg > wantedKg) {
        repairs.note(Repair.EROSION_CLIPPED, remnantsKg - wantedKg);
      }
    }
    eject(i, j, projectilesKg + targetsKg - remnantsKg);
    return remnantsKg;
  }

  private void eject(int i, int j, double ejectedKg) {
    if (ejectedKg != 0) {
      double projectileKg = batches.bodyMassKg[i];
      double pairKg = projectileKg + batches.bodyMassKg[j];
      double share = projectileKg / pairKg;
      ejecta.add(
          projectileKg * (1 - rates.retainedShare(i, j)),
          pairKg,
          ejectedKg,
          rates.mergerRule.merged(share, batches.e2[i], batches.e2[j]),
          rates.mergerRule.merged(share, batches.i2[i], batches.i2[j]));
    }
  }

  @Override
  public double advanceCascade(Step step) {
    ejecta.spread();
    ejecta.takeBelow(firstCountedBin, step.late());
    inflow.release(step.years(), ejecta);
    cascade.advance(step, cascadeBatches, ejecta);
    double dustKg = cascade.place(step, firstCountedBin);
    relaxInfall(rates.e2, batches.e2, step.late().e2, step.years());
    relaxInfall(rates.i2, batches.i2, step.late().i2, step.years());
    return dustKg;
  }

  /**
   * What falls into the counted bins has been doing so all through the step, so it has on average
   * relaxed there.
   */
  private void relaxInfall(HeatingRates heating, double[] held, double[] square, double stepYr) {
    for (int j = cascadeBatches; j < batches.count; j++) {
      int bin = batches.bin[j];
      double decay = heating.stiffDecay(j) * stepYr;
      double source = heating.sourceAbout(j, held[j]) * stepYr;
      double phi1 = Decay.phi1(decay);
      square[bin] = square[bin] * phi1 + source * Decay.phi2(decay, phi1);
    }
  }

  /**
   * Sums the changes from the top of the cascade down, and returns the largest partial sum. Each is
   * measured against the geometric mean of the mass so far and the annulus's: a thin top holds
   * little mass, but feeds the rest. That measure is our own choice.
   */
  @Override
  public double cascadeChange(Swarm start, Swarm end, double annulusKg) {
    double changeKg = 0;
    double cascadeKg = 0;
    double most = 0;
    for (int bin = firstCountedBin - 1; bin > FragmentGrid.DUST; bin--) {
      changeKg += Math.abs(end.massKg[bin] - start.massKg[bin]);
      cascadeKg += Math.max(start.massKg[bin], end.massKg[bin]);
      most = cascadeKg > 0 ? Math.max(most, changeKg / Math.sqrt(cascadeKg * annulusKg)) : 0;
    }
    return most;
  }

  @Override
  public double removeDust(Swarm swarm) {
    return swarm.remove(FragmentGrid.DUST);
  }
}
