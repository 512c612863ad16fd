package org.planetesimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.planetesimal.Setting.Group;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.StageMode;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;

/**
 * What an ensemble is, known before anything runs: its initial settings and those of its stages.
 * Building a plan checks the settings, and throws {@link InvalidInputException} for bad ones.
 */
public final class Plan {
  private static final int MAX_STAGES = 1000;

  /** Stages times annuli. The end of each is kept, and must fit a saved ensemble. */
  private static final int MAX_STAGE_ANNULI = 2000;

  private static final Settings NO_PROCESSES =
      processesOf(ProcessGroup.noneIn(Settings.defaults()))
          .withGroup(Group.STAGE, Settings.defaults());

  private final Settings initial;
  private final List<Settings> stages;

  private Plan(Settings initial, List<Settings> stages) {
    this.initial = initial;
    this.stages = List.copyOf(stages);
  }

  /** Plans an initial distribution, from the settings of group INITIAL. */
  public static Plan start(Settings settings) {
    Settings initial = Settings.defaults().withGroup(Group.INITIAL, StartCheck.resolve(settings));
    StartCheck.check(initial);
    return new Plan(initial, List.of());
  }

  /** Checks a whole model: its start and one stage. */
  public static void check(Settings settings) {
    start(settings).evolve(settings);
  }

  /**
   * Adds a stage with coagulation and velocity evolution, less what is set to stay constant, and
   * with fragmentation if that is on. It keeps what was given of group ANALYSIS, for whoever goes
   * on from it.
   */
  public Plan evolve(Settings settings) {
    StageCheck.checkComplete(settings);
    return restore(settings);
  }

  /** Adds a stage as {@link #evolve} does, even one that waits for a further process to join. */
  Plan restore(Settings settings) {
    Settings stage = withStopRule(processesOf(settings), settings);
    return withStage(stages.size(), stage.withGiven(Group.ANALYSIS, settings));
  }

  /**
   * Adds one group of processes: COAGULATION, VELOCITY or FRAGMENTATION. By default it joins the
   * latest stage, whose stop rule then applies. Where it {@link #canJoin cannot}, or {@link
   * Setting#STAGE} says so, it begins a new stage. Fragmentation does nothing, and warns, until its
   * stage has coagulation too.
   */
  public Plan add(Group processes, Settings settings) {
    StageMode mode = Choices.of(StageMode.class, settings.text(Setting.STAGE));
    Settings upstream = mode == StageMode.ALONE ? NO_PROCESSES : latest();
    Settings coupled =
        ProcessGroup.of(processes).switched(upstream.withGroup(processes, settings), true);
    if (mode == StageMode.JOIN && canJoin(processes)) {
      return withStage(stages.size() - 1, coupled);
    }
    return withStage(stages.size(), withStopRule(coupled, settings));
  }

  /** Tells whether there is a latest stage, and it lacks this group of processes. */
  public boolean canJoin(Group processes) {
    return !stages.isEmpty() && !has(processes);
  }

  /** Tells whether there is a latest stage, and it has this group of processes. */
  public boolean has(Group processes) {
    return ProcessGroup.of(processes).isIn(latest());
  }

  /** Adds coagulation, as {@link #add} describes. */
  public Plan coagulate(Settings settings) {
    return add(Group.COAGULATION, settings);
  }

  /** Adds velocity evolution, as {@link #add} describes. */
  public Plan evolveVelocities(Settings settings) {
    return add(Group.VELOCITY, settings);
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
    return Physics.names(latest());
  }

  /** Returns a warning for each value of {@link #settings()} that was changed to no effect. */
  public Map<Setting, String> idleSettings() {
    Settings settings = settings();
    Map<Setting, String> idle = settings.idleSettings();
    idle.keySet().removeIf(setting -> !settings.isUnusual(setting));
    // The star is set before it is known whether a process will need its light.
    idle.remove(Setting.STAR_LUMINOSITY_LSUN);
    return idle;
  }

  Plan first(int count) {
    return new Plan(initial, stages.subList(0, count));
  }

  Settings initial() {
    return initial;
  }

  List<Settings> stages() {
    return stages;
  }

  /** Returns, for each stage, the initial settings with its own. */
  public List<Settings> stageSettings() {
    return stages.stream().map(initial::with).toList();
  }

  Settings settings(int stage) {
    return initial.with(stages.get(stage));
  }

  private static Settings processesOf(Settings settings) {
    Settings processes = Settings.defaults();
    for (ProcessGroup group : ProcessGroup.values()) {
      processes = processes.withGroup(group.settings(), settings);
    }
    return processes;
  }

  private Settings latest() {
    return stages.isEmpty() ? NO_PROCESSES : stages.get(stages.size() - 1);
  }

  /** How a stage came about is no part of it, so equal stages compare equal. */
  private static Settings withStopRule(Settings processes, Settings settings) {
    return processes
        .withGroup(Group.STAGE, settings)
        .with(Setting.STAGE, Choices.word(StageMode.JOIN));
  }

  private Plan withStage(int position, Settings stage) {
    int annuli = (int) initial.number(Setting.ANNULI);
    if (position >= Math.min(MAX_STAGES, MAX_STAGE_ANNULI / annuli)) {
      throw new InvalidInputException(
          ("The ensemble has " + position + " stages, which is the most that it may have")
              + (annuli > 1 ? " with annuli = " + annuli + "." : "."));
    }
    List<Settings> next = new ArrayList<>(stages.subList(0, position));
    StageCheck.check(initial.with(stage), next);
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
