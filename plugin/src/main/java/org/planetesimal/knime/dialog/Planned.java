package org.planetesimal.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.planetesimal.Plan;

/** An input whose settings and stages are known before it has run. */
public interface Planned {
  Plan plan();

  /** Returns the plan of the ensemble at a node's first input, if there is one. */
  static Optional<Plan> upstream(NodeParametersInput input) {
    return input.getInPortSpec(0).orElse(null) instanceof Planned spec
        ? Optional.of(spec.plan())
        : Optional.empty();
  }
}
