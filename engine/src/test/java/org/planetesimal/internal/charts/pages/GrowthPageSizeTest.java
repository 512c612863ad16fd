package org.planetesimal.internal.charts.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planetesimal.Analysis;
import org.planetesimal.Batch;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.run.RunTables;
import org.planetesimal.internal.charts.run.SliderSnapshots;
import org.planetesimal.internal.charts.run.SnapshotChart;

class GrowthPageSizeTest {
  /** Every cell of row k holds k + 1 and a long fraction. */
  private static Table table(List<Column> columns, int size) {
    return new Table(
        columns,
        new AbstractList<>() {
          @Override
          public List<Object> get(int row) {
            return Collections.nCopies(columns.size(), row + 1.123456789);
          }

          @Override
          public int size() {
            return size;
          }
        });
  }

  @Test
  void hugeTablesGiveBoundedPageAndOnlyShownSnapshotsAreWorkedOut() {
    List<Integer> asked = new ArrayList<>();
    RunTables huge =
        new RunTables(
            table(Analysis.historyColumns(), 2000),
            table(Analysis.historyColumns(), 20_000),
            row -> {
              asked.add(row);
              return table(Analysis.distributionColumns(), 3000);
            },
            false);
    Table summary = Analysis.of(Ensemble.start(Settings.defaults())).summary();
    String html = new GrowthPage(summary, huge, SliderSnapshots.MOST_SHOWN).page(page -> {}).html();

    assertThat(asked).hasSizeBetween(90, 100).startsWith(0).endsWith(19_999);
    assertThat(html.length()).isLessThan(3_500_000);
    assertThat(html.contains(asked.size() + " of 20000 snapshots")).isTrue();
  }

  @Test
  void chosenTimesSurviveThinning() {
    Table history = table(Analysis.historyColumns(), 5000);
    SliderSnapshots snapshots =
        SliderSnapshots.choose(
            history,
            Set.of(history.number(17, "time_yr"), history.number(4001, "time_yr")),
            SliderSnapshots.MOST_SHOWN);

    assertThat(snapshots.kept()).containsExactly(17, 4001);
    assertThat(snapshots.shown()).contains(0, 17, 4001, 4999).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void theMassCurveBreaksWhereThereAreNoBodies() {
    List<Batch> rows =
        DoubleStream.of(1, 1.2, 1.5, 100)
            .mapToObj(km -> new Batch(km, null, 9, null, null))
            .toList();
    Table batches = Analysis.of(Ensemble.start(Settings.defaults(), rows)).distribution();

    assertThat(SnapshotChart.MASS.curves("", batches, Series.MOST_POINTS))
        .map(piece -> piece.points().size())
        .containsExactly(5, 1);
  }

  @Test
  void thinnedCurveKeepsBothEnds() {
    List<Point> points = IntStream.range(0, 1234).mapToObj(k -> new Point(k, -k)).toList();

    assertThat(Series.of("", points).thinned(Series.MOST_POINTS).points())
        .hasSize(Series.MOST_POINTS)
        .startsWith(points.get(0))
        .endsWith(points.get(1233));
  }
}
