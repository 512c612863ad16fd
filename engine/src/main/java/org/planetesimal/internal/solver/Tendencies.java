package org.planetesimal.internal.solver;

import java.util.List;
import java.util.function.Supplier;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Swarm;

/** The bodies at one moment, their rates, and what the mergers among them do to each batch. */
public final class Tendencies {
  /** How often, at most, a body is expected to be lifted out of its batch in one step. */
  private static final double MOST_LIFTED = 1;

  /** A batch of fewer bodies swallows every partner; a lone body cannot be split between slots. */
  private static final double LONE = 1.5;

  public final Bodies bodies;
  public final Rates rates;

  /** The rate at which a body gains mass from partners up to its own size, over its mass. */
  public final double[] growthPerYr;

  /** The chance that a body leaves its batch. */
  final double[] leavingPerYr;

  /**
   * Partners from this one up lift the merged body out of the batch. Lighter ones are swallowed:
   * they raise the batch's mean mass, and it moves as a whole when that crosses an edge.
   */
  final int[] firstLifting;

  private final RateEvaluator evaluator;
  private final double liftsPerGrowth;

  public Tendencies(Annulus annulus, int slots, Supplier<List<PhysicalProcess>> processes) {
    this(annulus, slots, new RateEvaluator(processes, slots), 1);
  }

  Tendencies(Annulus annulus, int slots, RateEvaluator evaluator, double accuracy) {
    liftsPerGrowth = MOST_LIFTED / accuracy;
    this.evaluator = evaluator;
    bodies = new Bodies(annulus, slots);
    rates = new Rates(slots);
    growthPerYr = new double[slots];
    leavingPerYr = new double[slots];
    firstLifting = new int[slots];
  }

  /** Works everything out for this swarm. */
  public void evaluate(Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    evaluator.markIsolated(bodies);
    derive(swarm);
  }

  /** Works everything out for a predicted swarm, within the step that began with {@code start}. */
  void evaluateWithin(Tendencies start, Swarm swarm, double timeYr) {
    bodies.load(swarm, timeYr);
    bodies.inheritIsolation(start.bodies);
    derive(swarm);
  }

  private void derive(Swarm swarm) {
    evaluator.evaluate(bodies, rates);
    for (int j = 0; j < bodies.count; j++) {
      sumRow(j);
      findLifting(j, swarm.upperEdgeKg[bodies.slot[j]]);
    }
    for (double[] loss : rates.loss.values()) {
      for (int j = 0; j < bodies.count; j++) {
        leavingPerYr[j] += loss[j];
      }
    }
  }

  private void sumRow(int j) {
    double[] merger = rates.merger;
    int row = Pairs.rowStart(j);
    double numberJ = bodies.number[j];
    leavingPerYr[j] = 2 * merger[row + j] * numberJ;
    double gain = leavingPerYr[j] * bodies.mass[j];
    for (int i = 0; i < j; i++) {
      gain += merger[row + i] * bodies.totalMass[i];
      leavingPerYr[i] += merger[row + i] * numberJ;
    }
    growthPerYr[j] = gain / bodies.mass[j];
  }

  /**
   * A partner lifts a body if together they pass the edge. Close to the edge even tiny partners do,
   * many times a step; those are swallowed instead, which ends the same way.
   */
  private void findLifting(int j, double upperEdgeKg) {
    int row = Pairs.rowStart(j);
    double roomKg = bodies.number[j] < LONE ? Double.MAX_VALUE : upperEdgeKg - bodies.massKg[j];
    double mostPerYr = liftsPerGrowth * growthPerYr[j];
    double liftedPerYr = leavingPerYr[j];
    int first = j;
    while (first > 0 && bodies.massKg[first - 1] > roomKg) {
      double more = liftedPerYr + rates.merger[row + first - 1] * bodies.number[first - 1];
      if (more > mostPerYr) {
        break;
      }
      liftedPerYr = more;
      first--;
    }
    firstLifting[j] = first;
    leavingPerYr[j] = liftedPerYr;
  }
}
