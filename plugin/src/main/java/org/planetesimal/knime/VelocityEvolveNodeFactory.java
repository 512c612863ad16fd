package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;
import org.planetesimal.Setting;
import org.planetesimal.knime.chain.AddsProcess;
import org.planetesimal.knime.dialog.process.VelocityEvolveParameters;

/** Velocity Evolve: lets the bodies' random speeds change. */
public final class VelocityEvolveNodeFactory extends DefaultNodeFactory implements AddsProcess {
  public VelocityEvolveNodeFactory() {
    super(
        ProcessNode.of(
            Nodes.describe(
                "Velocity Evolve",
                "velocity-evolve",
                "Lets the bodies stir and slow each other, and the gas slow them."),
            VelocityEvolveParameters.class,
            "stirring",
            "dynamical friction",
            "damping",
            "gas drag",
            "drift",
            "turbulence"));
  }

  @Override
  public Setting.Group process() {
    return Setting.Group.VELOCITY;
  }
}
