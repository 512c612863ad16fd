package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Settings;
import org.planetesimal.internal.solver.disc.TwoAnnuli.Kind;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/** Which batches may be taken together, and which may collide in place of another. */
class ShortcutsTest {
  @ParameterizedTest
  @CsvSource({
    "1000, 1000, 0.02, true",
    "49, 50, 0.02, false",
    "50, 49, 0.02, false",
    "1000, 1e5, 0.02, false",
    "1000, 1000, 0.058, true",
    "1000, 1000, 0.062, false",
    "1000, 1000, 0.007, true",
    "1000, 1000, 0.006, false"
  })
  void onlyManyBodiesAreProxiesForAsManyOfLikeSpeed(
      double own, double neighbours, double neighbourE, boolean isProxy) {
    TwoAnnuli disc =
        new TwoAnnuli(
            "", List.of(new Kind(own, 1, 0.02)), List.of(new Kind(neighbours, 1, neighbourE)));
    assertThat(disc.neighbourRates(DiscRules.Shortcut.PROXIES).impacts).hasSize(isProxy ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void isolatedBodiesNeitherAreNorHaveProxies(int annulus) {
    List<Kind> bodies = List.of(new Kind(1000, 1, 0.02));
    TwoAnnuli disc = new TwoAnnuli("", bodies, bodies);
    disc.frozen.annuli[annulus].batches.isolatedShare[0] = 0.01;
    assertThat(disc.neighbourRates(DiscRules.Shortcut.PROXIES).impacts).hasSize(1);
  }

  @Test
  void groupsWidenDownwardAndKeepTheMassAndTheStirring() {
    ScaledBatches batches = ladder();
    ScaledBatches groups = grouped(batches).asBatches;
    assertThat(groups.count).isBetween(10, 20);
    assertThat(groups.bodyMassKg[groups.count - 2])
        .isEqualTo(batches.bodyMassKg[batches.count - 2]);
    for (int power = 1; power <= 2; power++) {
      assertThat(moment(groups, power)).isCloseTo(moment(batches, power), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.4, 1, 0, true",
    "1.6, 1, 0, false",
    "0.6, 1, 0, false",
    "1, 1.6, 0, false",
    "1, 1, 1, false"
  })
  void aBatchJoinsOnlyAGroupOfItsSpeedAndIsolation(
      double hotter, double thicker, double isolated, boolean joins) {
    ScaledBatches batches = ladder();
    int second = grouped(batches).first[3] - 2;
    batches.e2[second] *= hotter;
    batches.i2[second] *= thicker;
    batches.isolatedShare[second] = isolated;
    BatchGroups groups = grouped(batches);
    assertThat(
            Arrays.stream(groups.first, 0, groups.asBatches.count)
                .anyMatch(first -> first == second + 1))
        .isEqualTo(!joins);
  }

  private static ScaledBatches ladder() {
    List<Kind> kinds =
        IntStream.range(0, 36).mapToObj(k -> new Kind(100, Math.pow(2, k), 0.02)).toList();
    return new TwoAnnuli("", kinds, kinds).frozen.annuli[0].batches;
  }

  private static BatchGroups grouped(ScaledBatches batches) {
    BatchGroups groups = new BatchGroups(Annulus.of(Settings.defaults()), batches.count, true);
    groups.load(batches);
    return groups;
  }

  private static double moment(ScaledBatches batches, int power) {
    return IntStream.range(0, batches.count)
        .mapToDouble(k -> batches.number[k] * Math.pow(batches.bodyMass[k], power))
        .sum();
  }
}
