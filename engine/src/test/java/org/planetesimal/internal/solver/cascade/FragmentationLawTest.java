package org.planetesimal.internal.solver.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.settings;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Batch;
import org.planetesimal.Progress;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** The solver under made-up laws of fragments, whose results are known exactly. */
class FragmentationLawTest {
  private static final double TARGET_KM = 100;
  private static final double TARGET_KG = Annulus.of(Settings.defaults()).bodyMassKg(TARGET_KM);

  /**
   * The lightest batches pelt all others, and all debris is dust.
   *
   * @param hitsPerYr on one target by each kind of projectile, from the time
   * @param change in a target's mass over its first mass, from the projectile's batch and the
   *     target's mass in that unit
   */
  private record Pelting(int kinds, DoubleUnaryOperator hitsPerYr, DoubleBinaryOperator change)
      implements FragmentationLaw {
    @Override
    public void addBatchRates(ScaledBatches batches, Rates rates) {
      Arrays.fill(rates.collision, 0);
      rates.mergerRule = MergerRule.CONSERVING_MOMENTUM;
      for (int j = kinds; j < batches.count; j++) {
        for (int i = 0; i < kinds; i++) {
          rates.collision[Pairs.rowStart(j) + i] =
              hitsPerYr.applyAsDouble(batches.timeYr) / batches.number[i];
        }
      }
    }

    @Override
    public void retainedShares(ScaledBatches batches, int j, double[] retained, int at) {
      for (int i = 0; i <= j; i++) {
        double changeKg = TARGET_KG * change.applyAsDouble(i, batches.bodyMassKg[j] / TARGET_KG);
        retained[at + i] = i < kinds && j >= kinds ? changeKg / batches.bodyMassKg[i] : 1;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "smooth, 5000, -1e-6, 25000",
    "moving, 5000, -1e-6, 25000",
    "smooth, 1e6, -1e-4, 250",
    "moving, 1e6, -1e-4, 250",
    "smooth, 1e6, 2e-7, 20000",
    "smooth, 5000, -0.05, 0.1",
    "moving, 5000, -0.05, 0.1"
  })
  void targetsMoveUpOrDownAndTheRestIsDust(
      String scheme, double targets, double change, double years) {
    Batches left =
        pelt(
            "accuracy=0.01 mass_scheme=" + scheme + " until_time_yr=" + years,
            new Pelting(1, timeYr -> 50, (i, mass) -> change * mass),
            bodies(1, 1e14),
            bodies(TARGET_KM, targets));
    assertThat(sumAbove(left.number(), 1)).isCloseTo(targets, withinPercentage(0.5));
    assertThat(sumAbove(left.massKg(), 1) / (targets * TARGET_KG))
        .isCloseTo(Math.exp(50 * change * years), withinPercentage(1));
  }

  /**
   * Heavier bodies hold the mass, so the targets are a cascade. They are hit by a third of their
   * own mass, and wear by a tenth. Momentum is conserved, so e falls as exp(−1/3), however fast the
   * projectiles are.
   */
  @Test
  void aCascadeKeepsItsBodiesAndIsDampedByWhatHitsIt() {
    Batches left =
        pelt(
            "mass_scheme=smooth until_time_yr=1 until_radius_km=1e5 accuracy=0.01",
            new Pelting(1, timeYr -> 1e6 / 3, (i, mass) -> mass > 0.5 && mass < 2 ? -3e-7 : 0),
            new Batch(1.0, null, 1e14, 0.1, 0.05),
            new Batch(TARGET_KM, null, 1e6, 0.02, 0.01),
            bodies(1e4, 200));
    int top = left.size() - 2;
    assertThat(sumAbove(left.number(), 1) - 200).isCloseTo(1e6, withinPercentage(0.5));
    assertThat(Math.sqrt(left.e2()[top])).isCloseTo(0.02 * Math.exp(-1.0 / 3), withinPercentage(1));
  }

  /** The targets fill their bin, and a hit leaves a twentieth. */
  @Test
  void smallRemnantsAreScaledFromTheirTargets() {
    Batches left =
        pelt(
            "mass_scheme=smooth until_time_yr=1",
            new Pelting(1, timeYr -> 1, (i, mass) -> mass > 0.5 ? -0.95 * mass : 0),
            bodies(TARGET_KM * Math.pow(1.4, -14), 1e14),
            new Batch(TARGET_KM, null, 5000, null, null, null, null, 0.09));
    assertThat(sumAbove(left.number(), 1)).isEqualTo(5000);
    for (int batch = 1; batch < left.size() - 1; batch++) {
      assertThat(left.bodyMassKg(batch) / TARGET_KG).isBetween(0.05 / 1.2, 0.05 * 1.2);
    }
    assertThat(left.number()[left.size() - 1]).isCloseTo(5000 / Math.E, withinPercentage(5));
  }

  @Test
  void aLoneBodyIsLeftWithTheRemnantOfADestructiveHit() {
    Batches left =
        pelt(
            "mass_scheme=smooth until_time_yr=20",
            new Pelting(1, timeYr -> 1, (i, mass) -> mass > 0.2 ? -0.9 * mass : 0),
            bodies(1, 1e14),
            bodies(TARGET_KM, 1));
    assertThat(left.largestKg() / TARGET_KG).isCloseTo(0.1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.4", "0.5", "0.6"})
  void aLeapOfTheRatesWithinAStepLeavesNoNegativeMass(double leapYr) {
    Batches left =
        pelt(
            "mass_scheme=smooth until_time_yr=1",
            new Pelting(
                1,
                timeYr -> timeYr > leapYr ? 1e8 : 1,
                (i, mass) -> mass > 0.01 ? -1e-6 * mass : 0),
            bodies(1, 1e14),
            bodies(TARGET_KM, 100));
    assertThat(sumAbove(left.number(), 1)).isEqualTo(100);
  }

  /** A random walk of 40 steps of 1.5% has a standard deviation of 0.095. */
  @Test
  void gainsAndLossesThatCancelThrowNoBodyFar() {
    Batches left =
        pelt(
            "mass_scheme=smooth until_time_yr=20",
            new Pelting(2, timeYr -> 1, (i, mass) -> i == 0 ? -0.015 : 0.0153),
            bodies(20, 1e14),
            bodies(30, 1e14),
            bodies(TARGET_KM, 5000));
    assertThat(left.largestKg() / TARGET_KG).isBetween(1.0, 1.5);
    assertThat(sumAbove(left.number(), 2)).isEqualTo(5000);
  }

  private static Batches pelt(String pairs, Pelting law, Batch... start) {
    Settings settings = settings(pairs + " star_mass_msun=1000");
    Origin origin = new GivenBatches(settings, List.of(start)).origin();
    StageRules rules = Physics.rules(origin, settings, 0).with(() -> List.of(law));
    State end = Integrator.run(origin, origin.state(), rules, Progress.NONE).end();
    Batches left = end.batches();
    assertThat(left.totalMassKg() + end.lostKg().get(Fragments.DUST))
        .isCloseTo(origin.state().batches().totalMassKg(), withinPercentage(1e-10));
    for (int batch = 0; batch < left.size(); batch++) {
      assertThat(origin.grid().indexOf(left.bodyMassKg(batch))).isEqualTo(left.index()[batch]);
    }
    return left;
  }

  private static double sumAbove(double[] values, int projectiles) {
    return Arrays.stream(values).skip(projectiles).sum();
  }
}
