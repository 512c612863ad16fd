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
import org.planetesimal.internal.state.AnnulusResult;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.StopReason;

/** Runs one stage, from its start to its stop rule. */
public final class Integrator {
  /** Room in the history of one annulus, in batches. */
  public static final int MAX_HISTORY_ROWS = 300_000;

  /** A disc has this much more for each of its annuli: about ten snapshots of a cascade. */
  private static final int ROWS_PER_ANNULUS = 2000;

  private final Origin origin;
  private final DiscRules rules;
  private final Progress progress;
  private final Course course;
  private final List<Track> tracks;
  private final Recorder recorder;
  private final @Nullable WholeDisc disc;
  private final double startYr;
  private final double startKg;

  private Integrator(Origin origin, State start, DiscRules rules, Progress progress) {
    this.origin = origin;
    this.rules = rules;
    this.progress = progress;
    startYr = start.timeYr();
    startKg = start.totalMassKg();
    boolean single = origin.annuli().size() == 1;
    if (single) {
      course = new OneAnnulus(origin, start, rules.common());
    } else if (rules.coupled()) {
      course = new CoupledAnnuli(origin, start, rules);
    } else {
      course = new SeparateAnnuli(origin, start, rules);
    }
    tracks = course.tracks();
    recorder = new Recorder(course, rules.common());
    disc = single ? null : new WholeDisc(origin, tracks, startYr);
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
  public static int historyRows(int annuli) {
    return MAX_HISTORY_ROWS + (annuli > 1 ? annuli * ROWS_PER_ANNULUS : 0);
  }

  /** Returns the room that these stages leave for further snapshots. */
  public static int rowsLeft(Origin origin, List<StageResult> stages) {
    return historyRows(origin.annuli().size())
        - stages.stream()
            .flatMap(stage -> stage.snapshots().stream())
            .mapToInt(Recorder::rows)
            .sum();
  }

  private StageResult run(Checkpoints checkpoints) {
    StopRule stopRule = new StopRule(rules);
    StopReason reason = stopRule.at(course.timeYr(), tracks);
    while (reason == null) {
      double endYr = course.plan(recorder.askedYr());
      while (recorder.takeNextBefore(endYr)) {
        // Each costs as much as a step, so the run must be able to be cancelled in between.
        report();
      }
      course.advance(this::report);
      noteGrowth();
      recorder.afterRound();
      report();
      reason = stopRule.at(course.timeYr(), tracks);
      if (reason == null && checkpoints.isDue()) {
        checkpoints.save(save());
      }
    }
    course.finish(this::report);
    noteGrowth();
    recorder.finish();
    return result(reason);
  }

  private void noteGrowth() {
    if (disc != null) {
      disc.note(course.timeYr());
    }
  }

  private void report() {
    double largestKg = 0;
    double most = 0;
    double sum = 0;
    for (Track track : tracks) {
      double grown = track.fractionGrown();
      largestKg = Math.max(largestKg, track.census().largestKg());
      most = Math.max(most, grown);
      sum += grown;
    }
    double timeYr = course.timeYr();
    double byTime = (timeYr - startYr) / (rules.common().untilTimeYr() - startYr);
    double byMass = rules.untilAll() ? sum / tracks.size() : most;
    double largestKm = tracks.get(0).annulus.bodyRadiusKm(largestKg);
    progress.update(Math.min(1, Math.max(byTime, byMass)), timeYr, largestKm);
  }

  private byte[] save() {
    Fields fields =
        new Fields()
            .putList("annuli", tracks.stream().map(Track::save).toList())
            .putOne("course", course.save())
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
      List<Fields> annuli = fields.list("annuli", annulus -> annulus);
      Fields.require(annuli.size() == tracks.size(), "annuli");
      for (int k = 0; k < tracks.size(); k++) {
        tracks.get(k).restore(annuli.get(k));
      }
      course.restore(fields.one("course"));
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
    long steps = tracks.stream().mapToLong(Track::steps).sum();
    List<String> warnings = new ArrayList<>();
    if (!reason.earlyBecause().isEmpty()) {
      String when = Numbers.duration(course.timeYr(), 3);
      warnings.add(
          "The run stopped at " + when + where(reason) + " because " + reason.earlyBecause() + ".");
    } else if (steps == 0) {
      String rule = reason == StopReason.RADIUS ? "until_radius_km" : "until_time_yr";
      warnings.add("The stop rule was already met, so nothing changed; raise " + rule + ".");
    }
    warnings.addAll(validityWarnings());
    warnings.addAll(recorder.warnings());
    Repairs repairs = new Repairs();
    tracks.forEach(track -> repairs.addAll(track.stepper.repairs));
    warnings.addAll(RepairWarnings.of(repairs, startKg, steps));
    List<AnnulusResult> annuli =
        tracks.stream()
            .map(one -> new AnnulusResult(one.growth.finish(), one.steps(), one.r5.reachedYr))
            .toList();
    return new StageResult(
        recorder.snapshots,
        disc == null ? annuli.get(0).growth() : disc.growth.finish(),
        reason,
        steps,
        warnings,
        disc == null ? annuli.get(0).r5ReachedYr() : disc.r5.reachedYr,
        annuli,
        Release.VERSION,
        repairs);
  }

  /** Names the annulus that stopped a disc early, if one did. */
  private String where(StopReason reason) {
    for (Track track : tracks) {
      boolean unbound = reason == StopReason.UNBOUND && track.isUnbound();
      if (disc != null && (unbound || (reason == StopReason.STEP_LIMIT && track.isOutOfSteps()))) {
        return ", in the annulus at " + distance(track) + ",";
      }
    }
    return "";
  }

  private static String distance(Track track) {
    return Numbers.rounded(track.annulus.semiMajorAxisM() / Constants.AU_M, 4) + " AU";
  }

  /** Gives each kind of warning once, for the annulus that needed it first. */
  private List<String> validityWarnings() {
    SortedMap<Integer, Validity.Note> first = new TreeMap<>();
    SortedMap<Integer, String> warnings = new TreeMap<>();
    for (Track track : tracks) {
      for (Validity.Note note : track.validity.notes()) {
        Validity.Note earlier = first.get(note.kind());
        if (earlier == null || note.timeYr() < earlier.timeYr()) {
          first.put(note.kind(), note);
          warnings.put(
              note.kind(), note.warning(disc == null ? "" : ", first at " + distance(track) + ","));
        }
      }
    }
    return List.copyOf(warnings.values());
  }
}
