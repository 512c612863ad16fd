package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planetesimal.Runs.settings;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.start.InitialBatches;

class RoundControlTest {
  private static RoundControl rounds(int annuli, double accuracy) {
    Settings settings = settings("until_time_yr=1e4 accuracy=" + accuracy);
    return new RoundControl(
        annuli, Physics.rules(new InitialBatches(settings).fromSettings(), settings, 0));
  }

  @Test
  void aRoundIsAStepOfTheFastestQuarter() {
    assertThat(rounds(5, 0.02).plan(0, new double[] {10, 12, 14, 16, 18})).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({"0.002, 30", "0.02, 30", "0.03, 20", "0.2, 10"})
  void neighboursAreHeldForAtMostThreeStepsOrSixPerCent(double accuracy, double endYr) {
    double[] wantedYr = new double[13];
    Arrays.fill(wantedYr, 1000);
    wantedYr[0] = 10;
    assertThat(rounds(13, accuracy).plan(0, wantedYr)).isCloseTo(endYr, within(1e-9));
  }

  @Test
  void aSlowAnnulusWaitsButStaysWithinTwiceTheStepsOfEitherNeighbour() {
    RoundControl rounds = rounds(3, 0.02);
    assertThat(rounds.plan(100, new double[] {1000, 10, 1000})).isEqualTo(110);
    for (int slow : new int[] {0, 2}) {
      // It would rather stretch its step a little than take it a round early.
      assertThat(rounds.isDue(slow, 97)).isFalse();
      assertThat(rounds.isDue(slow, 90)).isTrue();
    }
  }

  @Test
  void allAnnuliTakeTheLastRound() {
    RoundControl rounds = rounds(2, 0.02);
    assertThat(rounds.plan(9995, new double[] {10, 1000})).isEqualTo(1e4);
    assertThat(rounds.isDue(1, 9995)).isTrue();
  }
}
