package org.planetesimal.internal.solver.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.Settings;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/**
 * Single steps set up by hand, mostly in ways that could leave bodies less than no mass. Bins have
 * δ = 2, about 1 kg.
 */
class OneStepTest {
  private static final MassGrid GRID = new MassGrid(1, 2);

  private final Repairs repairs = new Repairs();
  private Swarm start;
  private Tendencies now;
  private CollisionCounts counts;
  private MassTransfer transfer;

  /** The lightest batch hits the others, each pair once in a thousand years. */
  private record Hits(double retained) implements FragmentationLaw {
    @Override
    public void addBatchRates(ScaledBatches batches, Rates rates) {
      Arrays.fill(rates.collision, 0);
      for (int j = 1; j < batches.count; j++) {
        rates.collision[Pairs.rowStart(j)] = 1e-3;
      }
    }

    @Override
    public int lowestIndex() {
      return -10;
    }

    @Override
    public void retainedShares(ScaledBatches batches, int j, double[] shares, int at) {
      Arrays.fill(shares, at, at + j + 1, retained);
    }
  }

  private static LooseBatch batch(double number, double bodyKg, double spreadKg) {
    return new LooseBatch(number, number * bodyKg, spreadKg * spreadKg, 1e-4, 1e-4);
  }

  private void count(double retained, double stepYr, LooseBatch... batches) {
    Hits law = new Hits(retained);
    Batches room = Batches.ofSize(1);
    room.number()[0] = 1e6;
    room.massKg()[0] = 1e6;
    Annulus annulus = Annulus.of(Settings.defaults());
    Origin origin = new Origin(List.of(annulus), GRID, new State(0, List.of()));
    AnnulusLayout layout = new AnnulusLayout(origin, room, () -> List.of(law), false);
    start = Swarm.from(GRID, law.lowestIndex(), room, 1).emptyLike();
    Arrays.stream(batches).forEach(batch -> batch.addTo(start));
    now =
        new Tendencies(
            annulus, start, new RateEvaluator(() -> List.of(law)), layout, repairs, 0.02, true);
    now.firstCountedBin = 1;
    now.evaluateWithin(now, start, start, 0);
    counts = new CollisionCounts(start.bins(), repairs);
    counts.count(start, now, stepYr, new RandomRounding(0));
    transfer = new MassTransfer(start, now, counts, true, repairs);
  }

  private Swarm apply() {
    Swarm after = start.emptyLike();
    transfer.apply(start, after);
    return after;
  }

  /** The targets lean on their bin's lower edge, so they have a long tail upward. */
  @Test
  void noProjectileIsTakenFromFarBelowItsBatch() {
    count(-0.2, 1, batch(1000, 1, 0.2), batch(1000, 1.43, 0.016));
    assertThat(Arrays.stream(now.transitions.projectileOffsetKg).min().orElseThrow())
        .isGreaterThan(-0.31);
    assertThat(now.transitions.clipped).isGreaterThan(0);
  }

  @Test
  void thoseThatStayPayForHeavierOnesLeavingOnlyDownToTheirBinsEdge() {
    count(1, 0.1, batch(1000, 1, 0), batch(100, 2, 0.3));
    counts.leavingOffsetKg[1] = 300;
    Swarm after = apply();
    int bin = now.batches.bin[1];
    assertThat(after.massKg[bin] / after.number[bin]).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(repairs.count(Repair.SPREAD_CLIPPED)).isEqualTo(1);
  }

  /** The rates were worked out for hits that take a quarter. */
  @Test
  void aHeavierProjectileThanExpectedTakesAtMostHalf() {
    count(-0.5, 0.1, batch(1000, 0.75, 0), batch(100, 1.5, 0));
    start.massKg[now.batches.bin[0]] *= 5;
    apply();
    assertThat(transfer.late.toBatches().largestKg()).isCloseTo(0.75, within(1e-9));
    assertThat(repairs.massKg(Repair.EROSION_CLIPPED)).isPositive();
  }

  /** One of three bodies would cross the upper edge, with more mass than the others can spare. */
  @Test
  void aJumpLeavesTheRestWithinTheirBin() {
    count(1, 0.05, batch(1000, 0.125, 0), batch(1000, 2, 0));
    SweepUp sweepUp = new SweepUp(start, now, counts);
    sweepUp.note(1, now.batches.bodyMassKg);
    int bin = now.batches.bin[1];
    RandomRounding draws = new RandomRounding(0);
    for (int trial = 0; trial < 5000; trial++) {
      Swarm after = start.emptyLike();
      batch(2, 2, 0.4).addTo(after);
      sweepUp.finish(after, draws, repairs);
      assertThat(after.massKg[bin] / after.number[bin]).isGreaterThan(Math.sqrt(2));
    }
    assertThat(repairs.count(Repair.SPREAD_CLIPPED)).isPositive();
  }

  /** Half of the lightest batch is swept up, while the cascade empties it many times over. */
  @Test
  void aBatchOfTheCascadeThatRunsDryIsNotOverdrawn() {
    count(0, 1, batch(1000, 1, 0), batch(5000, 2, 0), batch(500, 1000, 0));
    now.firstCountedBin = now.batches.bin[2];
    now.evaluateWithin(now, start, start, 0);
    counts.count(start, now, 1, new RandomRounding(0));
    assertThat(apply().number[now.batches.bin[0]]).isCloseTo(500 * Math.exp(-5), within(1.0));
  }

  /** A body that stayed all the step would gain the variance 0.1 × 0.01² kg². */
  @Test
  void bodiesThatArriveDuringAStepTakePartInHalfOfItsSweepUp() {
    count(1, 0.1, batch(1000, 0.01, 0), batch(1000, 2, 0));
    int bin = now.batches.bin[1];
    start.empty(bin);
    counts.arriving[bin] = 1000;
    MassVariance variance = new MassVariance(start, now, counts);
    variance.arrive(bin, 1000, 2, 1e-4);
    double settledKg2 = variance.advance(1, start, 2000, now.batches.bodyMassKg);
    assertThat(variance.sweepUp.widened(bin, settledKg2) - 1e-4)
        .isCloseTo(0.5e-5, withinPercentage(10));
  }

  @Test
  void collisionsThatAskForMoreBodiesThanThereAreAreCounted() {
    count(1, 1, batch(10, 0.01, 0), batch(1e6, 2, 0));
    now.leavingPerYr[0] = 0;
    counts.count(start, now, 1, new RandomRounding(0));
    assertThat(counts.leaving[0]).isEqualTo(10);
    assertThat(repairs.massKg(Repair.BODIES_LACKING)).isCloseTo(9990 * 0.01, withinPercentage(1));
  }

  @Test
  void soAreHeavyProjectilesThatFindNoTarget() {
    count(1, 1, batch(1e4, 1, 0), batch(10, 2, 0));
    now.leavingPerYr[1] = 0;
    counts.count(start, now, 1, new RandomRounding(0));
    assertThat(counts.leaving[1]).isEqualTo(10);
    assertThat(repairs.massKg(Repair.BODIES_LACKING)).isCloseTo(90, withinPercentage(5));
  }
}
