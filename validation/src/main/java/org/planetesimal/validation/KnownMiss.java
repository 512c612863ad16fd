package org.planetesimal.validation;

import java.util.List;

/**
 * A miss that is understood, and pinned so that it cannot grow unseen.
 *
 * @param value what the row gave when the miss was accepted
 */
record KnownMiss(double value, String reason) {
  /** Other random numbers move a median by a few errors. Any larger move needs a new look. */
  boolean explains(Estimate estimate) {
    double error = Double.isNaN(estimate.standardError()) ? 0 : estimate.standardError();
    double share = Math.max(0.02, Math.min(0.2, 3 * error / Math.abs(value)));
    return Math.abs(estimate.value() - value) <= share * Math.abs(value);
  }

  /** Pins the one row whose name begins so. */
  static void pin(List<Check> checks, String row, double value, String reason) {
    List<Check> named = checks.stream().filter(check -> check.name().startsWith(row)).toList();
    if (named.size() != 1) {
      throw new IllegalArgumentException(named.size() + " rows begin with " + row);
    }
    checks.set(checks.indexOf(named.get(0)), named.get(0).knownToMiss(value, reason));
  }
}
