package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/** The bodies at one moment, their rates, and what the collisions among them do to each batch. */
public final class Tendencies {
  /** A partner that takes this share of a body is always heavy, or hits could add up to all. */
  private static final double DESTRUCTIVE_SHARE = 0.1;

  /**
   * How often, at most, a body is expected to be hit by heavy partners in one step. A step counts
   * one hit at most, so the rest would be lost.
   */
  private static final double MOST_HITS = 1;

  /**
   * In the smooth scheme, a partner is heavy if it moves a body by this share of its slot. Swept
   * up, such partners would thin the tail of large bodies, and delay it.
   */
  private static final double HEAVY_SHARE = 0.25;

  /**
   * A batch of fewer bodies sweeps up every partner; a lone body cannot be split between slots, and
   * the prediction of its growth would be wrong.
   */
  private static final double LONE = 1.5;

  public final Bodies bodies;
  public final Rates rates;

  /** The rate at which a body's mass changes through partners up to its own size, over its mass. */
  public final double[] growthPerYr;

  /** The chance that a body leaves its batch. */
  final double[] leavingPerYr;

  /**
   * Partners from this one up are heavy: each collision with one takes a route. Lighter ones are
   * swept up, which only changes the masses in the batch.
   */
  final int[] firstHeavy;

  final Routes routes;
  final GhostHits ghosts;
  final Fates fates;

  /** The batches below this one, and the slots below that, are the {@link Cascade}. */
  int firstCounted;

  int firstCountedSlot;

  /** For the rates at the start of a step. */
  @Nullable Prediction prediction;

  private final @Nullable Breaking breaking;
  private final @Nullable Flows flows;
  private final RateEvaluator evaluator;
  private final double hitsPerGrowth;
  private final boolean smooth;

  /** Makes room for the slots of a swarm. */
  public Tendencies(Annulus annulus, Swarm like, Supplier<List<PhysicalProcess>> processes) {
    this(annulus, like, new RateEvaluator(processes, like.slots()), null, 1, false);
  }

  Tendencies(
      Annulus annulus,
      Swarm like,
      RateEvaluator evaluator,
      @Nullable Breaking breaking,
      double accuracy,
      boolean smooth) {
    int slots = like.slots();
    hitsPerGrowth = MOST_HITS / accuracy;
    this.evaluator = evaluator;
    this.smooth = smooth;
    this.breaking = breaking;
    flows = breaking == null ? null : new Flows(breaking.rungs(), breaking.law());
    ghosts = new GhostHits(slots);
    fates = new Fates(slots);
    bodies = new Bodies(annulus, slots);
    rates = new Rates(slots);
    routes = new Routes(bodies, rates, like.upperEdgeKg);
    growthPerYr = new double[slots];
    leavingPerYr = new double[slots];
    firstHeavy = new int[slots];
  }

  /** Works everything out for this swarm. */
  public void evaluate(Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    evaluator.markIsolated(bodies);
    findRates();
    if (breaking != null) {
      fates.load(bodies, rates, ghosts);
      firstCounted = fates.cascadeBatches(bodies, rates, swarm.wholeSlots());
      firstCountedSlot = 1 + (firstCounted > 0 ? bodies.slot[firstCounted - 1] : Rungs.DUST);
    }
    derive(swarm);
  }

  /** Works everything out for a predicted swarm, within the step that began with {@code start}. */
  void evaluateWithin(Tendencies start, Swarm atStart, Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    firstCountedSlot = start.firstCountedSlot;
    firstCounted = 0;
    while (firstCounted < bodies.count && bodies.slot[firstCounted] < firstCountedSlot) {
      firstCounted++;
    }
    if (smooth) {
      bodies.inheritSpread(atStart, firstCounted);
    }
    bodies.inheritIsolation(start.bodies);
    findRates();
    derive(swarm);
  }

  /** Tells whether collisions throw off fragments. */
  boolean breaks() {
    return breaking != null;
  }

  Flows flows() {
    return Objects.requireNonNull(flows);
  }

  private void findRates() {
    evaluator.evaluate(bodies, rates);
    if (breaking != null) {
      if (rates.kept.length < rates.collision.length) {
        rates.kept = new double[rates.collision.length];
      }
      for (int j = 0; j < bodies.count; j++) {
        breaking.law().keptShares(bodies, j, rates.kept, Pairs.rowStart(j));
      }
      ghosts.load(breaking.law(), bodies, rates);
    }
  }

  private void derive(Swarm swarm) {
    if (flows != null) {
      flows.load(bodies, rates, ghosts, firstCounted);
    }
    routes.first[firstCounted] = 0;
    routes.clipped = 0;
    Arrays.fill(leavingPerYr, 0, firstCounted, 0);
    for (int j = firstCounted; j < bodies.count; j++) {
      sumRow(j);
      findHeavy(j, swarm);
      addRoutes(j);
    }
    for (double[] loss : rates.loss.values()) {
      for (int j = 0; j < bodies.count; j++) {
        leavingPerYr[j] += loss[j];
      }
    }
  }

  private void sumRow(int j) {
    double[] collision = rates.collision;
    int row = Pairs.rowStart(j);
    double numberJ = bodies.number[j];
    leavingPerYr[j] = 2 * collision[row + j] * numberJ;
    double change = leavingPerYr[j] * bodies.mass[j] * Math.abs(rates.keptShare(j, j));
    for (int i = 0; i < j; i++) {
      change += collision[row + i] * bodies.totalMass[i] * Math.abs(rates.keptShare(i, j));
      leavingPerYr[i] += collision[row + i] * numberJ;
    }
    growthPerYr[j] = change / bodies.mass[j] + ghosts.wearKgPerYr[j] / bodies.massKg[j];
  }

  /**
   * Close to an edge even tiny partners are heavy, and would hit many times a step. Those are swept
   * up instead, which ends the same way.
   */
  private void findHeavy(int j, Swarm swarm) {
    int row = Pairs.rowStart(j);
    int slot = bodies.slot[j];
    double upKg = swarm.upperEdgeKg[slot] - bodies.massKg[j];
    double downKg = bodies.massKg[j] - swarm.lowerEdgeKg(slot);
    if (smooth) {
      upKg = HEAVY_SHARE * (upKg + downKg);
      downKg = upKg;
    }
    double mostPerYr = hitsPerGrowth * growthPerYr[j];
    double hitsPerYr = leavingPerYr[j];
    int first = j;
    int destructive = breaking == null ? j : lightestDestructive(j);
    while (first > destructive) {
      first--;
      hitsPerYr += rates.collision[row + first] * bodies.number[first];
    }
    while (first > 0 && bodies.number[j] >= LONE) {
      int i = first - 1;
      double changeKg = rates.keptShare(i, j) * bodies.massKg[i];
      double more = hitsPerYr + rates.collision[row + i] * bodies.number[i];
      if ((changeKg >= 0 ? changeKg <= upKg : -changeKg < downKg) || more > mostPerYr) {
        break;
      }
      hitsPerYr = more;
      first--;
    }
    firstHeavy[j] = first;
    leavingPerYr[j] = hitsPerYr;
  }

  private int lightestDestructive(int j) {
    int i = 0;
    while (i < j
        && rates.keptShare(i, j) * bodies.massKg[i] > -DESTRUCTIVE_SHARE * bodies.massKg[j]) {
      i++;
    }
    return i;
  }

  private void addRoutes(int j) {
    routes.layOut(j, firstHeavy[j]);
    for (int route = routes.first[j]; route < routes.first[j + 1]; route++) {
      if (routes.stays(route, j)) {
        leavingPerYr[j] -= routes.perYr[route] * bodies.number[routes.partner[route]];
      }
    }
    leavingPerYr[j] = Math.max(0, leavingPerYr[j]);
  }
}
