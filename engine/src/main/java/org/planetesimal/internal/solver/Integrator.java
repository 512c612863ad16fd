package org.planetesimal.internal.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Checkpoints;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Progress;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.Release;
import org.planetesimal.internal.format.FieldCodec;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.Annuli;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.annulus.RepairWarnings;
import org.planetesimal.internal.solver.annulus.SingleAnnulus;
import org.planetesimal.internal.solver.annulus.StopRule;
import org.planetesimal.internal.solver.annulus.Validity;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.disc.CoupledAnnuli;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.solver.disc.SeparateAnnuli;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.state.AnnulusResult;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.StopReason;

/** Runs one stage, from its start to its stop rule. */
public final class Integrator {
  /** Room in the history of one annulus, in batches. */
  public static final int MAX_HISTORY_BATCHES = 300_000;

  /** A disc has this much more for each of its annuli: about ten snapshots of a cascade. */
  private static final int BATCHES_PER_ANNULUS = 2000;

  private final Origin origin;
  private final DiscRules rules;
  private final Progress progress;
  private final Annuli annuli;
  private final List<AnnulusRun> runs;
  private final Recorder recorder;
  private final @Nullable WholeDisc disc;
  private final WorkDone workDone;
  private final double startKg;

  private Integrator(Origin origin, State start, DiscRules rules, Progress progress) {
    this.origin = origin;
    this.rules = rules;
    this.progress = progress;

    startKg = start.totalMassKg();
    boolean single = origin.annuli().size() == 1;
    if (single) {
      annuli =
          new SingleAnnulus(
              origin, AnnulusLayout.stepper(origin, start, rules.common()), rules.common());
    } else if (rules.coupled()) {
      annuli = new CoupledAnnuli(origin, start, rules);
    } else {
      annuli = new SeparateAnnuli(origin, start, rules);
    }
    runs = annuli.runs();
    workDone = new WorkDone(runs, rules, start.timeYr());
    recorder = new Recorder(annuli, rules.common());
    disc = single ? null : new WholeDisc(origin, runs, rules.common().smooth());
  }

  /** Runs a stage of one annulus. */
  public static StageResult run(Origin origin, State start, StageRules rules, Progress progress) {
    return run(origin, start, DiscRules.of(rules), progress, Checkpoints.NONE);
  }

  /** Runs a stage of any number of annuli, or what the latest checkpoint has left of it. */
  public static StageResult run(
      Origin origin, State start, DiscRules rules, Progress progress, Checkpoints checkpoints) {
    Integrator integrator = new Integrator(origin, start, rules, progress);
    checkpoints.latest().ifPresent(integrator::restore);
    return integrator.run(checkpoints);
  }

  /** Returns the room in the history of so many annuli, in batches. */
  public static int historyBatches(int annuli) {
    return MAX_HISTORY_BATCHES + (annuli > 1 ? annuli * BATCHES_PER_ANNULUS : 0);
  }

  /** Returns the room that these stages leave for further snapshots. */
  public static int batchesLeft(Origin origin, List<StageResult> stages) {
    return historyBatches(origin.annuli().size())
        - stages.stream()
            .flatMap(stage -> stage.snapshots().stream())
            .mapToInt(Recorder::batches)
            .sum();
  }

  private StageResult run(Checkpoints checkpoints) {
    StopRule stopRule = rules.stopRule();
    StopReason reason = stopRule.at(annuli.timeYr(), runs);
    while (reason == null) {
      double endYr = annuli.planRound(recorder.nextAskedYr());
      while (recorder.takeNextBefore(endYr)) {
        // Each costs as much as a step, so the run must be able to be cancelled in between.
        report();
      }
      annuli.advance(this::report);
      noteGrowth();
      recorder.afterRound();
      report();
      reason = stopRule.at(annuli.timeYr(), runs);
      if (reason == null && checkpoints.isDue()) {
        checkpoints.save(save());
      }
    }
    annuli.finish(this::report);
    noteGrowth();
    recorder.finish();
    return result(reason);
  }

  private void noteGrowth() {
    if (disc != null) {
      disc.note(annuli.timeYr());
    }
  }

  private void report() {
    double largestKg = 0;
    for (AnnulusRun run : runs) {
      largestKg = Math.max(largestKg, run.totals().largestKg());
    }
    double timeYr = annuli.timeYr();
    progress.update(workDone.at(timeYr), timeYr, runs.get(0).annulus().bodyRadiusKm(largestKg));
  }

  private byte[] save() {
    Fields fields =
        new Fields()
            .putList("runs", runs.stream().map(AnnulusRun::save).toList())
            .putOne("annuli", annuli.save())
            .putOne("work", workDone.save())
            .putOne("history", recorder.save());
    try {
      return FieldCodec.encode(disc == null ? fields : fields.putOne("disc", disc.save()));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private void restore(byte[] checkpoint) {
    try {
      Fields fields = FieldCodec.decode(ByteBuffer.wrap(checkpoint));
      List<Fields> saved = fields.list("runs", annulus -> annulus);
      Fields.require(saved.size() == runs.size(), "annuli");
      for (int k = 0; k < runs.size(); k++) {
        runs.get(k).restore(saved.get(k));
      }
      annuli.restore(fields.one("annuli"));
      workDone.restore(fields.one("work"));
      recorder.restore(fields.one("history"), origin.grid());
      if (disc != null) {
        disc.restore(fields.one("disc"));
      }
    } catch (IOException unreadable) {
      throw (InvalidInputException)
          new InvalidInputException(
                  "The checkpoint is damaged, or is of another run; start again without it.")
              .initCause(unreadable);
    }
  }

  private StageResult result(StopReason reason) {
    List<AnnulusResult> results = runs.stream().map(AnnulusRun::result).toList();
    long steps = results.stream().mapToLong(AnnulusResult::steps).sum();
    List<String> warnings = new ArrayList<>();
    if (!reason.earlyBecause().isEmpty()) {
      String when = Numbers.duration(annuli.timeYr(), 3);
      warnings.add(
          "The run stopped at " + when + where(reason) + " because " + reason.earlyBecause() + ".");
    } else if (steps == 0) {
      String rule =
          switch (reason) {
            case RADIUS -> "until_radius_km";
            case MASS -> "until_mass_mearth";
            default -> "until_time_yr";
          };
      warnings.add("The stop rule was already met, so nothing changed; raise " + rule + ".");
    }
    warnings.addAll(validityWarnings());
    warnings.addAll(recorder.warnings());
    Repairs repairs = new Repairs();
    runs.forEach(run -> repairs.addAll(run.repairs()));
    warnings.addAll(RepairWarnings.of(repairs, startKg, steps));
    return new StageResult(
        recorder.snapshots,
        disc == null ? results.get(0).growth() : disc.growth.finish(),
        reason,
        steps,
        warnings,
        disc == null ? results.get(0).r5ReachedYr() : disc.r5.reachedYr(),
        results,
        Release.VERSION,
        repairs);
  }

  /** Names the annulus that stopped a disc early, if one did. */
  private String where(StopReason reason) {
    for (AnnulusRun run : runs) {
      if (disc != null && run.failure() == reason) {
        return ", in the annulus at " + distance(run) + ",";
      }
    }
    return "";
  }

  private static String distance(AnnulusRun run) {
    return Numbers.rounded(run.annulus().semiMajorAxisM() / Constants.AU_M, 4) + " AU";
  }

  /** Gives each kind of warning once, for the annulus that needed it first. */
  private List<String> validityWarnings() {
    SortedMap<Integer, Validity.Note> first = new TreeMap<>();
    SortedMap<Integer, String> warnings = new TreeMap<>();
    for (AnnulusRun run : runs) {
      for (Validity.Note note : run.validity().notes()) {
        Validity.Note earlier = first.get(note.kind());
        if (earlier == null || note.timeYr() < earlier.timeYr()) {
          first.put(note.kind(), note);
          warnings.put(
              note.kind(), note.warning(disc == null ? "" : ", first at " + distance(run) + ","));
        }
      }
    }
    return List.copyOf(warnings.values());
  }
}
