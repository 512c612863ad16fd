package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.Settings;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.Swarm;

/**
 * Single steps set up by hand, mostly in ways that could leave bodies less than no mass. Slots have
 * δ = 2, about 1 kg.
 */
class OneStepTest {
  private static final MassGrid GRID = new MassGrid(1, 2);

  private final Repairs repairs = new Repairs();
  private Swarm start;
  private Tendencies now;
  private Events events;
  private Transfer transfer;

  /** The lightest batch hits the others, each pair once in a thousand years. */
  private record Hits(double kept) implements Breakage {
    @Override
    public void addBatchRates(Bodies bodies, Rates rates) {
      Arrays.fill(rates.collision, 0);
      for (int j = 1; j < bodies.count; j++) {
        rates.collision[Pairs.rowStart(j)] = 1e-3;
      }
    }

    @Override
    public int lowestIndex() {
      return -10;
    }

    @Override
    public void keptShares(Bodies bodies, int j, double[] shares, int at) {
      Arrays.fill(shares, at, at + j + 1, kept);
    }

    @Override
    public double largestFragmentKg(double ejectedKg, double pairKg) {
      return 0;
    }

    @Override
    public void addGhostHits(Bodies bodies, int j, Rates rates, GhostHits hits) {}
  }

  private static Parcel batch(double number, double bodyKg, double spreadKg) {
    return new Parcel(number, number * bodyKg, spreadKg * spreadKg, 1e-4, 1e-4);
  }

  private void count(double kept, double stepYr, Parcel... batches) {
    Hits law = new Hits(kept);
    Batches room = Batches.ofSize(1);
    room.number()[0] = 1e6;
    room.massKg()[0] = 1e6;
    start = Breaking.swarm(law, GRID, room, 1);
    Breaking breaking = Breaking.of(law, GRID, room, start);
    start.clear();
    Arrays.stream(batches).forEach(batch -> batch.addTo(start));
    Annulus annulus = Annulus.of(Settings.defaults());
    RateEvaluator evaluator = new RateEvaluator(() -> List.of(law), start.slots());
    now = new Tendencies(annulus, start, evaluator, breaking, 0.02, true);
    now.firstCountedSlot = 1;
    now.evaluateWithin(now, start, start, 0);
    events = new Events(start.slots(), repairs);
    events.count(start, now, stepYr, new Rounding(0));
    transfer = new Transfer(start, breaking, null, true, repairs);
  }

  private Swarm apply() {
    Swarm after = start.emptyLike();
    transfer.apply(start, now, events, events.stepYr, after);
    return after;
  }

  /** The targets lean on their slot's lower edge, so they have a long tail upward. */
  @Test
  void noPartnerIsTakenFromFarBelowItsBatch() {
    count(-0.2, 1, batch(1000, 1, 0.2), batch(1000, 1.43, 0.016));
    assertThat(Arrays.stream(now.routes.smallOffsetKg).min().orElseThrow()).isGreaterThan(-0.31);
    assertThat(now.routes.clipped).isGreaterThan(0);
  }

  @Test
  void thoseThatStayPayForHeavierOnesLeavingOnlyDownToTheirSlotsEdge() {
    count(1, 0.1, batch(1000, 1, 0), batch(100, 2, 0.3));
    events.leavingOffsetKg[1] = 300;
    Swarm after = apply();
    int slot = now.bodies.slot[1];
    assertThat(after.massKg[slot] / after.number[slot]).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(repairs.count(Repair.SPREAD_CLIPPED)).isEqualTo(1);
  }

  /** The rates were worked out for hits that take a quarter. */
  @Test
  void aHeavierPartnerThanExpectedTakesAtMostHalf() {
    count(-0.5, 0.1, batch(1000, 0.75, 0), batch(100, 1.5, 0));
    start.massKg[now.bodies.slot[0]] *= 5;
    apply();
    assertThat(transfer.late.toBatches().largestKg()).isCloseTo(0.75, within(1e-9));
    assertThat(repairs.massKg(Repair.EROSION_CLIPPED)).isPositive();
  }

  /** One of three bodies would cross the upper edge, with more mass than the others can spare. */
  @Test
  void aJumpLeavesTheRestWithinTheirSlot() {
    count(1, 0.05, batch(1000, 0.125, 0), batch(1000, 2, 0));
    Sweeping sweeping = new Sweeping(start, false);
    sweeping.note(1, now, events, now.bodies.massKg);
    int slot = now.bodies.slot[1];
    Rounding draws = new Rounding(0);
    for (int trial = 0; trial < 5000; trial++) {
      Swarm after = start.emptyLike();
      batch(2, 2, 0.4).addTo(after);
      sweeping.finish(after, 1, draws, repairs);
      assertThat(after.massKg[slot] / after.number[slot]).isGreaterThan(Math.sqrt(2));
    }
    assertThat(repairs.count(Repair.SPREAD_CLIPPED)).isPositive();
  }

  /** Half of the lightest batch is swept up, while the cascade empties it many times over. */
  @Test
  void aBatchOfTheCascadeThatRunsDryIsNotOverdrawn() {
    count(0, 1, batch(1000, 1, 0), batch(5000, 2, 0), batch(500, 1000, 0));
    now.firstCountedSlot = now.bodies.slot[2];
    now.evaluateWithin(now, start, start, 0);
    events.count(start, now, 1, new Rounding(0));
    assertThat(apply().number[now.bodies.slot[0]]).isCloseTo(500 * Math.exp(-5), within(1.0));
  }

  /** A body that stayed all the step would gain the variance 0.1 × 0.01² kg². */
  @Test
  void bodiesThatArriveDuringAStepTakePartInHalfOfItsSweeping() {
    count(1, 0.1, batch(1000, 0.01, 0), batch(1000, 2, 0));
    int slot = now.bodies.slot[1];
    start.empty(slot);
    events.arriving[slot] = 1000;
    Variances variances = new Variances(start, false);
    variances.arrive(slot, 1000, 2, 1e-4);
    double settledKg2 = variances.settle(1, start, now, events, 2000, now.bodies.massKg);
    assertThat(variances.sweeping.widened(slot, settledKg2) - 1e-4)
        .isCloseTo(0.5e-5, withinPercentage(10));
  }
}
