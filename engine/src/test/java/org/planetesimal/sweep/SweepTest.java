package org.planetesimal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.Tables;

class SweepTest {
  private static final Settings SHORT =
      Settings.defaults().with(Setting.RADIUS_KM, 8).with(Setting.UNTIL_RADIUS_KM, 20);
  private static final Table GRID =
      Tables.of("label|Mass (Mearth)|seed", "a", 10, 5L, "b", 30.0, null, "c", "100", "1");

  private record Results(Table summary, Table history) {}

  @Test
  void aRowIsTheSingleRunOfItsSettingsAndSeed() {
    Results results = run(Sweep.of(GRID, SHORT, 2), 2);
    Settings settings = SHORT.with(Setting.MASS_MEARTH, 10).with(Setting.SEED, 6);
    Analysis single = Analysis.of(Ensemble.start(settings).evolve(settings));

    List<@Nullable Object> row = results.summary().rows().get(1);
    assertThat(row.subList(0, 4)).containsExactly(1L, 2L, "a", null);
    assertThat(row.subList(4, row.size())).isEqualTo(single.summary().rows().get(0));
    assertThat(
            results.history().rows().stream()
                .filter(cells -> cells.subList(0, 4).equals(List.of(1L, 2L, "a", 6L)))
                .map(cells -> cells.subList(4, cells.size())))
        .containsExactlyElementsOf(single.history().rows());
  }

  /** Release 0.1.0 passed all of these through. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "material",
        "strength",
        "luminosity",
        "albedo",
        "population",
        "coupling",
        "edges",
        "a_min",
        "q_s"
      })
  void aColumnNamedLikeAnUnusedFeatureStaysTheUsersOwn(String name) {
    Table summary = run(Sweep.of(Tables.of("seed|" + name, 1, 3), SHORT, 1), 1).summary();
    assertThat(summary.cell(0, "error")).isNull();
    assertThat(summary.cell(0, name)).isEqualTo(3);
    assertThat(summary.columns()).extracting(Column::name).doesNotHaveDuplicates();
    assertThat(summary.rows().get(0)).hasSameSizeAs(summary.columns());
  }

  @Test
  void materialIsASettingWhereBodiesBreak() {
    Table grid = Tables.of("seed|material", 1, "granite");
    assertThat(Sweep.of(grid, SHORT, 1).warnings())
        .anyMatch(note -> note.contains("'material' has no effect, as fragmentation is off"));
    Table summary = run(Sweep.of(grid, SHORT.with(Setting.FRAGMENTATION, true), 1), 1).summary();
    assertThat(summary.cell(0, "error")).asString().contains("material is 'granite'");
  }

  @Test
  void resultsDoNotDependOnThreadsShardsOrRestarts() {
    Sweep sweep = Sweep.of(GRID, SHORT, 7);
    Results whole = run(sweep, 1);
    assertThat(run(sweep, 5)).isEqualTo(whole);

    List<List<@Nullable Object>> rows = whole.summary().rows();
    Sweep rest = sweep.shard(3, 4).after(2);
    assertThat(rest.runCount()).isEqualTo(3);
    assertThat(run(rest, 2).summary().rows())
        .containsExactly(rows.get(10), rows.get(14), rows.get(18));
    assertThat(sweep.shard(22, 30).runCount()).isZero();
  }

  @Test
  void aBadRowIsReportedInItsRowAndCostsNoOther() {
    Table grid = Tables.of("width_au|seed", "wide", 1, 6, 2, 500, 3);
    Table summary = run(Sweep.of(grid, SHORT, 1), 2).summary();
    assertThat(summary.cell(0, "error")).asString().startsWith("Row 1, column 'width_au'");
    assertThat(summary.cell(1, "stop_reason")).isEqualTo("radius");
    assertThat(summary.cell(2, "error")).asString().startsWith("Row 3: ").contains("width_au");
    assertThat(summary.cell(2, "width_au")).isEqualTo(500.0);
    assertThat(summary.cell(2, "time_yr")).isNull();
  }

  @Test
  void warnsOfCellsWithoutEffectAndOfItsOwnSettingsOnlyIfNoRowUsesThem() {
    Table grid = Tables.of("size_slope|physics|inclination", 2, "modern", 0.001, 4, "kl98", null);
    Settings base = SHORT.with(Setting.DAMPING_FACTOR, 2).with(Setting.KERNEL_TIME_YR, 5);
    Sweep sweep = Sweep.of(grid, base.with(Setting.SIZE_SLOPE, 1), 1);
    assertThat(sweep.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("'inclination' has no unit"),
            warning -> assertThat(warning).contains("size_slope is '1'", "the rows set it"),
            warning -> assertThat(warning).startsWith("kernel_time_yr is '5'"),
            warning -> assertThat(warning).contains("Row 1: size_slope is '2'", "2 rows"),
            warning -> assertThat(warning).startsWith("With mass_scheme auto"));
    Table summary = run(sweep, 1).summary();
    assertThat(summary.cell(0, "warnings")).asString().contains("damping_factor");
    assertThat(summary.cell(1, "warnings")).asString().doesNotContain("damping_factor");
  }

  @Test
  void aPassedColumnNeverHidesAResult() {
    Sweep sweep = Sweep.of(Tables.of("seed|time_yr|error|runs|x|x"), SHORT, 1);
    assertThat(sweep.summaryColumns())
        .extracting(Column::name)
        .doesNotHaveDuplicates()
        .contains("input_time_yr", "input_error", "input_runs", "x", "input_x");
    assertThat(run(sweep, 1).summary().rows()).isEmpty();
  }

  @Test
  void aMedianCountsATimeNotReachedAsLaterThanAll() {
    Sweep sweep = Sweep.of(Tables.of("seed", 1), SHORT, 5);
    Table statistics = new Table(sweep.statisticsColumns(), new ArrayList<>());
    Consumer<List<@Nullable Object>> gather = sweep.statistics(statistics.rows()::add);
    Table names = new Table(sweep.summaryColumns(), List.of());
    for (Double value : new Double[] {4.0, null, 1.0, 2.0, -1.0}) {
      Object[] row = new Object[names.columns().size()];
      if (value != null && value < 0) {
        row[names.indexOf("error")] = "failed";
      } else {
        row[names.indexOf("time_to_50km_yr")] = value;
        row[names.indexOf("slope_small")] = value;
        row[names.indexOf("stop_reason")] = value == null ? "time" : "radius";
      }
      gather.accept(Arrays.asList(row));
    }
    assertThat(statistics.rows()).hasSize(1);
    assertThat(statistics.cell(0, "runs")).isEqualTo(4L);
    assertThat(statistics.cell(0, "error")).isEqualTo("failed");
    assertThat(statistics.cell(0, "median_time_to_50km_yr")).isEqualTo(3.0);
    assertThat(statistics.cell(0, "min_time_to_50km_yr")).isEqualTo(1.0);
    assertThat(statistics.cell(0, "max_time_to_50km_yr")).isNull();
    assertThat(statistics.cell(0, "median_slope_small")).isEqualTo(2.0);
    assertThat(statistics.cell(0, "max_slope_small")).isEqualTo(4.0);
    assertThat(statistics.cell(0, "commonest_stop_reason")).isEqualTo("radius");
    assertThat(statistics.cell(0, "commonest_stop_reason_runs")).isEqualTo(3L);
  }

  @Test
  @Timeout(60)
  void cancellingEndsRunsThatAreUnderWay() throws InterruptedException {
    Sweep endless =
        Sweep.of(Tables.of("mass_ratio|accuracy", 1.01, 1e-4), Settings.defaults(), 10_000);
    Sweep.Listener cancelling =
        new Sweep.Listener() {
          @Override
          public void finished(List<Object> summary, List<List<Object>> history) {}

          @Override
          public void progress(long done) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> endless.run(2, cancelling)).isInstanceOf(CancellationException.class);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("planetesimal-sweep")) {
        thread.join();
      }
    }
  }

  private static Results run(Sweep sweep, int threads) {
    Table summary = new Table(sweep.summaryColumns(), new ArrayList<>());
    Table history = new Table(sweep.historyColumns(), new ArrayList<>());
    sweep.run(
        threads,
        (row, rows) -> {
          summary.rows().add(row);
          history.rows().addAll(rows);
        });
    return new Results(summary, history);
  }
}
