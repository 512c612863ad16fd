package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.process.Pairs;

/** The factor F by which gravity widens a cross-section. */
interface Focusing {
  /** Turns {@code factor}, which holds 1 + β_coll V_e²/V², into F. {@code escape2} is V_e²/V². */
  void correct(Pairs pairs, double[] escape2, double[] factor);
}
