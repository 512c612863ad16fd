package org.planetesimal.internal.state;

import java.util.List;

/**
 * What one stage added to the history. For a disc, all but {@code annuli} is of the whole disc.
 *
 * @param snapshots in order of time, without the start; the last is the stage's end
 * @param r5ReachedYr the first step, the start included, with r5 of {@link #R5_MILESTONE_KM} or
 *     more; infinite if there was none, and NaN if release 0.1.0 ran the stage
 * @param annuli from the star outward
 * @param release the one that ran the stage; empty up to 0.2.0, which counted no repairs either
 */
public record StageResult(
    List<State> snapshots,
    List<GrowthPoint> growth,
    StopReason stopReason,
    long steps,
    List<String> warnings,
    double r5ReachedYr,
    List<AnnulusResult> annuli,
    String release,
    Repairs repairs) {
  /** What the paper asks of a Kuiper Belt (section 3.1). */
  public static final double R5_MILESTONE_KM = 50;

  public StageResult {
    snapshots = List.copyOf(snapshots);
    growth = List.copyOf(growth);
    warnings = List.copyOf(warnings);
    annuli = List.copyOf(annuli);
  }

  /** Makes the result of one annulus, as release 0.2.0 or an earlier one saved it. */
  public StageResult(
      List<State> snapshots,
      List<GrowthPoint> growth,
      StopReason stopReason,
      long steps,
      List<String> warnings,
      double r5ReachedYr) {
    this(
        snapshots,
        growth,
        stopReason,
        steps,
        warnings,
        r5ReachedYr,
        List.of(new AnnulusResult(growth, steps, r5ReachedYr)),
        "",
        new Repairs());
  }

  public State end() {
    return snapshots.get(snapshots.size() - 1);
  }
}
