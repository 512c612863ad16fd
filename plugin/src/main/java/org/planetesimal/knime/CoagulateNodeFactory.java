package org.planetesimal.knime;

import org.knime.node.DefaultNodeFactory;
import org.planetesimal.Setting;
import org.planetesimal.knime.chain.AddsProcess;
import org.planetesimal.knime.dialog.process.CoagulateParameters;

/** Coagulate: lets the bodies collide and merge. */
public final class CoagulateNodeFactory extends DefaultNodeFactory implements AddsProcess {
  public CoagulateNodeFactory() {
    super(
        ProcessNode.of(
            Nodes.describe(
                "Coagulate", "coagulate", "Lets the bodies collide and merge into larger ones."),
            CoagulateParameters.class,
            "accretion",
            "collision",
            "runaway growth",
            "Smoluchowski"));
  }

  @Override
  public Setting.Group process() {
    return Setting.Group.COAGULATION;
  }
}
