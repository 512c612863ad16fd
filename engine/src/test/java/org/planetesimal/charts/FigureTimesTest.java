package org.planetesimal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.charts.FigureTest.LARGE;
import static org.planetesimal.charts.FigureTest.SMALL;
import static org.planetesimal.charts.FigureTest.texts;

import org.junit.jupiter.api.Test;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.charts.Figure.Format;
import org.planetesimal.charts.Figure.Kind;

/** A figure never shows unlike times, or unlike mass schemes, as like. */
class FigureTimesTest {
  private static final String SHORT = "radius_km=8 until_time_yr=1e5 ";
  private static final Ensemble PAPER = run(SHORT);
  private static final Ensemble TURBULENT = run(SHORT + "turbulence_gamma=1e-5");

  @Test
  void aSnapshotAtAnotherTimeIsNamedAndWarnedOf() throws Exception {
    Figure figure = Figure.of(Kind.SIZES, "a", SMALL).and("b", LARGE).withTime(2e7);

    String shown = texts(figure).stream().filter(t -> t.startsWith("b (")).findAny().orElseThrow();
    assertThat(texts(figure)).contains("a (20.0 Myr)");
    assertThat(shown).matches("b \\(\\d\\d\\.\\d Myr\\)").doesNotContain("20.0");
    assertThat(figure.warnings())
        .singleElement()
        .asString()
        .contains("'b' at " + shown.substring(3, 11), "add 20 Myr to snapshot_times_yr")
        .doesNotContain("'a'");
    assertThat(Figure.of(Kind.SIZES, "", LARGE).withTime(2e7).warnings()).hasSize(1);
  }

  @Test
  void aTimeWithinAHundredthCountsAsTheSnapshotsEvenPastTheEnd() throws Exception {
    Figure figure = Figure.of(Kind.SIZES, "", SMALL).withTime(4.002e7);
    assertThat(figure.warnings()).isEmpty();
    assertThat(texts(figure)).contains("40.00 Myr");
  }

  @Test
  void aTimeOutsideAnyRunIsRefusedWithItsSpan() {
    Figure both = Figure.of(Kind.SIZES, "a", SMALL).and("b", LARGE);
    assertThatThrownBy(() -> both.withTime(5e7).draw(Format.SVG))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("50 Myr", "'a' lasts from 0 yr to 40 Myr", "until_time_yr");
    Figure late = Figure.of(Kind.SIZES, "", run("start_time_yr=1e9 until_time_yr=1.001e9"));
    assertThatThrownBy(() -> late.withTime(0.999e9).draw(Format.SVG))
        .hasMessageContaining("start the run earlier");
    assertThatThrownBy(() -> late.withTime(1.002e9).draw(Format.SVG))
        .hasMessageContaining("to 1.001 Gyr");
  }

  @Test
  void endsThatDifferAreWarnedOfUnlessOneRadiusStoppedThem() {
    assertThat(Figure.of(Kind.MASS, "a", SMALL).and("b", LARGE).warnings())
        .singleElement()
        .asString()
        .contains("'a' at 40 Myr, 'b' at 60 Myr", "--time");
    Ensemble light = run("radius_km=8 until_radius_km=20");
    Ensemble heavy = run("radius_km=8 until_radius_km=20 mass_mearth=30");
    assertThat(Figure.of(Kind.MASS, "a", light).and("b", heavy).warnings()).isEmpty();
    assertThat(Figure.of(Kind.GROWTH, "a", SMALL).and("b", LARGE).warnings()).isEmpty();
  }

  @Test
  void aSchemeThatAutoSwitchedIsInTheLegendAndAWarning() throws Exception {
    Figure growth = Figure.of(Kind.GROWTH, "calm", PAPER).and("stirred", TURBULENT);
    assertThat(texts(growth)).contains("calm (moving scheme)", "stirred (smooth scheme)");
    assertThat(growth.warnings())
        .singleElement()
        .asString()
        .contains("'calm' is moving, 'stirred' is smooth", "set mass_scheme to smooth");
    assertThat(texts(Figure.of(Kind.SIZES, "calm", PAPER).and("stirred", TURBULENT)))
        .contains("calm (moving scheme, 100 kyr)");
  }

  @Test
  void schemesThatTheUserChoseAreOnlyNamed() throws Exception {
    Ensemble smooth = run(SHORT + "mass_scheme=smooth");
    Figure schemes = Figure.of(Kind.GROWTH, "a", PAPER).and("mass_scheme = smooth", smooth);
    assertThat(texts(schemes)).contains("a (moving scheme)", "mass_scheme = smooth");
    assertThat(schemes.warnings()).isEmpty();

    Ensemble moving = run(SHORT + "mass_scheme=moving mass_mearth=20");
    assertThat(Figure.of(Kind.GROWTH, "a", moving).and("b", smooth).warnings()).isEmpty();
    assertThat(texts(Figure.of(Kind.GROWTH, "a", TURBULENT).and("b", smooth))).contains("a", "b");
  }

  @Test
  void everyStageInWhichBodiesMergedCounts() throws Exception {
    Ensemble switched = PAPER.evolve(settings("turbulence_gamma=1e-5 until_time_yr=2e5"));
    assertThat(texts(Figure.of(Kind.GROWTH, "a", switched).and("b", TURBULENT)))
        .contains("a (moving then smooth scheme)");
    Ensemble stirredOnly = run(SHORT + "constant_mass=true");
    assertThat(texts(Figure.of(Kind.VELOCITY_HISTORY, "a", stirredOnly).and("b", TURBULENT)))
        .contains("a", "b");
  }
}
