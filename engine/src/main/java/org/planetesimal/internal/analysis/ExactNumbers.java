package org.planetesimal.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.exact.ExactSolution;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;

/** The exact solution, summed over the bins of a snapshot's batches; NaN where there is none. */
final class ExactNumbers {
  final double[] inBin;
  final double[] cumulative;

  ExactNumbers(Snapshot snapshot) {
    inBin = new double[snapshot.batches().size()];
    Arrays.fill(inBin, Double.NaN);
    cumulative = inBin.clone();
    solution(snapshot.region.run(), snapshot.moment)
        .ifPresent(solution -> fill(solution, snapshot));
  }

  /** There is one only while every stage so far has had the same kernel and has lost nothing. */
  private static Optional<ExactSolution> solution(Run run, Moment moment) {
    if (run.origin.annuli().size() > 1) {
      return Optional.empty();
    }
    Settings now = moment.settings;
    List<Setting> kernel = List.of(Setting.COLLISION_RATE, Setting.KERNEL_TIME_YR);
    for (Settings stage : run.stageSettings.subList(0, moment.stage)) {
      if (stage.isOn(Setting.CONSTANT_MASS)
          || Physics.acts(stage, Setting.GAS_DRAG)
          || Physics.fragments(stage)
          || kernel.stream().anyMatch(setting -> !stage.text(setting).equals(now.text(setting)))) {
        return Optional.empty();
      }
    }
    double elapsedYr = moment.state.timeYr() - run.origin.state().timeYr();
    double eta = elapsedYr / now.number(Setting.KERNEL_TIME_YR);
    return ExactSolution.of(
        InitialBatches.shape(now),
        Choices.of(CollisionLaw.class, now.text(Setting.COLLISION_RATE)),
        eta);
  }

  private void fill(ExactSolution solution, Snapshot snapshot) {
    MassGrid grid = snapshot.moment.origin.grid();
    Batches initial = snapshot.moment.origin.state().batches();
    double bodies = initial.totalNumber();
    double unitKg = initial.totalMassKg() / bodies;
    double above = 0;
    double countedFrom = bodies;
    for (int batch = inBin.length - 1; batch >= 0; batch--) {
      int index = snapshot.batches().index()[batch];
      double low = index == 0 ? 0 : grid.upperEdgeKg(index - 1) / unitKg;
      double high = grid.upperEdgeKg(index) / unitKg;
      inBin[batch] = bodies * solution.moment(0, low, high);
      double heavier = bodies * solution.moment(0, high, Math.max(high, countedFrom));
      boolean spread = snapshot.bins().relativeSpread(batch) > 0;
      double mean = snapshot.batches().bodyMassKg(batch) / unitKg;
      double own = spread ? bodies * solution.moment(0, mean, high) : inBin[batch];
      cumulative[batch] = above + (own + heavier);
      above += inBin[batch] + heavier;
      countedFrom = low;
    }
  }
}
