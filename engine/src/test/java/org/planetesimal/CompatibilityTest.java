package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.Release;

/** Ensembles saved by earlier releases. Add a file for each format version; never replace one. */
class CompatibilityTest {
  @Test
  void formatOneOpensWholeAndGoesOn() throws IOException {
    Ensemble saved = open("format-1.ensemble");
    assertThat(saved.plan().stageCount()).isEqualTo(2);
    assertThat(saved.timeYr()).isEqualTo(1.632434331362759e8);
    assertThat(saved.largestRadiusKm()).isEqualTo(611.8939863883866);
    assertThat(saved.lostMassKg()).containsEntry("gas_drag", 4.771930141147783e22);

    Analysis analysis = Analysis.of(saved);
    Table summary = analysis.summary();
    assertThat(summary.cell(0, "stop_reason")).isEqualTo("radius");
    assertThat(summary.cell(0, "seed")).isEqualTo(7L);
    assertThat(summary.cell(0, "velocity_rates")).isEqualTo("ohtsuki");
    assertThat(summary.cell(0, "steps")).isEqualTo(498L);
    assertThat(summary.cell(0, "time_to_100km_yr")).isEqualTo(5.166594669247816e7);
    assertThat(analysis.history().rows()).hasSize(7);
    assertThat(analysis.history().cell(6, "total_number")).isEqualTo(4.903261618e9);
    assertThat(analysis.history().cell(6, "h_largest_m_s")).isEqualTo(1.0499503529289504);
    assertThat(analysis.history().cell(6, "v_largest_m_s")).isEqualTo(0.3527170962051895);
    assertThat(analysis.distribution().rows()).hasSize(134);

    Ensemble continued = saved.evolve(saved.plan().settings().with(Setting.UNTIL_RADIUS_KM, 700));
    assertThat(continued.largestRadiusKm()).isGreaterThanOrEqualTo(700);
    assertThat(Runs.summary(continued, "mass_error")).isLessThan(1e-12);
  }

  /**
   * Saved before there were discs, fragments and turbulence, whose defaults must change nothing.
   */
  @Test
  void aSmoothRunOfFormatOneIsRepeatedBitForBit() throws IOException {
    Ensemble saved = open("format-1-smooth.ensemble");
    assertThat(saved.timeYr()).isEqualTo(4.817461367925954e7);
    assertThat(saved.lostMassKg()).containsOnly(entry("gas_drag", 3.9577274701657566e23));
    assertIsRepeated(saved);
  }

  @Test
  void formatTwoOpensWholeAndGoesOn() throws IOException {
    Ensemble saved = open("format-2.ensemble");
    assertThat(saved.timeYr()).isEqualTo(1e7);
    assertThat(saved.lostMassKg())
        .containsOnly(entry("dust", 3.252459492403733e23), entry("gas_drag", 7.606346079972218e22));
    Table annuli = Analysis.of(saved).annuli();
    assertThat(Runs.column(annuli, "r_max_km"))
        .containsExactly(100.36830149138716, 100.294976715033, 100.23982806715402);
    assertThat(Runs.column(annuli, "inner_au"))
        .containsExactly(new double[] {30, 33.0193, 36.3424}, within(1e-4));
    assertThat(Analysis.of(saved).distribution().rows()).hasSize(40);

    Ensemble continued = saved.evolve(saved.plan().settings().with(Setting.UNTIL_TIME_YR, 1.1e7));
    assertThat(continued.timeYr()).isEqualTo(1.1e7);
    assertThat(Runs.summary(continued, "mass_error")).isLessThan(1e-12);
  }

  @Test
  void aFragmentingRunOfRelease020OpensWholeAndGoesOn() throws IOException {
    Ensemble saved = open("0.2.0-fragmenting.ensemble");
    assertThat(saved.timeYr()).isEqualTo(5e6);
    assertThat(saved.largestRadiusKm()).isEqualTo(2.2868419226057988);
    assertThat(saved.lostMassKg()).containsEntry("dust", 7.673044384536439e21);
    assertThat(Analysis.of(saved).history().rows()).hasSize(8);
    assertThat(Analysis.of(saved).distribution().rows()).hasSize(226);

    Ensemble continued = saved.evolve(saved.plan().settings().with(Setting.UNTIL_TIME_YR, 6e6));
    assertThat(continued.timeYr()).isEqualTo(6e6);
    assertThat(Runs.summary(continued, "mass_error")).isLessThan(1e-12);
  }

  @Test
  void aCoupledDiscOfRelease020OpensWholeAndGoesOn() throws IOException {
    Ensemble saved = open("0.2.0-disc.ensemble");
    assertThat(saved.timeYr()).isEqualTo(4.679967636797313e7);
    assertThat(saved.largestRadiusKm()).isEqualTo(202.59731685255704);
    assertThat(Analysis.of(saved).annuli().rows()).hasSize(3);
    assertThat(Analysis.of(saved).history().rows()).hasSize(15);
    assertThat(Analysis.of(saved).distribution().rows()).hasSize(106);

    Ensemble continued = saved.evolve(saved.plan().settings().with(Setting.UNTIL_RADIUS_KM, 250));
    assertThat(continued.largestRadiusKm()).isGreaterThanOrEqualTo(250);
    assertThat(Runs.summary(continued, "mass_error")).isLessThan(1e-12);
  }

  @Test
  void thePapersModelGivesWhatRelease020GaveBitForBit() throws IOException {
    Ensemble saved = open("0.2.0-paper.ensemble");
    assertThat(saved.timeYr()).isEqualTo(5.5914560911901586e7);
    assertThat(saved.warnings()).isEmpty();
    assertIsRepeated(saved);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2.0-fragmenting, Inaba's collision rate at high speeds; the erosion of the largest bodies; the drag on small bodies.",
    "0.2.0-disc, how annuli stir one another and pass debris on.",
    "format-2, the erosion of the largest bodies; how annuli stir one another and pass debris on.",
    "format-1-smooth, Inaba's collision rate at high speeds."
  })
  void whatAFaultyFormulaGaveSaysSoUntilItIsRunAgain(String fixture, String faults)
      throws IOException {
    Ensemble saved = open(fixture + ".ensemble");
    Settings settings = saved.plan().settings();
    Ensemble continued = saved.evolve(settings.with(Setting.UNTIL_TIME_YR, saved.timeYr() + 1));
    for (Ensemble old : List.of(saved, Runs.load(Runs.bytes(continued)))) {
      assertThat(old.warnings().get(0)).contains("should be run again").endsWith(": " + faults);
      assertThat(Analysis.of(old).summary().cell(0, "warnings")).asString().contains("run again");
    }
    Ensemble again = Runs.run(settings.with(Setting.UNTIL_TIME_YR, 1e5));
    assertThat(Runs.load(Runs.bytes(again)).warnings())
        .noneMatch(text -> text.contains("run again"));
  }

  @Test
  void theEngineKnowsItsRelease() {
    assertThat(Release.VERSION).isEqualTo(System.getProperty("planetesimal.release"));
  }

  private static void assertIsRepeated(Ensemble saved) {
    Analysis then = Analysis.of(saved);
    Analysis now = Analysis.of(Runs.run(saved.plan().settings()));
    assertThat(now.distribution()).isEqualTo(then.distribution());
    assertThat(now.history()).isEqualTo(then.history());
    assertThat(now.growth()).isEqualTo(then.growth());
  }

  private Ensemble open(String fixture) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(fixture)) {
      return EnsembleFormat.read(in);
    }
  }
}
