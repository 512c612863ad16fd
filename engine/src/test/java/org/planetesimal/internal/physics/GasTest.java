package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.internal.Constants.AU_M;
import static org.planetesimal.internal.Constants.YEAR_S;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.MassScheme;

/** Drag on small bodies and turbulence, against textbook formulas in cgs units. */
class GasTest {
  private static final String GAS_ONLY =
      "constant_mass=true stirring=false friction=false damping=false gas_decay_time_yr=1e15 ";

  /** At 1 AU from the Sun, where the gas has 280 K. */
  private static final String INNER =
      GAS_ONLY + "preset=one_au drag_law=all_regimes eccentricity=1e-9 headwind_m_s=60 ";

  private static final double MOLECULE_G = 2.34 * 1.6735e-24;
  private static final double THERMAL_CM_S =
      Math.sqrt(8 * 1.380649e-16 * 280 / Math.PI / MOLECULE_G);
  private static final double OMEGA_PER_S = 1.99098e-7;

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "16, 1, 1.41421", "1, 4, 0.70711"})
  void smallBodiesStopInEpsteinsTime(double lsun, double au, double warmer) {
    String where = "star_luminosity_lsun=" + lsun + " semi_major_axis_au=" + au;
    assertThat(stoppingS(10, 1e-13, where))
        .isCloseTo(3 * 10 / (1e-13 * THERMAL_CM_S * warmer), withinPercentage(0.01));
  }

  @Test
  void slowBodiesLargerThanTheFreePathStopInStokessTime() {
    double viscosity = THERMAL_CM_S * MOLECULE_G / 2e-15 / 2;
    assertThat(stoppingS(100, 1e-9, "headwind_m_s=0.001"))
        .isCloseTo(2 * 3 * 100 * 100 / (9 * viscosity), withinPercentage(0.01));
  }

  @Test
  void largeBodiesFeelTheQuadraticLaw() {
    assertThat(stoppingS(1e7, 1e-9, ""))
        .isCloseTo(8 * 3 * 1e7 / (3 * 0.47 * 1e-9 * 6000), withinPercentage(2));
  }

  /** Weidenschilling 1977: v = 2η St / (1 + St²), which peaks at the headwind itself. */
  @ParameterizedTest
  @CsvSource({"0.01", "1", "100"})
  void driftIsFastestAtAStokesNumberOfOne(double stokes) {
    double gasGCm3 = 3 * OMEGA_PER_S / (stokes * THERMAL_CM_S);
    Ensemble end = run(INNER + "radius_km=1cm until_time_yr=10 gas_density_g_cm3=" + gasGCm3);
    double widths = 2 * 60 * stokes / (1 + stokes * stokes) * 10 * YEAR_S / (0.17 * AU_M);
    assertThat(end.lostMassKg().get("gas_drag") / Runs.summary(end, "initial_mass_kg"))
        .isCloseTo(-Math.expm1(-widths), withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({"quadratic", "all_regimes"})
  void withoutDriftDragOnlyDamps(String law) {
    String model = GAS_ONLY + "radius_km=0.08 until_time_yr=1e5 drag_law=" + law;
    Ensemble drifting = run(model);
    Ensemble staying = run(model + " gas_drift=false");
    assertThat(Runs.summary(drifting, "gas_loss_kg")).isPositive();
    assertThat(Runs.summary(staying, "gas_loss_kg")).isZero();
    assertThat(lastSnapshot(staying, "eccentricity")[0])
        .isLessThan(1e-3)
        .isCloseTo(lastSnapshot(drifting, "eccentricity")[0], withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "radius_km=10cm, true",
    "radius_km=0.08, true",
    "radius_km=10cm preset=one_au, true",
    "radius_km=10cm drag_law=all_regimes, false",
    "radius_km=10cm gas_drag=false, false",
    "radius_km=10cm start_time_yr=3e8, false",
    "radius_km=0.08 preset=one_au, false",
    "size_distribution=power_law radius_km=1m size_slope=2, false",
    "size_distribution=power_law radius_km=1m size_slope=4, true"
  })
  void warnsWhereMostOfTheMassIsTooSmallForTheQuadraticLaw(String model, boolean warns) {
    Settings settings = settings("constant_mass=true " + model);
    double startYr = settings.optionalNumber(Setting.START_TIME_YR).orElse(0);
    assertThat(run(settings.with(Setting.UNTIL_TIME_YR, startYr + 1)).warnings())
        .filteredOn(warning -> warning.contains("drag_law to all_regimes"))
        .hasSize(warns ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"mass_mearth=3", "mass_mearth=10", "mass_mearth=30"})
  void thePapersBodiesGetNoWarningAsTheGasFades(String model) {
    assertThat(run(model + " until_radius_km=100").warnings())
        .noneMatch(text -> text.contains("drag"));
  }

  /** The paper's 800 m bodies are such bodies. Those of 80 km are not, but their debris is. */
  @ParameterizedTest
  @CsvSource({
    "physics=modern, true",
    "annuli=2, true",
    "turbulence_gamma=1e-4, true",
    "radius_km=80 fragmentation=true eccentricity=0.1 until_time_yr=1e6, true",
    "radius_km=80 physics=modern, false",
    "physics=modern preset=one_au, false",
    "physics=modern drag_law=all_regimes, false",
    "physics=modern gas_density_g_cm3=1e-20, false",
    "mass_scheme=smooth, false",
    "annuli=2 coupling=none, false"
  })
  void beyondThePaperAnyBodyTooSmallForTheQuadraticLawIsWarnedOf(String model, boolean warns) {
    assertThat(run("until_time_yr=100 " + model).warnings())
        .filteredOn(warning -> warning.contains("drag_law to all_regimes"))
        .hasSize(warns ? 1 : 0);
  }

  /** Morbidelli et al. 2009: de²/dt = 0.01 f_g² γ² (a/AU)^−½ a year, here in a fading gas. */
  @ParameterizedTest
  @CsvSource({"1, 1e4", "9, 3e5", "35, 1e9"})
  void turbulenceStirsAsTheSquareOfTheGas(double au, double untilYr) {
    double heightCm = 0.0334 * 100 * AU_M * Math.pow(au, 1.25);
    double gasGCm3 = 2 * 2400 * Math.pow(au, -1.5) / (Math.sqrt(2 * Math.PI) * heightCm);
    Ensemble end =
        run(
            (GAS_ONLY + "preset=one_au gas_drag=false eccentricity=1e-9 turbulence_gamma=1e-3")
                + (" gas_decay_time_yr=1e6 semi_major_axis_au=" + au)
                + (" gas_density_g_cm3=" + gasGCm3 + " until_time_yr=" + untilYr));
    double e = Math.sqrt(0.01 * 4 * 1e-6 / Math.sqrt(au) * 5e5 * -Math.expm1(-untilYr / 5e5));
    assertThat(lastSnapshot(end, "eccentricity")[0]).isCloseTo(e, withinPercentage(0.2));
    assertThat(lastSnapshot(end, "inclination_rad")[0]).isCloseTo(e / 2, withinPercentage(0.2));
    assertThat(end.plan().processes()).containsExactly("turbulence");
  }

  @ParameterizedTest
  @CsvSource({
    "gas_drift=false, MOVING",
    "drag_law=all_regimes, SMOOTH",
    "drag_law=all_regimes gas_drag=false, MOVING",
    "turbulence_gamma=1e-3, SMOOTH",
    "turbulence_gamma=1e-3 gas_density_g_cm3=0, MOVING",
    "turbulence_gamma=1e-3 constant_velocity=true, MOVING",
    "fragmentation=true, SMOOTH",
    "fragmentation=true mass_scheme=moving, MOVING",
    "annuli=4, SMOOTH",
    "annuli=4 coupling=none, MOVING"
  })
  void whatThePaperLacksRunsOnTheSmoothScheme(String model, MassScheme scheme) {
    assertThat(Physics.massScheme(settings(model))).isEqualTo(scheme);
  }

  @Test
  void oneProcessCanActAlone() {
    Settings stage = settings("turbulence_gamma=1e-3");
    assertThat(Physics.names(Physics.withOnly(stage, Setting.FRICTION)))
        .containsExactly("coagulation", "dynamical friction");
    assertThat(Physics.names(Physics.withOnly(stage, Setting.TURBULENCE_GAMMA)))
        .containsExactly("coagulation", "turbulence");
  }

  /** Measures t_s from the fall of a small eccentricity. */
  private static double stoppingS(double radiusCm, double gasGCm3, String more) {
    double years = radiusCm * 1e-11 / gasGCm3;
    Ensemble end =
        run(
            (INNER + "gas_drift=false radius_km=" + radiusCm + "cm gas_density_g_cm3=" + gasGCm3)
                + (" eccentricity=1e-8 until_time_yr=" + years / 1000 + " " + more));
    return years / 1000 * YEAR_S / Math.log(1e-8 / lastSnapshot(end, "eccentricity")[0]);
  }
}
