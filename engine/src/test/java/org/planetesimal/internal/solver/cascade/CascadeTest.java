package org.planetesimal.internal.solver.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.bodies;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.summary;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.state.Origin;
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
    Tendencies now = rates("eccentricity=1e-3", bodies(0.5, light), bodies(250, 1));
    assertThat(((CascadeFragments) now.fragments).cascadeBatches).isEqualTo(cascadeBatches);
  }

  @Test
  void aPoorFirstGuessLeavesNoTraceInTheBalance() {
    Tendencies now =
        rates("eccentricity=0.1", bodies(0.5, 1e6), bodies(0.7, 1e6), bodies(250, 1e3));
    assertThat(inflow(now, 1e30)).containsExactly(inflow(now, 1));
  }

  private static Tendencies rates(String pairs, Batch... start) {
    Settings settings = Runs.settings("fragmentation=true gas_drag=false " + pairs);
    Origin origin = new GivenBatches(settings, List.of(start)).origin();
    return new AnnulusLayout(
            origin, origin.state().batches(), () -> Physics.processes(origin, settings), false)
        .tendencies(0);
  }

  private static double[] inflow(Tendencies now, double guess) {
    CascadeFragments cascade = (CascadeFragments) now.fragments;
    assertThat(cascade.cascadeBatches).isEqualTo(2);
    CascadeBalance balance = new CascadeBalance(now.batches, cascade.flows, new Repairs());
    balance.set(0, 1, 0, guess);
    balance.set(1, 1, 0, guess);
    balance.solve(2, new double[balance.inflow.length], now.rates.collision, 1);
    return balance.inflow;
  }
}
