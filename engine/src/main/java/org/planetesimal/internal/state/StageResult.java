package org.planetesimal.internal.state;

import java.util.List;

/**
 * What one stage added to the history.
 *
 * @param snapshots in order of time, without the start; the last is the stage's end
 */
public record StageResult(
    List<State> snapshots,
    List<GrowthPoint> growth,
    StopReason stopReason,
    long steps,
    List<String> warnings) {
  public StageResult {
    snapshots = List.copyOf(snapshots);
    growth = List.copyOf(growth);
    warnings = List.copyOf(warnings);
  }

  public State end() {
    return snapshots.get(snapshots.size() - 1);
  }
}
