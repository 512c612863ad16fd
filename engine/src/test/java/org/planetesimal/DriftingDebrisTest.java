package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;

/** Debris that crosses an annulus within a step. */
class DriftingDebrisTest {
  private static final String DISC =
      "inner_edge_au=30 outer_edge_au=35 annuli=3 mass_mearth=6 mass_ratio=2 eccentricity=0.02"
          + " fragmentation=true drag_law=all_regimes snapshots_per_decade=0 ";

  @Test
  void snapshotsHoldItsSteadyStockWhateverTheStep() throws IOException {
    String model = DISC + "until_time_yr=3e6 snapshot_times_yr=3e5,1e6,2e6 accuracy=";
    Ensemble quick = run(model + 0.02);
    Ensemble slow = run(model + 0.003);
    for (int at = 0; at < 4; at++) {
      assertThat(underTwoMetresKg(quick, at))
          .as("snapshot %d", at)
          .isCloseTo(underTwoMetresKg(slow, at), withinPercentage(15));
    }
    DiscSoundnessTest.assertSound(quick);
  }

  @Test
  void soDoesTheEndOfAStageWhoseLastRoundIsVeryShort() {
    Settings longer = Runs.settings(DISC + "until_time_yr=2e6");
    List<Double> roundsYr = new ArrayList<>();
    Ensemble.start(longer).evolve(longer, (share, timeYr, radiusKm) -> roundsYr.add(timeYr));
    for (int back = 4; back < 8; back++) {
      String ending = DISC + "until_time_yr=" + (roundsYr.get(roundsYr.size() - back) + 10);
      assertThat(underTwoMetresKg(run(ending), 0))
          .isCloseTo(underTwoMetresKg(run(ending + " accuracy=0.003"), 0), withinPercentage(15));
    }
  }

  @Test
  void anEmptyAnnulusTakesItUp() throws IOException {
    Ensemble disc =
        run(
            DISC + "gas_density_g_cm3=1e-13 until_time_yr=1e4",
            new Batch(0.001, null, 1e12, null, null, null, null, 0, 34.5),
            new Batch(100.0, null, 10, null, null, null, null, 0, 34.5));
    assertThat(disc.stages().get(0).end().annuli())
        .allMatch(one -> one.batches().totalNumber() > 1e8);
    DiscSoundnessTest.assertSound(disc);
  }

  private static double underTwoMetresKg(Ensemble disc, int snapshot) {
    double mostKg = disc.origin().annuli().get(0).bodyMassKg(0.002);
    double sumKg = 0;
    for (AnnulusState annulus : disc.stages().get(0).snapshots().get(snapshot).annuli()) {
      Batches batches = annulus.batches();
      for (int batch = 0; batch < batches.size() && batches.bodyMassKg(batch) < mostKg; batch++) {
        sumKg += batches.massKg()[batch];
      }
    }
    return sumKg;
  }
}
