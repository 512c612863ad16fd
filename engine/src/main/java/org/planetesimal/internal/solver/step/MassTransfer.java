package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.maths.FastLog;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Moves mass and energy as the {@link CollisionCounts} demand, from the lightest bin up. "Energy"
 * is mass times e² or i².
 *
 * <p>The energy that a batch gains enters its {@link VelocityRelaxation} as a source. Added
 * afterwards, it would give the largest bodies a speed that depends on the step.
 */
final class MassTransfer {
  /**
   * Speeds mix at a rate of 1/M, which diverges in an empty batch. So a batch starts with at least
   * this share of its gain.
   */
  private static final double SEED_SHARE = 0.15;

  /** By batch: the mass of each body that leaves it, before any offset. */
  final double[] leavingBodyKg;

  /**
   * Bodies that land in a bin that has been dealt with already. They join it in {@link #finish}.
   */
  final Swarm late;

  private final Tendencies now;
  private final CollisionCounts counts;
  private final Repairs repairs;
  private final VelocityRelaxation e2;
  private final VelocityRelaxation i2;
  private final @Nullable MassVariance variance;

  /** By bin: the mass and energies of the bodies that arrive. */
  private final double[] arrivingKg;

  private final double[] arrivingE;
  private final double[] arrivingI;

  /**
   * The projectiles that leave the batch in hand in its bin: their mass, and what is left of their
   * energies.
   */
  private double accretedKg;

  private double accretedE;
  private double accretedI;

  /** The part of the batch's own mass whose energy those collisions dissipate. */
  private double dampingKg;

  private double dustKg;

  MassTransfer(
      Swarm like, Tendencies now, CollisionCounts counts, boolean smooth, Repairs repairs) {
    this.now = now;
    this.counts = counts;
    this.repairs = repairs;
    int bins = like.bins();
    variance = smooth ? new MassVariance(like, now, counts) : null;
    late = like.emptyLike();
    arrivingKg = new double[bins];
    arrivingE = new double[bins];
    arrivingI = new double[bins];
    leavingBodyKg = new double[bins];
    e2 = new VelocityRelaxation(now.batches, now.rates.e2, now.batches.e2);
    i2 = new VelocityRelaxation(now.batches, now.rates.i2, now.batches.i2);
  }

  /**
   * Writes the state after the step into {@code after}. A batch's mean mass may have left its bin.
   */
  void apply(Swarm start, Swarm after) {
    begin(after);
    Fragments.Step step =
        new Fragments.Step(
            start,
            after,
            late,
            leavingBodyKg,
            now.firstHeavy,
            counts.sweptUp,
            counts.leaving,
            counts::lost,
            counts.stepYr);
    ScaledBatches batches = now.batches;
    int j = 0;
    for (; j < now.firstCounted; j++) {
      int bin = batches.bin[j];
      leavingBodyKg[j] =
          start.number[bin] > 0 ? start.massKg[bin] / start.number[bin] : batches.bodyMassKg[j];
    }
    for (int bin = now.firstCountedBin; bin < counts.end; bin++) {
      if (j < batches.count && batches.bin[j] == bin) {
        accrete(j);
        double bodyYears = counts.meanNumber[j] * counts.stepYr;
        double erodedKg =
            now.fragments.erode(
                step, j, bodyYears, accretedKg, start.massKg[bin] + arrivingKg[bin]);
        advance(j, start, erodedKg, after);
        sendTargets(j);
        j++;
      } else if (counts.arriving[bin] > 0) {
        fillWithArrivals(bin, after);
      }
    }
    dustKg = now.fragments.advanceCascade(step);
  }

  /**
   * Makes friction conserve energy, sorts the bodies into their bins, and returns the step's dust.
   */
  double finish(Swarm after, RandomRounding rounding) {
    e2.conserveEnergy(after, after.e2, repairs);
    i2.conserveEnergy(after, after.i2, repairs);
    if (variance != null) {
      variance.sweepUp.finish(after, rounding, repairs);
    }
    after.addAll(late);
    after.rebin();
    if (variance == null) {
      after.dropSpread();
    }
    return dustKg + now.fragments.removeDust(after);
  }

  private void begin(Swarm after) {
    Arrays.fill(arrivingKg, 0, counts.end, 0);
    Arrays.fill(arrivingE, 0, counts.end, 0);
    Arrays.fill(arrivingI, 0, counts.end, 0);
    after.clear();
    late.clear();
    now.fragments.beginStep();
    if (variance != null) {
      variance.begin();
    }
    e2.begin(counts.end);
    i2.begin(counts.end);
  }

  private void fillWithArrivals(int bin, Swarm after) {
    double massKg = arrivingKg[bin];
    after.set(bin, counts.arriving[bin], massKg, arrivingE[bin] / massKg, arrivingI[bin] / massKg);
    if (variance != null) {
      after.varianceKg2[bin] = variance.ofArrivals(bin, massKg);
    }
  }

  /** Sums up the collisions that leave target j in its bin. */
  private void accrete(int j) {
    accretedKg = 0;
    accretedE = 0;
    accretedI = 0;
    dampingKg = 0;
    int row = Pairs.rowStart(j);
    for (int i = 0; i < now.firstHeavy[j]; i++) {
      accrete(i, j, counts.sweptUp[row + i] * leavingBodyKg[i]);
    }
    Transitions transitions = now.transitions;
    for (int t = transitions.first[j]; t < transitions.first[j + 1]; t++) {
      if (transitions.stays(t, j)) {
        int i = transitions.projectile[t];
        double projectileKg = leavingBodyKg[i] + transitions.projectileOffsetKg[t];
        now.fragments.noteImpacts(i, counts.transited[t], projectileKg);
        accrete(i, j, counts.transited[t] * projectileKg);
      }
    }
  }

  private void accrete(int i, int j, double massKg) {
    ScaledBatches batches = now.batches;

    double movingKg =
        now.rates.mergerRule.left(
            massKg, batches.bodyMass[i], batches.bodyMass[i] + batches.bodyMass[j]);
    accretedKg += massKg;
    accretedE += movingKg * batches.e2[i];
    accretedI += movingKg * batches.i2[i];
    // Both bodies lose μ times their own e², μ being the reduced mass.
    dampingKg += massKg - movingKg;
  }

  /**
   * Shares batch j's mass between the bodies that leave and those that stay
   * (docs/developing/solver.md, "Who takes the gain").
   */
  private void advance(int j, Swarm start, double erodedKg, Swarm after) {
    int bin = now.batches.bin[j];
    double available = counts.available[j];
    if (available == 0) {
      leavingBodyKg[j] = 0;
      return;
    }
    double startKg = start.massKg[bin];
    double gainKg = arrivingKg[bin] + accretedKg;
    double netKg = gainKg - erodedKg;
    double midwayKg = (startKg + netKg / 2) / (start.number[bin] + counts.arriving[bin] / 2);
    double grownKg = (startKg + netKg) / available;
    double leavingShare = Math.min(1, counts.leaving[j] / available);
    // A few leave with the mass of mid-step. If all leave, they take all that was gained.
    leavingBodyKg[j] = midwayKg + leavingShare * (grownKg - midwayKg);
    double number = available - counts.leaving[j];
    // Two forms of the same mass, each free of cancellation on its side.
    double endKg =
        leavingShare < 0.5
            ? startKg + (netKg - counts.leaving[j] * leavingBodyKg[j])
            : number * (grownKg + leavingShare * (grownKg - midwayKg));
    double offsetKg = counts.leavingOffsetKg[j];
    if (offsetKg != 0) {
      // Heavier bodies leaving lower the mean as they go, and if all leave they take no extra.
      double extraKg = offsetKg * (1 - leavingShare) * (1 + leavingShare / 2);
      double spareKg = Math.max(0, endKg - number * start.lowerEdgeKg(bin));
      if (extraKg > spareKg) {
        repairs.note(Repair.SPREAD_CLIPPED, 0);
        extraKg = spareKg;
      }
      endKg -= extraKg;
      leavingBodyKg[j] -= (offsetKg - extraKg) / counts.leaving[j];
    }
    if (number > 0) {
      relaxInto(after, j, start, number, endKg, gainKg);
    }
  }

  /** Sets the bodies that stay. A gain dM with e² = y mixes in as d(e²) = (y − e²) dM / M. */
  private void relaxInto(
      Swarm after, int j, Swarm start, double number, double endKg, double gainKg) {
    int bin = now.batches.bin[j];
    double startKg = start.massKg[bin];
    double seedKg = Math.max(0, SEED_SHARE * gainKg - startKg);
    double seeded = seedKg / (startKg + seedKg);
    double perKg = meanReciprocal(startKg + seedKg, endKg);
    double mixing = (gainKg - seedKg) * perKg;
    double decay = mixing + dampingKg * perKg;
    double perGainKg = gainKg > 0 ? 1 / gainKg : 0;
    double gainedE2 = (arrivingE[bin] + accretedE) * perGainKg;
    double gainedI2 = (arrivingI[bin] + accretedI) * perGainKg;
    double startE2 = start.e2[bin] * (1 - seeded) + gainedE2 * seeded;
    double startI2 = start.i2[bin] * (1 - seeded) + gainedI2 * seeded;
    after.set(
        bin,
        number,
        endKg,
        e2.relax(j, startE2, mixing * gainedE2, decay, counts.stepYr),
        i2.relax(j, startI2, mixing * gainedI2, decay, counts.stepYr));
    if (variance != null) {
      after.varianceKg2[bin] = variance.advance(j, start, arrivingKg[bin], leavingBodyKg);
    }
  }

  /** Returns the mean of 1/M while M goes steadily from one mass to another. */
  private static double meanReciprocal(double fromKg, double toKg) {
    return FastLog.ofOnePlusOver(Math.max(toKg / fromKg, 1e-12) - 1) / fromKg;
  }

  /** Sends the targets that leave batch j to their new bins, merged with their projectiles. */
  private void sendTargets(int j) {
    ScaledBatches batches = now.batches;
    Transitions transitions = now.transitions;
    MergerRule rule = now.rates.mergerRule;
    for (int t = transitions.first[j]; t < transitions.first[j + 1]; t++) {
      double count = counts.transited[t];
      if (count == 0 || transitions.stays(t, j)) {
        continue;
      }
      int i = transitions.projectile[t];
      double projectilesKg = count * (leavingBodyKg[i] + transitions.projectileOffsetKg[t]);
      double targetsKg = count * (leavingBodyKg[j] + transitions.targetOffsetKg[t]);
      double bothKg = projectilesKg + targetsKg;
      double remnantsKg = now.fragments.collide(i, j, projectilesKg, targetsKg);
      double share = batches.massShare(i, j);
      double movingI = rule.left(projectilesKg, share);
      double movingJ = rule.left(targetsKg, 1 - share);
      double energyE = movingI * batches.e2[i] + movingJ * batches.e2[j];
      double energyI = movingI * batches.i2[i] + movingJ * batches.i2[j];
      int toBin = transitions.toBin[t];
      if (toBin <= batches.bin[j]) {
        late.add(count, remnantsKg, transitions.afterKg2[t], energyE / bothKg, energyI / bothKg);
        continue;
      }
      double remnantShare = remnantsKg == bothKg ? 1 : remnantsKg / bothKg;
      arrivingKg[toBin] += remnantsKg;
      arrivingE[toBin] += remnantShare * energyE;
      arrivingI[toBin] += remnantShare * energyI;
      if (variance != null) {
        variance.arrive(toBin, count, remnantsKg / count, transitions.afterKg2[t]);
      }
    }
  }
}
