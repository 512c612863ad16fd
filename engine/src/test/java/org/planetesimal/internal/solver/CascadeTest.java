package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.summary;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.internal.solver.TwoAnnuli.Kind;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/** The small, short-lived batches: that they are right, and do not set the step. */
class CascadeTest {
  private static final String COARSE = "fragmentation=true mass_ratio=1.7 snapshots_per_decade=0 ";
  private static final String GRINDING =
      COARSE + "constant_velocity=true eccentricity=0.05 until_time_yr=1e8 accuracy=0.05 ";

  @Test
  void followingBodiesAThousandTimesSmallerTakesNoMoreSteps() {
    Ensemble metres = run(GRINDING);
    Ensemble millimetres = run(GRINDING + "min_radius_km=0.1cm");
    assertThat(summary(millimetres, "steps")).isLessThan(1.2 * summary(metres, "steps"));
    assertThat(summary(millimetres, "final_mass_kg"))
        .isCloseTo(summary(metres, "final_mass_kg"), withinPercentage(5));
  }

  /** Gas damps the smallest fragments within a step. A strong headwind also takes them away. */
  @ParameterizedTest
  @CsvSource({
    "material=ice_3kms",
    "strength_erg_g=1e7 strength_slope=0",
    "strength_erg_g=1e7 strength_slope=0 headwind_m_s=300"
  })
  void shortLivedFragmentsDoNotDependOnTheStep(String pairs) {
    String model =
        COARSE + pairs + " preset=one_au min_radius_km=10cm until_time_yr=1000 accuracy=";
    Ensemble quick = run(model + "0.04");
    Ensemble slow = run(model + "0.004");
    for (String column : List.of("batch_mass_kg", "eccentricity")) {
      double[] got = lastSnapshot(quick, column);
      double[] wanted = lastSnapshot(slow, column);
      for (int batch = 0; batch < 40; batch++) {
        assertThat(got[batch])
            .as("%s %d", column, batch)
            .isCloseTo(wanted[batch], withinPercentage(8));
      }
    }
  }

  @Test
  void sparseBodiesThatWearAwayFastDoNotSetTheStep() {
    String sandblasted =
        "radius_km=10m embryos=3000 embryo_radius_km=300 mass_mearth=1 eccentricity=0.03"
            + " strength_erg_g=1e9 strength_slope=-0.9 gravity_strength=0.001 until_time_yr=1e9";
    assertThat(summary(run(GRINDING + sandblasted), "steps")).isLessThan(150);
  }

  /** In a flat disc the speeds of small bodies, which gas holds near zero, swing. */
  @Test
  void speedsTooLowToMatterDoNotSetTheStep() {
    String flat =
        "fragmentation=true star_mass_msun=8.25 semi_major_axis_au=1.6 width_au=0.71 mass_mearth=3.2"
            + " density_g_cm3=4.16 radius_km=0.01376 eccentricity=0.145 inclination_rad=0"
            + " mass_ratio=1.425 isolation=false drag_law=all_regimes strength_erg_g=2.15e7"
            + " strength_slope=-0.196 gravity_strength=0.246 gravity_slope=1 min_radius_km=0.000345"
            + " until_time_yr=200 accuracy=0.08 mass_scheme=moving snapshots_per_decade=0";
    assertThat(summary(run(flat), "steps")).isLessThan(2000);
  }

  /** Nothing stirs or damps, so the debris can only have the speed of the bodies that it was. */
  @ParameterizedTest
  @CsvSource({"1e10", "5000"})
  void fragmentsMoveAsTheirTargetsDid(double targets) {
    Ensemble ground =
        run(
            COARSE + "constant_velocity=true width_au=1e-5 isolation=false until_time_yr=1e7",
            new Batch(0.001, null, 1e6, 0.1, 0.05),
            new Batch(10.0, null, targets, 0.02, 0.01));
    double[] eccentricity = lastSnapshot(ground, "eccentricity");
    assertThat(eccentricity[5]).isCloseTo(0.02, withinPercentage(1));
  }

  /** Fine debris damps the rest, piles up and is swept, all far faster than anything grows. */
  @Test
  void debrisDownToTenMicronsNeitherSetsTheStepNorUpsetsTheBalance() {
    String model =
        "fragmentation=true gas_drag=false until_radius_km=1e5 until_time_yr=3e8 mass_ratio=2 accuracy=0.04 ";
    Ensemble fine = run(model + "min_radius_km=1e-8");
    assertThat(summary(fine, "steps")).isLessThan(3 * summary(run(model), "steps"));
    assertThat(Runs.repairs(fine).massKg(Repair.CASCADE_RESCALED))
        .isLessThan(1e-3 * summary(fine, "initial_mass_kg"));
  }

  @Test
  void countlessFragmentsDoNotSetTheStep() {
    String weak =
        "fragmentation=true star_mass_msun=4.5 semi_major_axis_au=1 width_au=0.19 mass_mearth=0.05 density_g_cm3=3.7 radius_km=2.6m eccentricity=5e-5 inclination_rad=5e-5 mass_ratio=1.8 collision_rate=geometric velocity_rates=ohtsuki damping=false gas_drift=false strength_erg_g=6 strength_slope=-0.8 gravity_strength=0.38 gravity_slope=1.5 min_radius_km=7.6cm until_time_yr=4300 accuracy=0.06";
    assertThat(summary(run(weak), "steps")).isLessThan(270);
  }

  /** Few bodies need the draws of chance, however fast they are swept up. */
  @ParameterizedTest
  @CsvSource({"5000, 0", "1e6, 1"})
  void onlyManyBodiesJoinForBeingSweptUp(double light, int cascadeBatches) {
    List<Kind> kinds = List.of(new Kind(light, 1, 1e-3), new Kind(1, 1e8, 1e-3));
    assertThat(
            new TwoAnnuli("fragmentation=true isolation=true", kinds, kinds)
                .innerRates()
                .firstCounted)
        .isEqualTo(cascadeBatches);
  }

  @Test
  void aPoorFirstGuessLeavesNoTraceInTheBalance() {
    List<Kind> kinds =
        List.of(new Kind(1e6, 1, 0.1), new Kind(1e6, 2, 0.1), new Kind(1e3, 1e8, 0.1));
    Tendencies now = new TwoAnnuli("fragmentation=true", kinds, kinds).innerRates();
    assertThat(now.firstCounted).isEqualTo(2);
    assertThat(inflow(now, 1e30)).containsExactly(inflow(now, 1));
  }

  private static double[] inflow(Tendencies now, double guess) {
    Balance balance = new Balance(now.flows().outPerYr.length, new Repairs());
    Arrays.fill(balance.base, 1);
    Arrays.fill(balance.mean, guess);
    balance.solve(now.bodies, now.firstCounted, now.flows(), now.rates.collision, 1);
    return balance.inflow;
  }
}
