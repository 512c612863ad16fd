package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.disc.TwoAnnuli.Kind;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Repair;

/** Whole hits from another annulus, on a hundred bodies of 1024 units with e = 0.02. */
class NeighbourImpactsTest {
  private static final List<Kind> TARGETS = List.of(new Kind(100, 1024, 0.02));

  private Stepper stepper;

  private Batches hit(Kind projectiles, double retained, boolean dissipates) {
    TwoAnnuli disc =
        new TwoAnnuli(retained < 1 ? "fragmentation=true" : "", TARGETS, List.of(projectiles));
    AnnulusLayout layout = disc.innerLayout();
    stepper = layout.stepper(disc.origin.state().single(0), disc.rules.common());
    NeighbourImpacts impacts =
        new NeighbourImpacts(
            stepper,
            layout.newEjecta(),
            dissipates ? MergerRule.CONSERVING_MOMENTUM : MergerRule.MASS_WEIGHTED);
    impacts.add(projectiles.batch(), stepper.swarm().end - 1, retained);
    impacts.apply();
    stepper.rebin();
    AnnulusState left = stepper.state();
    assertThat(left.batches().totalMassKg() + left.lostKg().getOrDefault(Fragments.DUST, 0.0))
        .isCloseTo(
            TARGETS.get(0).batch().massKg() + projectiles.batch().massKg(),
            withinPercentage(1e-10));
    return left.batches();
  }

  private static double largestUnits(Batches batches) {
    return batches.largestKg() / TwoAnnuli.UNIT_KG;
  }

  @Test
  void aHeavyProjectileMergesWithOneBody() {
    Batches left = hit(new Kind(1, 1000, 0.02), 1, false);
    assertThat(left.number()).containsExactly(99, 1);
    assertThat(largestUnits(left)).isEqualTo(2024);
  }

  @ParameterizedTest
  @CsvSource({"1000, -1", "300, 1"})
  void manyLightProjectilesAreSharedByAll(double number, double retained) {
    Batches left = hit(new Kind(number, 1, 0.02), retained, false);
    assertThat(left.number()[left.size() - 1]).isEqualTo(100);
    assertThat(largestUnits(left))
        .isCloseTo(1024 + retained * number / 100, withinPercentage(1e-9));
  }

  @Test
  void moreHeavyProjectilesThanTargetsAreAllSweptUp() {
    assertThat(hit(new Kind(300, 512, 0.02), 1, false).number()).containsExactly(100);
  }

  /** Without momentum e² mixes by mass. With it, Σ m² e² is conserved. */
  @ParameterizedTest
  @CsvSource({"1, 512, false", "1, 512, true", "1000, 1, false", "1000, 1, true"})
  void projectilesBringTheirSpeed(double number, double units, boolean dissipates) {
    Batches left = hit(new Kind(number, units, 0.1), 1, dissipates);
    double hits = Math.max(1, number / 100);
    double power = dissipates ? 2 : 1;
    double e2 =
        (Math.pow(1024, power) * 4e-4 + hits * Math.pow(units, power) * 0.01)
            / Math.pow(1024 + hits * units, power);
    assertThat(left.e2()[left.size() - 1]).isCloseTo(e2, withinPercentage(0.2));
    assertThat(left.i2()[left.size() - 1]).isCloseTo(e2 / 4, withinPercentage(0.2));
  }

  @Test
  void erosionTakesAtMostHalfAndCountsTheRest() {
    assertThat(largestUnits(hit(new Kind(1e4, 1, 0.02), -20.48, false)))
        .isCloseTo(512, within(1e-6));
    assertThat(stepper.repairs().massKg(Repair.EROSION_CLIPPED) / TwoAnnuli.UNIT_KG)
        .isCloseTo(153_600, within(1e-3));
  }

  @Test
  void projectilesThatFindNoTargetStayWholeAndAreCounted() {
    assertThat(largestUnits(hit(new Kind(150, 512, 0.02), -1.9, false)))
        .isCloseTo(512, within(1e-6));
    assertThat(stepper.repairs().massKg(Repair.BODIES_LACKING))
        .isEqualTo(50 * 512 * TwoAnnuli.UNIT_KG);
  }

  /** It takes no steps, which would release the debris bit by bit. */
  @Test
  void anEmptyAnnulusTakesDriftingDebrisAtOnce() {
    TwoAnnuli disc = new TwoAnnuli("fragmentation=true", List.of(), TARGETS);
    CoupledAnnulus inner =
        new CoupledAnnulus(disc.origin, disc.origin.state(), disc.rules, disc.frozen, 0);
    Outflow drifted = new Outflow();
    drifted.debris.add(new Kind(1e6, 1, 0.02).batch());
    drifted.spanYr = 1;
    assertThat(inner.expect(drifted)).isTrue();
    inner.receive();
    assertThat(inner.run.totals().massKg())
        .isCloseTo(1e6 * TwoAnnuli.UNIT_KG, withinPercentage(1e-3));
  }

  @Test
  void projectilesThatTheirAnnulusDoesNotHaveAreCounted() {
    TwoAnnuli disc = new TwoAnnuli("", TARGETS, TARGETS);
    CoupledAnnulus inner =
        new CoupledAnnulus(disc.origin, disc.origin.state(), disc.rules, disc.frozen, 0);
    inner.freeze();
    assertThat(inner.take(0, 130).number()).isEqualTo(100);
    assertThat(inner.run.repairs().massKg(Repair.BODIES_LACKING))
        .isEqualTo(30 * 1024 * TwoAnnuli.UNIT_KG);
  }
}
