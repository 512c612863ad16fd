package org.planetesimal.internal.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** A default that works against what the user chose is named, with the remedy. */
class KeptDefaultsTest {
  private static final String QUICK = "radius_km=8 mass_ratio=2 constant_velocity=true ";

  @ParameterizedTest
  @CsvSource({
    "until_time_yr=1Gyr, until_time_yr = 1 Gyr, until_radius_km",
    "until_time_yr=5Gyr, until_time_yr = 5 Gyr, until_radius_km",
    "snapshot_times_yr=1Gyr, the snapshot at 1 Gyr, until_radius_km",
    "milestone_radii_km=2000, the milestone at 2000 km, until_radius_km",
    "mass_mearth=0.01 until_radius_km=500, until_radius_km = 500 km, until_time_yr",
    "mass_mearth=0.01 until_mass_mearth=0.001, until_mass_mearth = 0.001 Mearth, until_time_yr",
    "mass_mearth=0.01 annuli=2 until_annuli=all, until_radius_km = 1000 km, until_time_yr"
  })
  void aDefaultLimitThatEndsTheRunEarlyIsNamed(String chosen, String missed, String limit) {
    Settings given = settings(QUICK + chosen);
    assertThat(Analysis.of(run(given), given).summary().cell(0, "warnings"))
        .asString()
        .contains("before " + missed, "set " + limit + " to none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "until_time_yr=1Myr",
        "until_time_yr=none",
        "until_time_yr=1Gyr until_radius_km=1000",
        "mass_mearth=0.01 until_radius_km=none",
        "mass_mearth=0.01"
      })
  void aLimitThatWasChosenOrOverrulesNothingIsNot(String chosen) {
    Settings given = settings(QUICK + chosen);
    assertThat(run(given).warnings(given)).noneMatch(text -> text.contains("default"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "None", "no limit", "inf", "Infinity"})
  void noLimitIsAValue(String word) {
    Ensemble end =
        run(
            settings(QUICK + "until_time_yr=90Myr mass_mearth=30")
                .with(Setting.UNTIL_RADIUS_KM, word));
    assertThat(end.largestRadiusKm()).isGreaterThan(2000);
  }

  @Test
  void aStopMassTakesThePlaceOfTheDefaultRadius() throws IOException {
    Ensemble end = Runs.load(Runs.bytes(run(QUICK + "until_mass_mearth=1e23kg")));
    assertThat(end.stopReason()).isEqualTo("mass");
    assertThat(Runs.summary(end, "largest_mass_kg")).isBetween(1e23, 1.3e23);
    assertThat(end.evolve(end.plan().settings()).warnings())
        .anyMatch(text -> text.contains("raise until_mass_mearth"));
  }

  @Test
  void theFirstOfARadiusAndAMassStopsTheRun() {
    assertThat(run(QUICK + "until_mass_mearth=none").stopReason()).isEqualTo("radius");
    assertThat(run(QUICK + "until_mass_mearth=1e23kg until_radius_km=100").stopReason())
        .isEqualTo("radius");
    assertThat(run(QUICK + "until_mass_mearth=1e18kg until_radius_km=100").stopReason())
        .isEqualTo("mass");
  }

  @Test
  void aLaterSizeLimitReplacesAnEarlierOne() {
    Ensemble first = run(QUICK + "until_radius_km=50");
    Ensemble second =
        first.evolve(first.plan().settings().with(settings("until_mass_mearth=1e19kg")));
    Ensemble third = second.evolve(second.plan().settings().with(settings("until_radius_km=300")));
    assertThat(List.of(second.stopReason(), third.stopReason())).containsExactly("mass", "radius");
  }

  @ParameterizedTest
  @CsvSource({
    "star_mass_msun=2 fragmentation=true, warnings, Set star_luminosity_lsun",
    "star_mass_msun=0.3 drag_law=all_regimes, warnings, Set star_luminosity_lsun",
    "star_luminosity_lsun=10 fragmentation=true, warnings, Set star_mass_msun",
    "star_mass_msun=2, advice, the Sun's luminosity"
  })
  void aStarThatIsHalfTheSunIsNamed(String chosen, String column, String words) {
    assertThat(Analysis.of(run("until_time_yr=10 " + chosen)).summary().cell(0, column))
        .asString()
        .contains(words);
  }

  @Test
  void aStarWithBothValuesGivenIsNot() {
    Settings given =
        settings("until_time_yr=10 star_mass_msun=2 star_luminosity_lsun=1 fragmentation=true");
    assertThat(Analysis.of(run(given), given).summary().rows().get(0).toString())
        .doesNotContain("Sun's");
  }
}
