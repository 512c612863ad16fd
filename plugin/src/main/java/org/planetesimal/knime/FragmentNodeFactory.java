package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;
import org.planetesimal.knime.dialog.process.FragmentParameters;

/** Fragment: lets collisions crater and shatter the bodies. */
public final class FragmentNodeFactory extends DefaultNodeFactory {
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
}
