package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what each setting declares against what it does to a run. */
class IdleSettingsTest {
  private static final String SHORT = "radius_km=4 until_time_yr=3e5 snapshots_per_decade=0 ";
  private static final List<String> CHANGES =
      List.of(
          "size_distribution=power_law",
          "max_radius_km=6",
          "size_slope=2",
          "collision_rate=inaba",
          "collision_rate=geometric",
          "collision_rate=constant",
          "kernel_time_yr=3e6",
          "isolation=false",
          "low_speed_cross_sections=false",
          "velocity_rates=ohtsuki",
          "slow_encounters=none",
          "stirring=false",
          "friction=false",
          "damping=false",
          "damping_factor=2",
          "gas_drag=false",
          "gas_density_g_cm3=0",
          "gas_decay_time_yr=1e8",
          "headwind_m_s=50",
          "drag_coefficient=1",
          "drag_law=all_regimes",
          "gas_drift=false",
          "turbulence_gamma=1e-3",
          "star_luminosity_lsun=3",
          "taper_slope=0.3",
          "embryo_radius_km=5",
          "material=weak_ice",
          "min_radius_km=0.1",
          "surface_density_slope=1",
          "coupling=none",
          "edges=open",
          "until_annuli=all",
          "until_radius_km=4.1");

  @Test
  void whatIsSaidToHaveNoEffectHasNone() {
    Random random = new Random(1);
    Set<Setting> tried = EnumSet.noneOf(Setting.class);
    for (int model = 0; model < 60; model++) {
      List<String> changes = new ArrayList<>(CHANGES);
      Collections.shuffle(changes, random);
      String absent = List.of("", "constant_mass=true ", "constant_velocity=true ").get(model % 3);
      Settings given = settings(SHORT + absent + String.join(" ", changes.subList(0, 10)));
      Ensemble run = Runs.run(given);
      for (Setting idle : given.idleSettings().keySet()) {
        Ensemble without = Runs.run(given.with(idle, idle.defaultText()));
        for (String column : List.of("number", "mass_kg", "eccentricity")) {
          assertThat(Runs.lastSnapshot(without, column))
              .as("%s in %s", idle, given)
              .containsExactly(Runs.lastSnapshot(run, column));
        }
        tried.add(idle);
      }
    }
    assertThat(tried).hasSizeGreaterThan(16);
  }

  @ParameterizedTest
  @CsvSource({
    "'', size_slope=2.5, size_distribution is power_law",
    "'', size_slope=3, size_distribution is power_law",
    "size_distribution=power_law radius_km=8, size_slope=2, max_radius_km above radius_km",
    "size_distribution=exponential, max_radius_km=100, size_distribution is power_law",
    "physics=modern, damping_factor=2, velocity_rates kl98",
    "physics=modern, slow_encounters=none, velocity_rates kl98",
    "stirring=false friction=false, slow_encounters=none, stirring or friction",
    "physics=modern, low_speed_cross_sections=false, spaute",
    "'', kernel_time_yr=5, 'constant, sum or product'",
    "collision_rate=sum, isolation=false, no test kernel",
    "gas_drag=false, headwind_m_s=3, gas_drag acts",
    "constant_velocity=true, gas_drag=false, velocities evolve",
    "constant_mass=true, mass_scheme=smooth, bodies coagulate",
    "start_time_yr=1e7, snapshot_times_yr=1e6, between the start",
    "collision_rate=spaute velocity_rates=kl98, physics=modern, left to it",
    "drag_law=all_regimes, drag_coefficient=1, drag_law quadratic",
    "gas_drag=false turbulence_gamma=1e-3 gas_decay_time_yr=1e6, gas_drift=false, gas_drag acts",
    "gas_density_g_cm3=0, turbulence_gamma=1e-3, gas density above 0",
    "'', star_luminosity_lsun=2, fragmentation is on",
    "'', material=weak_ice, fragmentation is on",
    "fragmentation=true strength_erg_g=1e6 strength_slope=0 gravity_strength=0, material=weak_ice, left to it",
    "fragmentation=true gravity_strength=0, gravity_slope=1, gravity_strength above 0",
    "'', taper_slope=0.5, tapered",
    "'', embryo_radius_km=50, embryos is above 0",
    "'', surface_density_slope=1, annuli is above 1",
    "annuli=2 coupling=none, edges=open, coupling neighbours"
  })
  void aWarningNamesTheSettingAndWhereItApplies(String model, String change, String where) {
    assertThat(settings(model).idleSettings()).isEmpty();
    assertThat(settings(model + " " + change).idleSettings().values())
        .singleElement()
        .asString()
        .startsWith(change.substring(0, change.indexOf('=')))
        .contains("has no effect", where);
  }

  @Test
  void theEnsembleKeepsTheWarningButHasNoneForDefaultsAndShortcuts() throws IOException {
    assertThat(Runs.load(Runs.bytes(Runs.run(SHORT + "size_slope=2"))).warnings())
        .singleElement()
        .asString()
        .startsWith("size_slope is '2'");
    assertThat(Runs.run(SHORT + "physics=modern constant_mass=true gas_drag=false").warnings())
        .isEmpty();
  }
}
