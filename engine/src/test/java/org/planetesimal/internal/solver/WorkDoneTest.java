package org.planetesimal.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Plan;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.disc.CoupledAnnuli;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Origin;

class WorkDoneTest {
  /** The aim is 20 points. With only a time limit this small disc misses it, by 3. */
  @ParameterizedTest
  @CsvSource({
    "seed=1, 0.2",
    "until_annuli=all until_radius_km=300, 0.2",
    "until_radius_km=none until_time_yr=1e9, 0.23"
  })
  void aDiscsProgressStaysNearItsWork(String stop, double most) {
    Settings model = settings("preset=outer_disc annuli=4 mass_ratio=2 accuracy=0.06 " + stop);
    Origin origin = new InitialBatches(Plan.start(model).settings()).fromSettings();
    DiscRules rules = DiscPhysics.rules(origin, model, 0);
    CoupledAnnuli disc = new CoupledAnnuli(origin, origin.state(), rules);
    WorkDone estimate = new WorkDone(disc.runs(), rules, 0);
    List<Double> shares = new ArrayList<>();
    List<Double> work = new ArrayList<>();
    while (rules.stopRule().at(disc.timeYr(), disc.runs()) == null) {
      disc.planRound(Double.POSITIVE_INFINITY);
      disc.advance(() -> {});
      shares.add(estimate.at(disc.timeYr()));
      work.add(disc.runs().stream().mapToDouble(AnnulusRun::work).sum());
    }
    double all = work.get(work.size() - 1);
    double worst =
        IntStream.range(0, work.size())
            .mapToDouble(at -> Math.abs(shares.get(at) - work.get(at) / all))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(most);
    assertThat(shares).isSorted().endsWith(1.0);
  }
}
