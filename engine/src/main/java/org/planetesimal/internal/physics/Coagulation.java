package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/** Collisions (A4, A5). Each is a merger, unless {@link Fragmentation} acts too. */
record Coagulation(Collisions collisions) implements PhysicalProcess {
  static Coagulation of(Setup setup) {
    return new Coagulation(setup.collisions());
  }

  @Override
  public void addPairRates(ScaledBatches batches, Pairs pairs, Rates rates) {
    System.arraycopy(
        collisions.perYr(batches, pairs), 0, rates.collision, pairs.first, pairs.count);
  }
}
