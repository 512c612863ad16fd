package org.planetesimal.benchmarks;

import static org.planetesimal.internal.Constants.KM_M;
import static org.planetesimal.internal.Constants.YEAR_S;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/**
 * The baseline: the default physics by the paper's method, explicit steps that change no number,
 * mass or speed by more than 0.1%. A batch of under 1,000 bodies may lose one body a step.
 */
final class PaperMethod {
  private static final double LARGEST_CHANGE = 1e-3;

  /** The default gas at 35 AU. */
  private static final double GAS_KG_M3 = 6.66e-11;

  private static final double GAS_DECAY_S = 1e7 * YEAR_S;
  private static final double HEADWIND_M_S = 30;

  private final Annulus annulus;
  private final Swarm swarm;
  private final SplittableRandom random;
  private final double stopKg;
  private final double[][] mergersPerS;
  private final double[] e2PerS;
  private final double[] i2PerS;
  private final double[] driftPerS;
  private PlainBatch[] batches = new PlainBatch[0];
  private int[] bins = new int[0];
  private double timeS;
  private long steps;

  PaperMethod(Settings settings) {
    Origin origin = new InitialBatches(settings).fromSettings();
    annulus = origin.annulus();
    swarm = Swarm.of(origin.grid(), origin.state().batches());
    random = new SplittableRandom(origin.state().only().randomState());
    stopKg = annulus.bodyMassKg(settings.number(Setting.UNTIL_RADIUS_KM));
    mergersPerS = new double[swarm.bins()][swarm.bins()];
    e2PerS = new double[swarm.bins()];
    i2PerS = new double[swarm.bins()];
    driftPerS = new double[swarm.bins()];
  }

  /** Runs to the stop radius, and returns the time in years. */
  double run() {
    while (swarm.massKg[swarm.end - 1] / swarm.number[swarm.end - 1] < stopKg) {
      bins = IntStream.range(0, swarm.end).filter(bin -> swarm.number[bin] > 0).toArray();
      batches = Arrays.stream(bins).mapToObj(this::batch).toArray(PlainBatch[]::new);
      gasRates();
      pairRates();
      double durationS = step();
      advance(durationS);
      timeS += durationS;
      steps++;
    }
    return timeS / YEAR_S;
  }

  long steps() {
    return steps;
  }

  private PlainBatch batch(int bin) {
    double massKg = swarm.massKg[bin] / swarm.number[bin];
    double radiusM = annulus.bodyRadiusKm(massKg) * KM_M;
    return new PlainBatch(swarm.number[bin], massKg, radiusM, swarm.e2[bin], swarm.i2[bin]);
  }

  private void gasRates() {
    double gas = GAS_KG_M3 * Math.exp(-timeS / GAS_DECAY_S);
    double kepler = annulus.keplerSpeedMs();
    for (int j = 0; j < batches.length; j++) {
      PlainBatch batch = batches[j];
      double drag = Math.PI * 0.5 * gas * batch.radiusM() * batch.radiusM() / (2 * batch.massKg());
      double speed = Math.sqrt(5 * batch.e2() / 8 + batch.i2() / 2) * kepler;
      e2PerS[j] = -2 * drag * (speed + HEADWIND_M_S) * batch.e2();
      i2PerS[j] = -2 * drag * (speed + HEADWIND_M_S) * batch.i2();
      double wind =
          0.97 * Math.sqrt(batch.e2()) + 0.64 * Math.sqrt(batch.i2()) + HEADWIND_M_S / kepler;
      driftPerS[j] = 2 * wind * HEADWIND_M_S * drag / annulus.relativeWidth();
    }
  }

  private double[] isolatedShares() {
    double[] shares = new double[batches.length];
    double room = annulus.relativeWidth();
    for (int j = batches.length - 1; j >= 0 && room > 0; j--) {
      double hill = Math.cbrt(2 * batches[j].massKg() / (3 * annulus.starMassKg()));
      double range = 2 * Math.sqrt(3) * hill + 2 * Math.sqrt(batches[j].e2());
      shares[j] = Math.min(1, Math.floor(room / range) / batches[j].number());
      room -= batches[j].number() * range;
    }
    return shares;
  }

  private void pairRates() {
    double[] isolated = isolatedShares();
    for (int j = 0; j < batches.length; j++) {
      PlainBatch large = batches[j];
      for (int i = 0; i <= j; i++) {
        PlainBatch small = batches[i];
        PlainPair pair = new PlainPair(annulus, small, large, false);
        double meeting =
            (1 - isolated[i] * isolated[j]) * (i < j ? 1 : (1 - 1 / large.number()) / 2);
        double smalls = meeting * small.number();
        double larges = meeting * large.number();
        mergersPerS[j][i] = pair.kernel * smalls * large.number();
        e2PerS[i] += larges * pair.encounterE2(small, large);
        i2PerS[i] += larges * pair.encounterI2(small, large);
        e2PerS[j] += smalls * (pair.encounterE2(large, small) + pair.dampingE2(large, small));
        i2PerS[j] += smalls * (pair.encounterI2(large, small) + pair.dampingI2(large, small));
      }
    }
  }

  private double step() {
    double fastest = 0;
    for (int j = 0; j < batches.length; j++) {
      PlainBatch batch = batches[j];
      double gainKg = 0;
      double lost = driftPerS[j] * batch.number();
      for (int i = 0; i <= j; i++) {
        gainKg += mergersPerS[j][i] * batches[i].massKg();
      }
      for (int k = j; k < batches.length; k++) {
        lost += mergersPerS[k][j];
      }
      fastest = Math.max(fastest, gainKg / (batch.number() * batch.massKg()));
      fastest = Math.max(fastest, lost / Math.max(batch.number(), 1 / LARGEST_CHANGE));
      fastest = Math.max(fastest, Math.abs(e2PerS[j]) / (2 * batch.e2()));
      fastest = Math.max(fastest, Math.abs(i2PerS[j]) / (2 * batch.i2()));
    }
    return LARGEST_CHANGE / fastest;
  }

  private void advance(double durationS) {
    for (int j = 0; j < batches.length; j++) {
      swarm.e2[bins[j]] += e2PerS[j] * durationS;
      swarm.i2[bins[j]] += i2PerS[j] * durationS;
      remove(j, round(driftPerS[j] * batches[j].number() * durationS));
    }
    for (int j = 0; j < batches.length; j++) {
      for (int i = 0; i <= j; i++) {
        merge(i, j, round(mergersPerS[j][i] * durationS));
      }
    }
    swarm.rebin();
  }

  private void merge(int i, int j, double wanted) {
    int small = bins[i];
    int large = bins[j];
    double count =
        Math.min(wanted, i < j ? swarm.number[small] : Math.floor(swarm.number[small] / 2));
    if (count == 0 || swarm.number[large] == 0) {
      return;
    }
    double smallKg = remove(i, count);
    // More mergers than bodies: each body takes several partners.
    double larges = Math.min(count, swarm.number[large]);
    double largeKg = remove(j, larges);
    double mergedKg = smallKg + largeKg;
    swarm.add(
        larges,
        mergedKg,
        (smallKg * swarm.e2[small] + largeKg * swarm.e2[large]) / mergedKg,
        (smallKg * swarm.i2[small] + largeKg * swarm.i2[large]) / mergedKg);
  }

  /** Takes bodies out of a batch, and returns their mass. */
  private double remove(int batch, double count) {
    int bin = bins[batch];
    double share = Math.min(1, count / swarm.number[bin]);
    double massKg = share * swarm.massKg[bin];
    swarm.massKg[bin] -= massKg;
    swarm.number[bin] = Math.max(0, swarm.number[bin] - count);
    return massKg;
  }

  private double round(double expected) {
    return Math.floor(expected + random.nextDouble());
  }
}
