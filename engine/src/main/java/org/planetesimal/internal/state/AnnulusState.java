package org.planetesimal.internal.state;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One annulus at one moment.
 *
 * @param lostKg the ledger: mass that has left the annulus, by cause
 */
public record AnnulusState(long randomState, Map<String, Double> lostKg, Batches batches) {
  public AnnulusState {
    lostKg = Collections.unmodifiableMap(new TreeMap<>(lostKg));
  }
}
