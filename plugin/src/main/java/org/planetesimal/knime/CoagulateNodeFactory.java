package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;

/** Coagulate: lets the bodies collide and merge. */
public final class CoagulateNodeFactory extends DefaultNodeFactory {
  public CoagulateNodeFactory() {
    super(
        Nodes.describe(
                "Coagulate", "coagulate", "Lets the bodies collide and merge into larger ones.")
            .ports(NodeProcess::addPorts)
            .model(
                Nodes.model(
                    CoagulateParameters.class,
                    NodeProcess.COAGULATION::configure,
                    NodeProcess.COAGULATION::execute))
            .keywords("planetesimal", "accretion", "collision", "runaway growth", "Smoluchowski"));
  }
}
