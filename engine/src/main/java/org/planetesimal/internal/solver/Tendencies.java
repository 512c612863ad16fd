package org.planetesimal.internal.solver;

import java.util.List;
import java.util.function.Supplier;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/** The bodies at one moment, their rates, and what the mergers among them do to each batch. */
public final class Tendencies {
  /**
   * A partner lighter than this share of a body is always swallowed: it raises the batch's mean
   * mass, and the batch moves as a whole when that crosses an edge.
   */
  private static final double SWALLOWED_SHARE = 0.05;

  /** A batch of fewer bodies swallows every partner; a lone body cannot be split between slots. */
  private static final double LONE = 1.5;

  public final Bodies bodies;
  public final Rates rates;

  /** The rate at which a body gains mass from partners up to its own size, over its mass. */
  public final double[] growthPerYr;

  /** The chance that a body leaves its batch. */
  final double[] leavingPerYr;

  /** Partners from this one up lift the merged body out of the batch. */
  final int[] firstLifting;

  private final double[] batchMassKg;
  private final RateEvaluator evaluator;

  public Tendencies(Annulus annulus, int slots, Supplier<List<PhysicalProcess>> processes) {
    this(annulus, slots, new RateEvaluator(processes, slots));
  }

  Tendencies(Annulus annulus, int slots, RateEvaluator evaluator) {
    this.evaluator = evaluator;
    bodies = new Bodies(annulus, slots);
    rates = new Rates(slots);
    growthPerYr = new double[slots];
    leavingPerYr = new double[slots];
    firstLifting = new int[slots];
    batchMassKg = new double[slots];
  }

  /** Works everything out for this swarm. */
  public void evaluate(Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    evaluator.evaluate(bodies, rates);
    for (int j = 0; j < bodies.count; j++) {
      batchMassKg[j] = swarm.massKg[bodies.slot[j]];
      firstLifting[j] = findFirstLifting(j, swarm.upperEdgeKg[bodies.slot[j]]);
      sumRow(j);
    }
    for (double[] loss : rates.loss.values()) {
      for (int j = 0; j < bodies.count; j++) {
        leavingPerYr[j] += loss[j];
      }
    }
  }

  private int findFirstLifting(int j, double upperEdgeKg) {
    double bodyKg = bodies.massKg[j];
    double heaviestSwallowedKg = Math.max(upperEdgeKg - bodyKg, SWALLOWED_SHARE * bodyKg);
    int first = j;
    while (bodies.number[j] >= LONE
        && first > 0
        && bodies.massKg[first - 1] > heaviestSwallowedKg) {
      first--;
    }
    return first;
  }

  private void sumRow(int j) {
    double[] merger = rates.merger;
    int row = Pairs.rowStart(j);
    double numberJ = bodies.number[j];
    double withinBatch = 2 * merger[row + j] * numberJ;
    double gainKg = withinBatch * bodies.massKg[j];
    for (int i = 0; i < j; i++) {
      gainKg += merger[row + i] * batchMassKg[i];
      leavingPerYr[i] += merger[row + i] * numberJ;
    }
    double lifted = withinBatch;
    for (int i = firstLifting[j]; i < j; i++) {
      lifted += merger[row + i] * bodies.number[i];
    }
    growthPerYr[j] = gainKg / bodies.massKg[j];
    leavingPerYr[j] = lifted;
  }
}
