package org.planetesimal.knime.dialog.process;

import java.util.Arrays;
import java.util.Optional;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.planetesimal.Plan;
import org.planetesimal.Setting;

/** The processes that have a node. A new one needs a line here, its parameters and a factory. */
enum NodeProcess {
  COAGULATION(Setting.Group.COAGULATION, CoagulateParameters.CollisionRate.class),
  VELOCITY(Setting.Group.VELOCITY, VelocityEvolveParameters.VelocityRates.class),
  FRAGMENTATION(Setting.Group.FRAGMENTATION, FragmentParameters.Materials.class);

  private final Setting.Group group;
  private final Class<? extends ParameterReference<String>> ownField;

  /** {@code ownField} is any field that only this process's dialog has. */
  NodeProcess(Setting.Group group, Class<? extends ParameterReference<String>> ownField) {
    this.group = group;
    this.ownField = ownField;
  }

  /** Finds a dialog's process by its fields, as KNIME does not tell a rule which node it is in. */
  static Optional<NodeProcess> of(PredicateInitializer dialog) {
    return Arrays.stream(values()).filter(each -> !dialog.isMissing(each.ownField)).findFirst();
  }

  Setting.Group group() {
    return group;
  }

  /** Tells whether the upstream stage lacks this process, so that it can be coupled in. */
  boolean canJoin(Plan upstream) {
    return upstream.canJoin(group);
  }
}
