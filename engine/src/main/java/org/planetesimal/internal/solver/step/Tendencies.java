package org.planetesimal.internal.solver.step;

import java.util.Arrays;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/** The batches at one moment, their rates, and how fast their collisions change each of them. */
public final class Tendencies {
  /** A step counts at most one heavy projectile for each body, so no more may be expected. */
  private static final double MOST_HITS = 1;

  /**
   * In the smooth scheme, a projectile is heavy if it moves its target by this share of a bin.
   * Swept up, such projectiles would thin the tail of large bodies, and delay the runaway.
   */
  private static final double HEAVY_SHARE = 0.25;

  /**
   * A batch of fewer bodies sweeps up every projectile, since one body cannot be split between
   * bins.
   */
  private static final double LONE = 1.5;

  public final ScaledBatches batches;
  public final Rates rates;
  public final Fragments fragments;

  /**
   * |dm/dt| / m of a body, from projectiles up to its own size. Gains and losses both add to it.
   */
  public final double[] growthPerYr;

  /** The chance that a body leaves its batch. */
  final double[] leavingPerYr;

  /**
   * By target: projectiles from this batch up are heavy, and make transitions. Lighter ones are
   * swept up.
   */
  final int[] firstHeavy;

  final MassShapes shapes;
  final Transitions transitions;

  /**
   * The first batch, and the first bin, above the cascade of the {@link Fragments}; 0 without one.
   */
  int firstCounted;

  int firstCountedBin;

  private final RateEvaluator evaluator;
  private final double hitsPerGrowth;
  private final boolean smooth;

  /** Makes room for the bins of a swarm, to work out rates outside any step. */
  public Tendencies(
      Annulus annulus, Swarm like, RateEvaluator evaluator, Fragments.Factory fragments) {
    this(annulus, like, evaluator, fragments, new Repairs(), 1, false);
  }

  Tendencies(
      Annulus annulus,
      Swarm like,
      RateEvaluator evaluator,
      Fragments.Factory factory,
      Repairs repairs,
      double accuracy,
      boolean smooth) {
    int bins = like.bins();
    this.evaluator = evaluator;
    this.smooth = smooth;
    // A step lasts at most accuracy / growthPerYr.
    hitsPerGrowth = MOST_HITS / accuracy;
    batches = new ScaledBatches(annulus, bins);
    rates = new Rates(bins);
    fragments = factory.create(batches, rates, repairs);
    shapes = new MassShapes(batches);
    transitions = new Transitions(batches, rates, shapes, fragments, like.upperEdgeKg);
    growthPerYr = new double[bins];
    leavingPerYr = new double[bins];
    firstHeavy = new int[bins];
  }

  /** Works everything out for the swarm at the start of a step. */
  public void evaluate(Swarm swarm, double timeYr) {
    batches.load(swarm, timeYr);
    evaluator.markIsolated(batches);
    findRates();
    countFrom(fragments.chooseCascade(swarm.undividedBins()));
    classifyCollisions(swarm);
  }

  /**
   * Does the same for the predicted mean of a step. It keeps the start's isolation, cascade and
   * shapes.
   */
  void evaluateWithin(Tendencies start, Swarm atStart, Swarm mean, double timeYr) {
    batches.load(mean, timeYr);
    batches.inheritIsolation(start.batches);
    findRates();
    countFrom(start.firstCountedBin);
    if (smooth) {
      shapes.fit(atStart, firstCounted);
    }
    classifyCollisions(mean);
  }

  private void findRates() {
    evaluator.evaluate(batches, rates);
    fragments.findOutcomes();
  }

  private void countFrom(int bin) {
    firstCountedBin = bin;
    firstCounted = 0;
    while (firstCounted < batches.count && batches.bin[firstCounted] < bin) {
      firstCounted++;
    }
    fragments.findFlows(firstCounted, bin);
  }

  private void classifyCollisions(Swarm swarm) {
    transitions.begin(firstCounted);
    Arrays.fill(leavingPerYr, 0, firstCounted, 0);
    for (int j = firstCounted; j < batches.count; j++) {
      sumCollisions(j);
      findHeavy(j, swarm);
      addTransitions(j);
    }
    for (double[] loss : rates.loss.values()) {
      for (int j = 0; j < batches.count; j++) {
        leavingPerYr[j] += loss[j];
      }
    }
  }

  /** Finds target j's growth, and the rate at which it takes each projectile. */
  private void sumCollisions(int j) {
    double[] collision = rates.collision;
    int row = Pairs.rowStart(j);
    double numberJ = batches.number[j];
    leavingPerYr[j] = 2 * collision[row + j] * numberJ;
    double change = leavingPerYr[j] * batches.bodyMass[j] * Math.abs(rates.retainedShare(j, j));
    for (int i = 0; i < j; i++) {
      change += collision[row + i] * batches.batchMass[i] * Math.abs(rates.retainedShare(i, j));
      leavingPerYr[i] += collision[row + i] * numberJ;
    }
    growthPerYr[j] =
        change / batches.bodyMass[j] + rates.ghostErosionKgPerYr[j] / batches.bodyMassKg[j];
  }

  /**
   * A projectile is heavy if it takes the target out of its bin. Close to an edge even tiny ones
   * would, and they hit many times a step. Those are swept up instead, and the batch moves when its
   * mean crosses the edge.
   */
  private void findHeavy(int j, Swarm swarm) {
    int row = Pairs.rowStart(j);
    int bin = batches.bin[j];
    double upKg = swarm.upperEdgeKg[bin] - batches.bodyMassKg[j];
    double downKg = batches.bodyMassKg[j] - swarm.lowerEdgeKg(bin);
    if (smooth) {
      upKg = HEAVY_SHARE * (upKg + downKg);
      downKg = upKg;
    }
    double mostPerYr = hitsPerGrowth * growthPerYr[j];
    double hitsPerYr = leavingPerYr[j];
    int first = j;
    int destructive = fragments.lightestDestructive(j);
    while (first > destructive) {
      first--;
      hitsPerYr += rates.collision[row + first] * batches.number[first];
    }
    while (first > 0 && batches.number[j] >= LONE) {
      int i = first - 1;
      double changeKg = rates.retainedShare(i, j) * batches.bodyMassKg[i];
      double more = hitsPerYr + rates.collision[row + i] * batches.number[i];
      if ((changeKg >= 0 ? changeKg <= upKg : -changeKg < downKg) || more > mostPerYr) {
        break;
      }
      hitsPerYr = more;
      first--;
    }
    firstHeavy[j] = first;
    leavingPerYr[j] = hitsPerYr;
  }

  private void addTransitions(int j) {
    transitions.addTarget(j, firstHeavy[j]);
    for (int t = transitions.first[j]; t < transitions.first[j + 1]; t++) {
      if (transitions.stays(t, j)) {
        leavingPerYr[j] -= transitions.perYr[t] * batches.number[transitions.projectile[t]];
      }
    }
    leavingPerYr[j] = Math.max(0, leavingPerYr[j]);
  }
}
