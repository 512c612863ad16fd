package org.planetesimal.internal.solver.process;

import java.util.List;
import java.util.function.Supplier;
import org.planetesimal.internal.state.StopReason;

/**
 * What a stage does, and for how long.
 *
 * @param processes makes a fresh set for each thread
 * @param grows whether bodies merge; if not, only time ends the stage
 * @param physical whether the model's limits of validity apply; they do not to test kernels
 * @param smooth whether batches keep the spread of their masses
 * @param sizeReason whether untilRadiusKm was given as a radius or as a mass
 * @param batchesLeft batches that further snapshots may hold in all
 */
public record StageRules(
    Supplier<List<PhysicalProcess>> processes,
    boolean grows,
    boolean physical,
    boolean smooth,
    double untilRadiusKm,
    StopReason sizeReason,
    double untilTimeYr,
    double accuracy,
    double snapshotsPerDecade,
    List<Double> snapshotTimesYr,
    int batchesLeft) {
  /** Returns the same rules for other processes. */
  public StageRules with(Supplier<List<PhysicalProcess>> others) {
    return new StageRules(
        others,
        grows,
        physical,
        smooth,
        untilRadiusKm,
        sizeReason,
        untilTimeYr,
        accuracy,
        snapshotsPerDecade,
        snapshotTimesYr,
        batchesLeft);
  }
}
