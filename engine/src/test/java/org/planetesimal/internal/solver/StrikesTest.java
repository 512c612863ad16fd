package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.solver.TwoAnnuli.Kind;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Population;
import org.planetesimal.internal.state.Repair;

/** Whole hits from another annulus, on a hundred bodies of 1024 units with e = 0.02. */
class StrikesTest {
  private static final List<Kind> TARGETS = List.of(new Kind(100, 1024, 0.02));

  private Stepper stepper;

  private Batches hit(Kind projectiles, double kept, boolean dissipates) {
    TwoAnnuli disc =
        new TwoAnnuli(kept < 1 ? "fragmentation=true" : "", TARGETS, List.of(projectiles));
    stepper = disc.innerStepper();
    Strikes strikes = new Strikes(stepper, dissipates);
    strikes.add(projectiles.parcel(), stepper.swarm().end - 1, kept);
    strikes.apply();
    stepper.settle();
    Population left = stepper.population();
    assertThat(left.batches().totalMassKg() + left.lostKg().getOrDefault(Breakage.DUST, 0.0))
        .isCloseTo(
            TARGETS.get(0).parcel().massKg() + projectiles.parcel().massKg(),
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
  void manyLightProjectilesAreSharedByAll(double number, double kept) {
    Batches left = hit(new Kind(number, 1, 0.02), kept, false);
    assertThat(left.number()[left.size() - 1]).isEqualTo(100);
    assertThat(largestUnits(left)).isCloseTo(1024 + kept * number / 100, withinPercentage(1e-9));
  }

  @Test
  void moreHeavyProjectilesThanTargetsAreAllSweptUp() {
    assertThat(hit(new Kind(300, 512, 0.02), 1, false).number()).containsExactly(100);
  }

  /** Without momentum e² mixes by mass. With it, Σ m² e² is kept. */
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
    assertThat(stepper.repairs.massKg(Repair.EROSION_CLIPPED) / TwoAnnuli.UNIT_KG)
        .isCloseTo(153_600, within(1e-3));
  }

  @Test
  void projectilesThatFindNoTargetStayWholeAndAreCounted() {
    assertThat(largestUnits(hit(new Kind(150, 512, 0.02), -1.9, false)))
        .isCloseTo(512, within(1e-6));
    assertThat(stepper.repairs.massKg(Repair.BODIES_LACKING))
        .isEqualTo(50 * 512 * TwoAnnuli.UNIT_KG);
  }

  /** It takes no steps, which would release the debris bit by bit. */
  @Test
  void anEmptyAnnulusTakesDriftingDebrisAtOnce() {
    TwoAnnuli disc = new TwoAnnuli("fragmentation=true", List.of(), TARGETS);
    Member inner = new Member(disc.origin, disc.origin.state(), disc.rules, disc.scene, 0);
    Departures drifted = new Departures();
    drifted.debris.add(new Kind(1e6, 1, 0.02).parcel());
    drifted.spanYr = 1;
    assertThat(inner.expect(drifted)).isTrue();
    inner.receive();
    assertThat(inner.track.census().massKg())
        .isCloseTo(1e6 * TwoAnnuli.UNIT_KG, withinPercentage(1e-3));
  }
}
