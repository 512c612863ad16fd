package org.planetesimal.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

/** An ensemble as the tables see it. */
public final class Run {
  final Origin origin;
  final Settings initial;

  /** For each stage, its settings together with the initial ones. */
  final List<Settings> stageSettings;

  final List<StageResult> stages;
  final String stopReason;
  final List<String> warnings;
  final List<String> notes;

  /** The start, and then every saved state. No two share a time or a label. */
  final List<Moment> moments = new ArrayList<>();

  public Run(
      Origin origin,
      Settings initial,
      List<Settings> stageSettings,
      List<StageResult> stages,
      String stopReason,
      List<String> warnings,
      List<String> notes) {
    this.origin = origin;
    this.initial = initial;
    this.stageSettings = stageSettings;
    this.stages = stages;
    this.stopReason = stopReason;
    this.warnings = warnings;
    this.notes = notes;
    Settings first = stages.isEmpty() ? ProcessGroup.noneIn(initial) : stageSettings.get(0);
    moments.add(new Moment(0, startLabel(), 0, first, origin, origin.state()));
    for (int stage = 0; stage < stages.size(); stage++) {
      for (State state : stages.get(stage).snapshots()) {
        double previousYr = last().state.timeYr();
        if (state.timeYr() > previousYr) {
          String label = label(state.timeYr(), previousYr);
          moments.add(
              new Moment(
                  moments.size(), label, stage + 1, stageSettings.get(stage), origin, state));
        }
      }
    }
  }

  /** Returns all annuli together. */
  public Region whole() {
    return new Region(this, 0, origin.annuli().size());
  }

  State end() {
    return stages.isEmpty() ? origin.state() : stages.get(stages.size() - 1).end();
  }

  Moment last() {
    return moments.get(moments.size() - 1);
  }

  /** Returns the repairs of all stages, unless a release that counted none ran one. */
  Optional<Repairs> repairs() {
    Repairs all = new Repairs();
    stages.forEach(stage -> all.addAll(stage.repairs()));
    boolean counted = stages.stream().noneMatch(stage -> stage.release().isEmpty());
    return counted ? Optional.of(all) : Optional.empty();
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
