package org.planetesimal.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.physics.ProcessGroup;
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
    Settings first = stages.isEmpty() ? ProcessGroup.noneIn(initial) : stageSettings.get(0);
    List<Snapshot> all = new ArrayList<>();
    all.add(new Snapshot(0, Numbers.duration(0, 1), 0, first, origin, origin.state()));
    for (int stage = 0; stage < stages.size(); stage++) {
      for (State state : stages.get(stage).snapshots()) {
        double previousYr = all.get(all.size() - 1).state().timeYr();
        if (state.timeYr() > previousYr) {
          String label = label(state.timeYr(), previousYr);
          all.add(
              new Snapshot(all.size(), label, stage + 1, stageSettings.get(stage), origin, state));
        }
      }
    }
    return all;
  }

  /** Takes enough digits that the label lies above all earlier ones and close to its time. */
  private static String label(double timeYr, double previousYr) {
    int digits = (int) Math.ceil(StrictMath.log10(timeYr / (timeYr - previousYr))) + 2;
    return Numbers.duration(timeYr, Math.min(17, Math.max(3, digits)));
  }
}
