package org.planetesimal.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.run;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Analysis;
import org.planetesimal.Runs;
import org.planetesimal.Table;
import org.planetesimal.charts.Figure.Kind;
import org.planetesimal.charts.Pages;

/** A summary has what its kind of run is about, and a page leads with it. */
class FocusTest {
  private static final String RING =
      "semi_major_axis_au=2.7 width_au=1 mass_mearth=0.001 mass_ratio=2 size_distribution=power_law radius_km=1 max_radius_km=300 min_radius_km=0.1 eccentricity=0.1 inclination_rad=0.05 constant_velocity=true fragmentation=true until_time_yr=3e7 ";
  private static final Analysis BELT = Analysis.of(run(RING));
  private static final Analysis PLUTO = Analysis.of(run("radius_km=8 mass_ratio=2"));

  @Test
  void theImpactSpeedIsThatOfTwoOrbits() {
    double keplerMs = 29_784.7 / Math.sqrt(2.7);
    assertThat(BELT.summary().number(0, "impact_speed_m_s"))
        .isCloseTo(keplerMs * Math.sqrt(1.25 * 0.1 * 0.1 + 0.05 * 0.05), withinPercentage(0.1));
  }

  @Test
  void theSummaryHasTheLastAndTheBrightestDust() {
    Table summary = BELT.summary();
    Table history = BELT.history();
    double[] light = Runs.column(history, "fractional_luminosity");
    int peak =
        IntStream.range(0, light.length)
            .boxed()
            .max(Comparator.comparingDouble(row -> light[row]))
            .orElseThrow();
    int last = light.length - 1;
    assertThat(peak).isBetween(1, last - 1);
    assertThat(summary.number(0, "peak_fractional_luminosity")).isEqualTo(light[peak]);
    assertThat(summary.number(0, "peak_dust_time_yr")).isEqualTo(history.number(peak, "time_yr"));
    assertThat(summary.cell(0, "peak_dust_valid")).isEqualTo(history.cell(peak, "dust_valid"));
    for (String column : List.of("fractional_luminosity", "dust_valid", "dust_invalid_reason")) {
      assertThat(summary.cell(0, column)).isEqualTo(history.cell(last, column));
    }
  }

  @Test
  void tooFewSnapshotsGiveNoPeak() {
    Table summary = Analysis.of(run(RING + "snapshots_per_decade=0")).summary();
    assertThat(summary.cell(0, "peak_fractional_luminosity")).isNull();
    assertThat(summary.number(0, "fractional_luminosity"))
        .isEqualTo(BELT.summary().number(0, "fractional_luminosity"));
  }

  @Test
  void aDebrisRingsPageLeadsWithDustAndHasNoPlutos() {
    String page = Pages.growth(BELT);
    assertThat(
            places(
                page,
                "<dt>Dust, of",
                "<dt>At its brightest",
                "<dt>Impact speed",
                "<dt>Largest radius",
                title(Kind.DUST_BRIGHTNESS),
                title(Kind.SIZES)))
        .isSorted()
        .doesNotContain(-1);
    assertThat(places(page, "<td>verdict", "<td>pluto_count", "<td>time_to_", title(Kind.GROWTH)))
        .containsOnly(-1);
  }

  @Test
  void aRingInWhichNothingHasCollidedIsAboutNeitherDustNorGrowth() {
    Focus focus =
        new Focus(
            Analysis.of(run(RING + "size_distribution=single radius_km=100 until_time_yr=1e3"))
                .summary());
    assertThat(List.of(focus.isDebris(), focus.isGrowth())).containsOnly(false);
  }

  @Test
  void aGrowthPageLeadsWithSizesAndGrowth() {
    String page = Pages.growth(PLUTO);
    assertThat(places(page, title(Kind.SIZES), title(Kind.GROWTH), title(Kind.MASS), "<td>verdict"))
        .isSorted()
        .doesNotContain(-1);
    assertThat(places(page, "<td>dust_")).containsOnly(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "until_time_yr=1e3, verdict, true",
    "until_time_yr=1e3 preset=one_au, verdict, false",
    "until_time_yr=1e3 inner_edge_au=5 outer_edge_au=25 annuli=4, verdict, false",
    "until_time_yr=1e8 mass_mearth=1 size_distribution=power_law radius_km=1 max_radius_km=50 eccentricity=0.05 fragmentation=true mass_ratio=2 min_radius_km=0.1 gas_drag=false, verdict, false",
    "until_time_yr=1e3 star_mass_msun=2, pluto_count, false",
    "until_time_yr=1e3 collision_rate=sum, verdict, false",
    "until_time_yr=1e3 constant_mass=true, time_to_500km_yr, false",
    "until_time_yr=1e3 radius_km=100, time_to_100km_yr, false",
    "until_time_yr=1e3 radius_km=100, time_to_500km_yr, true"
  })
  void aResultIsShownOnlyWhereItApplies(String model, String column, boolean shown) {
    assertThat(new Focus(Analysis.of(run(model)).summary()).suits(column)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "fragmentation=true, fragmentation",
    "collision_rate=inaba, the modern collision rate",
    "velocity_rates=ohtsuki, the modern velocity rates",
    "drag_law=all_regimes, the drag law for all sizes",
    "turbulence_gamma=1e-4, turbulence",
    "annuli=2, coupled annuli"
  })
  void aNoteNamesWhatMadeAutoChooseTheSmoothScheme(String model, String cause) {
    assertThat(advice(model)).contains("Because of " + cause + ", mass_scheme auto");
    assertThat(advice(model + " mass_scheme=smooth")).doesNotContain("auto");
  }

  @Test
  void aDiscThatStopsAtItsFirstLargeBodySaysHowToGoOn() {
    String disc =
        "annuli=2 mass_ratio=2 constant_velocity=true until_time_yr=1e9 until_radius_km=2";
    assertThat(advice(disc)).contains("set until_annuli to all");
    assertThat(advice(disc + " until_annuli=all")).doesNotContain("until_annuli");
  }

  private static List<Integer> places(String page, String... parts) {
    return Stream.of(parts).map(page::indexOf).toList();
  }

  private static String advice(String model) {
    return String.valueOf(
        Analysis.of(run("until_time_yr=10 " + model)).summary().cell(0, "advice"));
  }

  private static String title(Kind kind) {
    return "\"title\":\"" + kind.title() + "\"";
  }
}
