package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;

/** Velocity Evolve: lets the bodies' random speeds change. */
public final class VelocityEvolveNodeFactory extends DefaultNodeFactory {
  public VelocityEvolveNodeFactory() {
    super(
        Nodes.describe(
                "Velocity Evolve",
                "velocity-evolve",
                "Lets the bodies stir and slow each other, and the gas slow them.")
            .ports(NodeProcess::addPorts)
            .model(
                Nodes.model(
                    VelocityEvolveParameters.class,
                    NodeProcess.VELOCITY::configure,
                    NodeProcess.VELOCITY::execute))
            .keywords("planetesimal", "stirring", "dynamical friction", "damping", "gas drag"));
  }
}
