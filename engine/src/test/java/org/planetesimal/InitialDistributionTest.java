package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.lastSnapshot;
import static org.planetesimal.Runs.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitialDistributionTest {
  private static final double TEN_EARTHS_KG = 5.9722e25;

  @Test
  void oneSizeHasThePapersNumberAndSpeeds() {
    Ensemble start = Ensemble.start(settings("radius_km=8"));
    assertThat(lastSnapshot(start, "number")[0]).isCloseTo(1.87e10, withinPercentage(1));
    assertThat(lastSnapshot(start, "h_m_s")[0]).isCloseTo(4.0, withinPercentage(1));
    assertThat(lastSnapshot(start, "v_m_s")[0]).isCloseTo(2.1, withinPercentage(2));
  }

  @Test
  void slopeThreeGivesEqualMassPerBatchBetweenBothRadii() {
    Ensemble start = Ensemble.start(settings("size_distribution=power_law"));
    double[] massesKg = lastSnapshot(start, "batch_mass_kg");
    double[] radiiKm = lastSnapshot(start, "radius_km");
    for (double massKg : massesKg) {
      assertThat(massKg).isCloseTo(TEN_EARTHS_KG / massesKg.length, withinPercentage(0.01));
    }
    assertThat(radiiKm[0]).isCloseTo(0.8, withinPercentage(1e-9));
    assertThat(radiiKm[radiiKm.length - 1]).isCloseTo(8, withinPercentage(1e-9));
  }

  @Test
  void aPowerLawKeepsItsMassWhenFewBodiesAreLarge() {
    Ensemble start =
        Ensemble.start(settings("size_distribution=power_law size_slope=2 max_radius_km=9000"));
    assertThat(Arrays.stream(lastSnapshot(start, "batch_mass_kg")).sum())
        .isCloseTo(TEN_EARTHS_KG, withinPercentage(0.001));
  }

  @Test
  void anExponentialHasTheMomentsOfItsFormula() {
    Ensemble start = Ensemble.start(settings("size_distribution=exponential mass_ratio=1.05"));
    double[] number = lastSnapshot(start, "number");
    double[] massKg = lastSnapshot(start, "mass_kg");
    double bodies = Arrays.stream(number).sum();
    double meanKg = 4 * Math.PI / 3 * 1500 * 800 * 800 * 800;
    double second =
        IntStream.range(0, number.length).mapToDouble(k -> number[k] * massKg[k] * massKg[k]).sum();
    assertThat(bodies * meanKg).isCloseTo(TEN_EARTHS_KG, withinPercentage(0.001));
    assertThat(second / bodies).isCloseTo(2 * meanKg * meanKg, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed=1", "seed=2 radius_km=8", "seed=3 mass_ratio=2"})
  void aSnapshotGoesBackInBatchForBatch(String pairs) {
    Ensemble grown = Runs.run(pairs);
    double[] massKg = lastSnapshot(grown, "mass_kg");
    double[] number = lastSnapshot(grown, "number");
    double[] e = lastSnapshot(grown, "eccentricity");
    List<Batch> rows =
        IntStream.range(0, e.length)
            .mapToObj(k -> new Batch(null, massKg[k], number[k], e[k], null))
            .toList();
    Ensemble again = Ensemble.start(settings(pairs), rows);
    assertThat(lastSnapshot(again, "number")).containsExactly(number);
    assertThat(lastSnapshot(again, "eccentricity")).containsExactly(e, Offset.offset(1e-17));
  }

  @Test
  void rowsOfOneBinMergeWithTheirEnergy() {
    Ensemble start =
        Ensemble.start(
            Settings.defaults(),
            List.of(new Batch(1.0, null, 300, 0.001, 0.0), new Batch(1.0, null, 100, 0.003, 0.0)));
    assertThat(lastSnapshot(start, "number")).containsExactly(400);
    assertThat(lastSnapshot(start, "eccentricity")[0])
        .isCloseTo(Math.sqrt(3e-6), withinPercentage(1e-9));
  }

  @Test
  void tablesWithoutBodiesAreRefused() {
    assertThatThrownBy(
            () ->
                Ensemble.start(Settings.defaults(), List.of(new Batch(1.0, null, 0.2, null, null))))
        .hasMessageContaining("no bodies");
    assertThatThrownBy(() -> Ensemble.start(settings("size_distribution=table")))
        .hasMessageContaining("no batches were given");
    assertThatThrownBy(() -> new Batch(1.0, null, -1, null, null))
        .hasMessageContaining("number is '-1'");
  }
}
