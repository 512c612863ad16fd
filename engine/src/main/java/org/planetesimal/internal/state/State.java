package org.planetesimal.internal.state;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One moment of a run: all that is needed to go on from it.
 *
 * @param lostKg the ledger: mass that has left the annulus, by cause
 */
public record State(double timeYr, long randomState, Map<String, Double> lostKg, Batches batches) {
  public State {
    lostKg = Collections.unmodifiableMap(new TreeMap<>(lostKg));
  }

  public double totalLostKg() {
    double sum = 0;
    for (double lost : lostKg.values()) {
      sum += lost;
    }
    return sum;
  }
}
