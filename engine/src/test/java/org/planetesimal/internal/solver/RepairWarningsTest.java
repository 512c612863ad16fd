package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

class RepairWarningsTest {
  @ParameterizedTest
  @CsvSource({
    "CASCADE_RESCALED, 1, 0.0009, ''",
    "CASCADE_RESCALED, 1, 0.0014, 0.14% of the mass",
    "EROSION_CLIPPED, 1, 0.002, 0.2% of the mass",
    "DEBT_FORGIVEN, 1, 0.002, 0.2% of the mass",
    "BODIES_LACKING, 1, 0.019, ''",
    "BODIES_LACKING, 1, 0.03, 3% of the mass",
    "ENERGY_CLIPPED, 1, 0.09, ''",
    "ENERGY_CLIPPED, 1, 0.2, 20% of the random energy",
    "BALANCE_UNSETTLED, 5, 0, ''",
    "BALANCE_UNSETTLED, 6, 0, gave up 6 times in 100 steps"
  })
  void onlyRepairsThatCouldShowAreWarnedOf(Repair kind, int times, double share, String words) {
    Repairs repairs = new Repairs();
    repairs.add(kind, times, share);
    assertThat(RepairWarnings.of(repairs, 1, 100))
        .hasSize(words.isEmpty() ? 0 : 1)
        .allMatch(warning -> warning.contains(words));
  }
}
