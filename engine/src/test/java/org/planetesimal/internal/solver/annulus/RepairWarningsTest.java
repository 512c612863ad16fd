package org.planetesimal.internal.solver.annulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.summary;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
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

  /** Without ghosts fine debris piles up, and the cascade's passes cannot keep up with it. */
  @Test
  void aRunWhoseCascadeDoesNotSettleSaysSo() {
    Ensemble strained =
        run(
            "fragmentation=true gas_drag=false until_radius_km=1e5 until_time_yr=3e8 min_radius_km=1e-8 mass_ratio=2 ejecta_law=kenyon_bromley");
    assertThat(strained.warnings())
        .anyMatch(text -> text.contains("rescaled, clipped or forgave"))
        .anyMatch(text -> text.contains("gave up"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "physics=modern", "fragmentation=true gas_drag=false mass_ratio=2"})
  void anOrdinaryRunNeedsLittleRepair(String pairs) {
    Ensemble grown = run(pairs);
    Repairs repairs = Runs.repairs(grown);
    double startKg = summary(grown, "initial_mass_kg");
    assertThat(repairs.massKg(Repair.ENERGY_RESCALED) / startKg).isPositive().isLessThan(0.05);
    assertThat(repairs.massKg(Repair.ENERGY_CLIPPED) / startKg).isLessThan(1e-3);
    assertThat(repairs.massKg(Repair.BODIES_LACKING) / startKg).isLessThan(1e-4);
  }
}
