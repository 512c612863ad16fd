package org.planetesimal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Column;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.Observations;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.charts.ComparisonPages;
import org.planetesimal.charts.SweepReport;
import org.planetesimal.input.Tables;

/** Models that differ in more than the user varied are not compared as if they were alike. */
class UnlikeModelsTest {
  private static final String BORN =
      "size_distribution=tapered radius_km=10 mass_mearth=0.01 mass_ratio=2 constant_velocity=true until_time_yr=1e3 ";

  private Ranking ranking;
  private String page;

  @Test
  void aRankingShowsEachModelsAgeAndWarnsIfTheyDiffer() {
    rank(sweep(BORN, "until_time_yr", "1e3", "1e6"));
    assertThat(Runs.column(ranking.table(), "median_compared_time_yr"))
        .containsExactlyInAnyOrder(1e3, 1e6);
    assertThat(ranking.warnings())
        .anyMatch(text -> text.contains("from 1 kyr in model 1 to 1 Myr in model 2"));
    assertThat(page).contains("different ages", "Model 2 at 1 Myr");
  }

  @Test
  void aRankingsCurvesHaveTheUsersLabels() {
    rank(
        Sweep.of(Tables.of("label|seed", "born big", 1), settings(BORN), 1)
            .comparedWith(Observations.builtIn()));
    assertThat(page.contains("born big at 1 kyr")).isTrue();
  }

  @Test
  void modelsOfOneAgeAndPopulationGetNoWarning() {
    rank(sweep(BORN, "mass_mearth", "0.01", "0.02"));
    assertThat(ranking.warnings()).isEmpty();
    assertThat(page).doesNotContain("differ in mass_scheme");
  }

  @Test
  void aRankingWarnsOfDifferentPopulations() {
    rank(sweep(BORN, "population", "cold", "hot"));
    assertThat(ranking.warnings()).anyMatch(text -> text.contains("different observed bins"));
  }

  @Test
  void aRankingWarnsOfAnyOfItsBestThatLiesElsewhere() {
    rank(sweep(BORN + "width_au=1", "semi_major_axis_au", "44", "2"));
    assertThat(ranking.warnings())
        .singleElement()
        .asString()
        .startsWith("Model 2:")
        .contains("says nothing about the Kuiper Belt");
  }

  @ParameterizedTest
  @CsvSource({
    "semi_major_axis_au=1 width_au=0.1, says nothing about",
    "semi_major_axis_au=100, says nothing about",
    "semi_major_axis_au=20, says nothing about",
    "inner_edge_au=5 outer_edge_au=50 annuli=6, most bodies lie outside",
    "inner_edge_au=15 outer_edge_au=36, most bodies lie outside",
    "star_mass_msun=2, no model of the Kuiper Belt",
    "semi_major_axis_au=20 population=hot,",
    "inner_edge_au=5 outer_edge_au=50 annuli=6 compare_from_au=40,",
    "semi_major_axis_au=35,"
  })
  void aModelOfAnotherPlaceIsNoFit(String place, String words) {
    Settings model = settings(BORN + "mass_mearth=1 " + place);
    List<String> warnings =
        Comparison.of(Ensemble.start(model), Observations.builtIn(), model).warnings();
    if (words == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(words);
    }
  }

  @Test
  void aTimeAfterTheRunsEndIsBlamedOnItsLimits() {
    Settings model = settings(BORN + "mass_mearth=1 compare_time_yr=4Gyr");
    assertThat(Comparison.of(run(model), Observations.builtIn(), model).warnings())
        .singleElement()
        .asString()
        .contains("ends at 1 kyr", "until_time_yr");
  }

  @Test
  void aSweepSaysWhenAutoGivesItsRowsDifferentSchemes() {
    Sweep sweep = sweep(BORN, "collision_rate", "spaute", "inaba", "inaba");
    assertThat(sweep.warnings())
        .singleElement()
        .asString()
        .contains("moving scheme runs in row 1, and the smooth one in row 2 and 1 more");
    rank(sweep);
    assertThat(page).contains("differ in mass_scheme");
    assertThat(sweep(BORN + "mass_scheme=smooth", "collision_rate", "spaute", "inaba").warnings())
        .isEmpty();
    assertThat(sweep(BORN, "mass_scheme", "moving", "smooth").warnings()).isEmpty();
  }

  private static Sweep sweep(String base, String column, String... values) {
    Table models =
        new Table(
            List.of(new Column(column, Column.Type.TEXT, "")),
            Stream.of(values).map(List::<Object>of).toList());
    return Sweep.of(models, settings(base), 1).comparedWith(Observations.builtIn());
  }

  private void rank(Sweep sweep) {
    ranking = sweep.ranking();
    SweepReport report = new SweepReport(sweep.statisticsColumns());
    var statistics =
        sweep.statistics(
            row -> {
              ranking.add(row);
              report.add(row);
            });
    sweep.run(1, (summary, history) -> statistics.accept(summary));
    page = ComparisonPages.sweep(report, ranking);
  }
}
