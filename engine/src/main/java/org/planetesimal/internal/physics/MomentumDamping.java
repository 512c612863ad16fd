package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * A merged body moves with the pair's centre of mass, e² = (m_i² e_i² + m_j² e_j²) / m². Nothing is
 * fitted, and where nothing merges nothing is damped.
 */
record MomentumDamping() implements PhysicalProcess {
  @Override
  public void addBatchRates(ScaledBatches batches, Rates rates) {
    rates.mergerRule = MergerRule.CONSERVING_MOMENTUM;
  }
}
