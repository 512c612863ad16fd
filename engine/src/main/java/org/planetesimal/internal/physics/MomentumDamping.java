package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.PhysicalProcess;
import org.planetesimal.internal.solver.Rates;

/**
 * A merged body moves with the pair's centre of mass, e² = (m_i² e_i² + m_j² e_j²) / m². Nothing is
 * fitted, and where nothing merges nothing is damped.
 */
record MomentumDamping() implements PhysicalProcess {
  @Override
  public void addBatchRates(Bodies bodies, Rates rates) {
    rates.mergersDissipate = true;
  }
}
