package org.planetesimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.planetesimal.internal.Cores;
import org.planetesimal.internal.Release;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.StopReason;

/**
 * The bodies of one annulus or of a disc, with their clock, random state, mass ledger and history.
 * Immutable: each run returns a new ensemble. Bad settings throw {@link InvalidInputException}
 * before the run.
 */
public final class Ensemble {
  /** The most batches that {@link #start(Settings, List)} takes. */
  public static final int MAX_INPUT_BATCHES = 1_000_000;

  private final Plan plan;
  private final Origin origin;
  private final List<String> startWarnings;
  private final List<StageResult> stages;

  Ensemble(Plan plan, Origin origin, List<String> startWarnings, List<StageResult> stages) {
    this.plan = plan;
    this.origin = origin;
    this.startWarnings = List.copyOf(startWarnings);
    this.stages = List.copyOf(stages);
  }

  /** Creates the initial distribution that the settings describe. */
  public static Ensemble start(Settings settings) {
    Plan plan = Plan.start(settings);
    InitialBatches initial = new InitialBatches(plan.initial());
    Origin origin = initial.fromSettings();
    StartCheck.checkLaid(plan.initial(), origin);
    return new Ensemble(plan, origin, initial.warnings(), List.of());
  }

  /** Starts from given batches, in place of the settings' mass and sizes. */
  public static Ensemble start(Settings settings, List<Batch> batches) {
    if (batches.size() > MAX_INPUT_BATCHES) {
      throw new InvalidInputException(
          "There are "
              + batches.size()
              + " batches; at most "
              + MAX_INPUT_BATCHES
              + " are allowed.");
    }
    Plan plan =
        Plan.start(settings.with(Setting.SIZE_DISTRIBUTION, Choices.word(SizeDistribution.TABLE)));
    GivenBatches given = new GivenBatches(plan.initial(), batches);
    StartCheck.checkLaid(plan.initial(), given.origin());
    return new Ensemble(plan, given.origin(), given.warnings(), List.of());
  }

  /** Runs a new stage, as {@link Plan#evolve} describes. */
  public Ensemble evolve(Settings settings) {
    return evolve(settings, Progress.NONE);
  }

  /** Runs a new stage, as {@link Plan#evolve} describes, and reports each step. */
  public Ensemble evolve(Settings settings, Progress progress) {
    return evolve(settings, progress, Checkpoints.NONE);
  }

  /** Does the same, saving checkpoints on the way, and going on from the latest if there is one. */
  public Ensemble evolve(Settings settings, Progress progress, Checkpoints checkpoints) {
    return runLatestStage(plan.evolve(settings), progress, checkpoints);
  }

  /** Runs with coagulation added, as {@link Plan#coagulate} describes. */
  public Ensemble coagulate(Settings settings, Progress progress) {
    return runLatestStage(plan.coagulate(settings), progress, Checkpoints.NONE);
  }

  /** Runs with velocity evolution added, as {@link Plan#evolveVelocities} describes. */
  public Ensemble evolveVelocities(Settings settings, Progress progress) {
    return runLatestStage(plan.evolveVelocities(settings), progress, Checkpoints.NONE);
  }

  /** Runs with one group of processes added, as {@link Plan#add} describes. */
  public Ensemble add(Setting.Group processes, Settings settings, Progress progress) {
    return runLatestStage(plan.add(processes, settings), progress, Checkpoints.NONE);
  }

  /**
   * Runs the latest stage of a plan that was made from this ensemble's. It takes the place of a
   * stage that has run in its position.
   */
  public Ensemble run(Plan next, Progress progress) {
    int earlier = next.stageCount() - 1;
    if (earlier < 0
        || earlier > stages.size()
        || !plan.first(earlier).equals(next.first(earlier))) {
      throw new InvalidInputException(
          "The plan has no stage that goes on from this ensemble's start and earlier stages.");
    }
    return runLatestStage(next, progress, Checkpoints.NONE);
  }

  /** Returns the ensemble as it was after {@code count} of its stages. */
  public Ensemble firstStages(int count) {
    return new Ensemble(plan.first(count), origin, startWarnings, stages.subList(0, count));
  }

  public Plan plan() {
    return plan;
  }

  public double timeYr() {
    return end(stages).timeYr();
  }

  /** Returns the radius of the largest body, or 0 if none is left. */
  public double largestRadiusKm() {
    return origin.annuli().get(0).bodyRadiusKm(end(stages).largestKg());
  }

  /** Returns the mass that has left the annulus or disc, by cause: gas_drag or dust. */
  public Map<String, Double> lostMassKg() {
    return end(stages).lostKg();
  }

  /** Returns not_run, radius, mass, time, one_body, no_bodies, unbound or step_limit. */
  public String stopReason() {
    return (stages.isEmpty() ? StopReason.NOT_RUN : stages.get(stages.size() - 1).stopReason())
        .key();
  }

  /**
   * Says what an earlier release got wrong, what was not taken as given, which default overruled a
   * setting, and where any stage left the model's validity or stopped before its stop rule.
   */
  public List<String> warnings() {
    return warnings(Settings.defaults());
  }

  /** Does the same, and takes what is given in these settings as chosen, even at its default. */
  public List<String> warnings(Settings given) {
    return new Remarks(this, given).warnings();
  }

  List<String> startWarnings() {
    return startWarnings;
  }

  Origin origin() {
    return origin;
  }

  List<StageResult> stages() {
    return stages;
  }

  State end(List<StageResult> done) {
    return done.isEmpty() ? origin.state() : done.get(done.size() - 1).end();
  }

  private Ensemble runLatestStage(Plan next, Progress progress, Checkpoints checkpoints) {
    List<StageResult> done = new ArrayList<>(stages.subList(0, next.stageCount() - 1));
    Settings settings = next.settings();
    StageCheck.checkLaid(next, origin);
    DiscRules rules = DiscPhysics.rules(origin, settings, Integrator.batchesLeft(origin, done));
    State start =
        done.isEmpty() ? new DiscLayout(next.initial()).seeded(origin.state()) : end(done);
    Checkpoints signed = new SignedCheckpoints(checkpoints, Release.VERSION, this, next);
    done.add(Cores.call(() -> Integrator.run(origin, start, rules, progress, signed)));
    return new Ensemble(next, origin, startWarnings, done);
  }
}
