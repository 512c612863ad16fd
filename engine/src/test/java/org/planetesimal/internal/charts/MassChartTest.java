package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Analysis;
import org.planetesimal.Runs;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.run.SnapshotChart;
import org.planetesimal.internal.charts.run.SnapshotRows;

/** The mass chart of the default run, whose batches clump. */
class MassChartTest {
  private static final Analysis RUN = Analysis.of(Runs.run(""));
  private static final SnapshotRows SNAPSHOTS = new SnapshotRows(RUN.distribution());
  private static final int LAST = RUN.history(List.of()).rows().size() - 1;

  private static double areaEarths(List<Point> curve) {
    if (curve.size() == 1) {
      return curve.get(0).y() * Math.log10(1.4) / 3;
    }
    double area = 0;
    for (int next = 1; next < curve.size(); next++) {
      Point a = curve.get(next - 1);
      Point b = curve.get(next);
      area += (a.y() + b.y()) / 2 * Math.log10(b.x() / a.x());
    }
    return area;
  }

  @ParameterizedTest
  @ValueSource(ints = {Series.MOST_POINTS, 12})
  void itsAreaIsTheMassHoweverFewPointsItMayHave(int mostPoints) {
    for (int snapshot = 0; snapshot <= LAST; snapshot++) {
      Table batches = SNAPSHOTS.of(snapshot);
      double massKg = Arrays.stream(Runs.column(batches, "batch_mass_kg")).sum();
      List<Series> curves = SnapshotChart.MASS.curves("", batches, mostPoints);

      assertThat(curves.stream().mapToDouble(curve -> areaEarths(curve.points())).sum())
          .isCloseTo(massKg / Constants.EARTH_KG, withinPercentage(1e-9));
      assertThat(curves.get(0).points()).hasSizeLessThanOrEqualTo(mostPoints + 4);
    }
  }

  /** There N(>r) ∝ r⁻³, while neighbouring batches differ a thousandfold. */
  @Test
  void itIsLevelAmongTheLargeBodies() {
    List<Point> large =
        SnapshotChart.MASS
            .curves("", SNAPSHOTS.of(LAST), Series.MOST_POINTS)
            .get(0)
            .points()
            .stream()
            .filter(point -> point.x() > 40 && point.x() < 700)
            .toList();
    assertThat(large).hasSizeGreaterThan(4).allMatch(point -> point.y() > 0.1 && point.y() < 0.25);
  }

  @Test
  void aSteepTailKeepsEveryBatch() {
    Table early = SNAPSHOTS.of(2);
    assertThat(SnapshotChart.MASS.curves("", early, Series.MOST_POINTS).get(0).points())
        .hasSize(early.rows().size() + 1);
  }
}
