package org.planetesimal.validation.harness;

import java.util.List;
import org.planetesimal.validation.runs.Estimate;

/**
 * A miss that has been accepted. It is pinned: the validation fails if the row moves from this
 * value.
 *
 * @param value what the row gave when the miss was accepted
 */
public record KnownMiss(double value, String reason) {
  /**
   * Tells whether the row is still at its value: within three errors, as other random numbers could
   * move it, but at least 2% and at most 20%.
   */
  boolean stillHolds(Estimate estimate) {
    double error = Double.isNaN(estimate.standardError()) ? 0 : estimate.standardError();
    double share = Math.max(0.02, Math.min(0.2, 3 * error / Math.abs(value)));
    return Math.abs(estimate.value() - value) <= share * Math.abs(value);
  }

  /** Pins the one row whose name begins so. */
  public static void pin(List<Check> checks, String row, double value, String reason) {
    List<Check> named = checks.stream().filter(check -> check.name().startsWith(row)).toList();
    if (named.size() != 1) {
      throw new IllegalArgumentException(named.size() + " rows begin with " + row);
    }
    checks.set(checks.indexOf(named.get(0)), named.get(0).knownToMiss(value, reason));
  }
}
