package org.planetesimal.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.GrowthPoint;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

/**
 * An ensemble as the tables see it.
 *
 * @param stageSettings for each stage, its settings together with the initial ones
 */
public record Run(
    Origin origin,
    Settings initial,
    List<Settings> stageSettings,
    List<StageResult> stages,
    String stopReason,
    List<String> warnings) {

  State end() {
    return stages.isEmpty() ? origin.state() : stages.get(stages.size() - 1).end();
  }

  /** Returns all snapshots, the initial one first. No two share a time or a label. */
  List<Snapshot> snapshots() {
    List<Snapshot> all = new ArrayList<>(List.of(first()));
    for (int stage = 0; stage < stages.size(); stage++) {
      for (State state : stages.get(stage).snapshots()) {
        double previousYr = all.get(all.size() - 1).state().timeYr();
        if (state.timeYr() > previousYr) {
          String label = label(state.timeYr(), previousYr);
          all.add(
              Snapshot.of(all.size(), label, stage + 1, stageSettings.get(stage), origin, state));
        }
      }
    }
    return all;
  }

  Snapshot first() {
    Settings settings = stages.isEmpty() ? ProcessGroup.noneIn(initial) : stageSettings.get(0);
    return Snapshot.of(0, startLabel(), 0, settings, origin, origin.state());
  }

  Snapshot last() {
    List<Snapshot> all = snapshots();
    return all.get(all.size() - 1);
  }

  /** Returns the growth curves of all stages as one, from the start on. */
  List<GrowthPoint> growth() {
    Batches start = first().batches();
    double meanKg = start.totalMassKg() / start.totalNumber();
    List<GrowthPoint> all = new ArrayList<>();
    all.add(new GrowthPoint(origin.state().timeYr(), start.largestKg(), meanKg));
    for (StageResult stage : stages) {
      for (GrowthPoint point : stage.growth()) {
        if (point.timeYr() > all.get(all.size() - 1).timeYr()) {
          all.add(point);
        }
      }
    }
    return all;
  }

  /** Tells whether bodies grew in a stage with the moving scheme. */
  boolean grewMoving() {
    return stageSettings.stream()
        .anyMatch(
            stage ->
                ProcessGroup.COAGULATION.isIn(stage)
                    && Physics.massScheme(stage) == MassScheme.MOVING);
  }

  /** A late start needs as many digits as the snapshot after it, or the two could read the same. */
  private String startLabel() {
    double startYr = origin.state().timeYr();
    double gapYr =
        stages.stream()
            .flatMap(stage -> stage.snapshots().stream())
            .mapToDouble(state -> state.timeYr() - startYr)
            .filter(laterYr -> laterYr > 0)
            .findFirst()
            .orElse(startYr);
    return label(startYr, startYr - gapYr);
  }

  /** Takes enough digits that the label lies above all earlier ones and close to its time. */
  private static String label(double timeYr, double previousYr) {
    int digits = (int) Math.ceil(StrictMath.log10(Math.max(1, timeYr / (timeYr - previousYr)))) + 2;
    return Numbers.duration(timeYr, Math.min(17, Math.max(3, digits)));
  }
}
