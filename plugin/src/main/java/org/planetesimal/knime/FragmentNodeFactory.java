package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;
import org.planetesimal.Setting;
import org.planetesimal.knime.chain.AddsProcess;
import org.planetesimal.knime.dialog.process.FragmentParameters;

/** Fragment: lets collisions crater and shatter the bodies. */
public final class FragmentNodeFactory extends DefaultNodeFactory implements AddsProcess {
  public FragmentNodeFactory() {
    super(
        ProcessNode.of(
            Nodes.describe(
                "Fragment",
                "fragment",
                "Lets collisions crater and shatter the bodies, and grind them to dust."),
            FragmentParameters.class,
            "fragmentation",
            "collisional cascade",
            "debris disc",
            "debris disk",
            "dust",
            "erosion"));
  }

  @Override
  public Setting.Group process() {
    return Setting.Group.FRAGMENTATION;
  }
}
