package org.planetesimal.internal.physics;

import java.util.Arrays;
import java.util.Optional;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.VelocityRates;

/** What one process node adds to a stage: a group of settings, and the switch that brings it in. */
public enum ProcessGroup {
  COAGULATION(Setting.CONSTANT_MASS, false),
  VELOCITY(Setting.CONSTANT_VELOCITY, false),
  FRAGMENTATION(Setting.FRAGMENTATION, true);

  private final Setting presence;
  private final boolean whenPresent;

  ProcessGroup(Setting presence, boolean whenPresent) {
    this.presence = presence;
    this.whenPresent = whenPresent;
  }

  /** Finds the processes that a group of settings describes. */
  public static ProcessGroup of(Setting.Group settings) {
    return Arrays.stream(values())
        .filter(group -> group.settings() == settings)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(settings + " is no group of processes."));
  }

  /** Returns the stage with every group left out. */
  public static Settings noneIn(Settings stage) {
    Settings still = stage;
    for (ProcessGroup group : values()) {
      still = group.switched(still, false);
    }
    return still;
  }

  public Setting.Group settings() {
    return presence.group();
  }

  public boolean isIn(Settings stage) {
    return stage.isOn(presence) == whenPresent;
  }

  /** Names the group's rates, if the stage has it with others than the paper's. */
  Optional<String> modernRates(Settings stage) {
    if (this == COAGULATION && isIn(stage) && Setup.collisionLaw(stage) == CollisionLaw.INABA) {
      return Optional.of("the modern collision rate");
    }
    return this == VELOCITY && isIn(stage) && Setup.velocityRates(stage) != VelocityRates.KL98
        ? Optional.of("the modern velocity rates")
        : Optional.empty();
  }

  public Settings switched(Settings stage, boolean present) {
    return stage.with(presence, present == whenPresent);
  }
}
