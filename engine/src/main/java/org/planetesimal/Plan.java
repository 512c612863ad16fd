package org.planetesimal;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting.Group;
import org.planetesimal.internal.physics.Physics;

/**
 * What an ensemble is, known before anything runs: its initial settings and those of its stages.
 * Building a plan checks the settings, and throws {@link InvalidInputException} for bad ones.
 */
public final class Plan {
  private static final int MAX_STAGES = 1000;
  private static final Settings NO_PROCESSES =
      Settings.defaults()
          .withGroup(Group.COAGULATION, Settings.defaults().with(Setting.CONSTANT_MASS, true))
          .withGroup(Group.VELOCITY, Settings.defaults().with(Setting.CONSTANT_VELOCITY, true))
          .withGroup(Group.STAGE, Settings.defaults());

  private final Settings initial;
  private final List<Settings> stages;

  private Plan(Settings initial, List<Settings> stages) {
    this.initial = initial;
    this.stages = List.copyOf(stages);
  }

  /** Plans an initial distribution, from the settings of group INITIAL. */
  public static Plan start(Settings settings) {
    Settings initial =
        Settings.defaults().withGroup(Group.INITIAL, SettingsCheck.resolveMass(settings));
    SettingsCheck.checkInitial(initial);
    return new Plan(initial, List.of());
  }

  /** Checks a whole model: its start and one stage. */
  public static void check(Settings settings) {
    start(settings).evolve(settings);
  }

  /** Adds a stage with coagulation and velocity evolution, less what is set to stay constant. */
  public Plan evolve(Settings settings) {
    Settings processes =
        NO_PROCESSES.withGroup(Group.COAGULATION, settings).withGroup(Group.VELOCITY, settings);
    return withStage(stages.size(), withStopRule(processes, settings));
  }

  /**
   * Adds coagulation. By default it joins the latest stage, whose stop rule then applies. Where
   * there is none, or that stage coagulates already, or {@link Setting#STAGE} says so, it begins a
   * new stage.
   */
  public Plan coagulate(Settings settings) {
    return add(Setting.CONSTANT_MASS, settings);
  }

  /** Adds velocity evolution, in the way that {@link #coagulate} adds coagulation. */
  public Plan evolveVelocities(Settings settings) {
    return add(Setting.CONSTANT_VELOCITY, settings);
  }

  /** Returns the number of stages. Joining a stage leaves it as it is. */
  public int stageCount() {
    return stages.size();
  }

  /** Returns the initial settings with those of the latest stage, if there is one. */
  public Settings settings() {
    return stages.isEmpty() ? initial : settings(stages.size() - 1);
  }

  /** Names the processes of the latest stage. */
  public List<String> processes() {
    Settings stage = latest();
    List<String> names = new ArrayList<>();
    if (!stage.isOn(Setting.CONSTANT_MASS)) {
      names.add("coagulation");
    }
    if (Physics.acts(stage, Setting.STIRRING)) {
      names.add("viscous stirring");
    }
    if (Physics.acts(stage, Setting.FRICTION)) {
      names.add("dynamical friction");
    }
    if (Physics.acts(stage, Setting.DAMPING)) {
      names.add("collisional damping");
    }
    if (Physics.acts(stage, Setting.GAS_DRAG)) {
      names.add("gas drag");
    }
    return List.copyOf(names);
  }

  Settings initial() {
    return initial;
  }

  List<Settings> stages() {
    return stages;
  }

  Settings settings(int stage) {
    return initial.with(stages.get(stage));
  }

  /** Adds the process that the switch {@code absence} leaves out. */
  private Plan add(Setting absence, Settings settings) {
    String mode = settings.text(Setting.STAGE);
    Settings upstream = mode.equals("alone") ? NO_PROCESSES : latest();
    Settings coupled = upstream.withGroup(absence.group(), settings).with(absence, false);
    if (mode.equals("join") && !stages.isEmpty() && upstream.isOn(absence)) {
      return withStage(stages.size() - 1, coupled);
    }
    return withStage(stages.size(), withStopRule(coupled, settings));
  }

  private Settings latest() {
    return stages.isEmpty() ? NO_PROCESSES : stages.get(stages.size() - 1);
  }

  /** How a stage came about is no part of it, so equal stages compare equal. */
  private static Settings withStopRule(Settings processes, Settings settings) {
    return processes.withGroup(Group.STAGE, settings).with(Setting.STAGE, "join");
  }

  private Plan withStage(int position, Settings stage) {
    if (position >= MAX_STAGES) {
      throw new InvalidInputException(
          "The ensemble has " + position + " stages, which is the most that it may have.");
    }
    SettingsCheck.checkStage(initial.with(stage));
    List<Settings> next = new ArrayList<>(stages.subList(0, position));
    next.add(stage);
    return new Plan(initial, next);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Plan plan && initial.equals(plan.initial) && stages.equals(plan.stages);
  }

  @Override
  public int hashCode() {
    return 31 * initial.hashCode() + stages.hashCode();
  }

  @Override
  public String toString() {
    return initial + " then " + stages;
  }
}
