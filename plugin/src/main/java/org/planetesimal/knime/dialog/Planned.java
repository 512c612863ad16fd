package org.planetesimal.knime.dialog;

import org.planetesimal.Plan;

/** An input whose settings and stages are known before it has run. */
public interface Planned {
  Plan plan();
}
