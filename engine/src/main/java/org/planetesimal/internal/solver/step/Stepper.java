package org.planetesimal.internal.solver.step;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.format.RepairsCodec;
import org.planetesimal.internal.format.SwarmCodec;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** The changing state of one annulus, and the step that advances it. */
public final class Stepper {
  /**
   * The smooth scheme keeps the largest bodies in sub-bins, up to so many bodies and batches. A
   * runaway is decided by their leads over one another, which a mean and a variance would average
   * away. More batches would slow each step, and more bodies need no such care.
   */
  private static final double MOST_FINE_BODIES = 1000;

  private static final int MOST_FINE_BATCHES = 16;

  /** The greatest mass ratio of a sub-bin. */
  private static final double FINE_RATIO = 1.1;

  /** Receives bodies that leave the annulus. */
  public interface Exit {
    void accept(LooseBatch bodies, boolean fromCascade);
  }

  private final boolean smooth;
  private final RateEvaluator evaluator;
  private final Tendencies atStart;
  private final Tendencies midway;
  private final StepControl control;
  private final Predictor predictor;
  private final CollisionCounts counts;
  private final MassTransfer transfer;
  private final RandomRounding rounding;
  private final Map<String, Double> lostKg;
  private final Map<String, Exit> exits = new HashMap<>();

  /** The repairs of the stage so far. */
  private final Repairs repairs = new Repairs();

  /** Those of the step in hand, which may be only a preview. */
  private final Repairs stepRepairs = new Repairs();

  private Swarm swarm;
  private Swarm next;
  private double timeYr;

  /** Begins at a state, whose batches have been laid out as a swarm with {@link #subBins}. */
  public Stepper(
      Annulus annulus,
      State start,
      StageRules rules,
      RateEvaluator evaluator,
      Swarm laidOut,
      Fragments.Factory fragments) {
    this.evaluator = evaluator;
    smooth = rules.smooth();
    swarm = laidOut;
    tidy();
    next = swarm.emptyLike();

    // Moving batches predict the rates well enough for either scheme, at far less cost.
    atStart =
        new Tendencies(annulus, swarm, evaluator, fragments, stepRepairs, rules.accuracy(), false);
    midway =
        new Tendencies(annulus, swarm, evaluator, fragments, stepRepairs, rules.accuracy(), smooth);
    counts = new CollisionCounts(swarm.bins(), stepRepairs);
    predictor = new Predictor(swarm, atStart, counts, stepRepairs);
    control = new StepControl(atStart, predictor, rules.accuracy());
    transfer = new MassTransfer(swarm, midway, counts, smooth, stepRepairs);
    rounding = new RandomRounding(start.only().randomState());
    lostKg = new TreeMap<>(start.lostKg());
    timeYr = start.timeYr();
  }

  /** Returns the parts into which the bins of the largest bodies are divided. */
  public static int subBins(MassGrid grid, boolean smooth) {
    return smooth ? (int) Math.ceil(StrictMath.log(grid.ratio()) / StrictMath.log(FINE_RATIO)) : 1;
  }

  /** Returns the bodies. If they are changed between steps, {@link #rebin} must follow. */
  public Swarm swarm() {
    return swarm;
  }

  public double timeYr() {
    return timeYr;
  }

  public AnnulusState state() {
    return new AnnulusState(rounding.state, lostKg, swarm.toBatches());
  }

  public RandomRounding rounding() {
    return rounding;
  }

  public Repairs repairs() {
    return repairs;
  }

  public List<PhysicalProcess> processes() {
    return evaluator.processes();
  }

  public boolean hasFragments() {
    return atStart.fragments.occur();
  }

  /** Works out the rates now. This comes before choosing, previewing or taking a step. */
  public Tendencies begin() {
    atStart.evaluate(swarm, timeYr);
    predictor.begin(swarm);
    return atStart;
  }

  /** Returns the longest step that the rates allow, as {@link StepControl#choose} does. */
  public double chooseStepYr(SwarmTotals totals, double longestYr, double stopMassKg) {
    return control.choose(totals, longestYr, stopMassKg);
  }

  public void advanceTo(double endYr) {
    step(endYr - timeYr, rounding, lostKg);
    repairs.addAll(stepRepairs);
    Swarm previous = swarm;
    swarm = next;
    next = previous;
    swarm.limitSubBins(MOST_FINE_BODIES, MOST_FINE_BATCHES);
    timeYr = endYr;
  }

  /** Returns where a step to this time would lead, and leaves the run as it is. */
  public AnnulusState previewAt(double endYr) {
    RandomRounding sameDraws = new RandomRounding(rounding.state);
    Map<String, Double> ledger = new TreeMap<>(lostKg);
    step(endYr - timeYr, sameDraws, ledger);
    return new AnnulusState(sameDraws.state, ledger, next.toBatches());
  }

  /** Moves on the clock of an annulus that has no bodies. */
  public void waitUntil(double endYr) {
    timeYr = endYr;
  }

  private void step(double stepYr, RandomRounding draws, Map<String, Double> ledger) {
    Swarm mean = predictor.meanOver(stepYr);
    stepRepairs.clear();
    midway.evaluateWithin(atStart, swarm, mean, timeYr + stepYr / 2);
    stepRepairs.add(Repair.SPREAD_CLIPPED, midway.transitions.clipped, 0);
    counts.count(swarm, midway, stepYr, draws);
    transfer.apply(swarm, next);
    bookDust(transfer.finish(next, draws), ledger);
    counts.lost.forEach(
        (cause, bodies) -> ledger.merge(cause, release(bodies, exits.get(cause)), Double::sum));
  }

  /**
   * Hands so many bodies of each batch to an exit, or without one returns their mass for the
   * ledger.
   */
  private double release(double[] bodies, @Nullable Exit exit) {
    ScaledBatches batches = midway.batches;
    double sumKg = 0;
    for (int j = 0; j < batches.count; j++) {
      double massKg = bodies[j] * transfer.leavingBodyKg[j];
      if (exit == null) {
        sumKg += massKg;
      } else if (bodies[j] > 0) {
        int bin = batches.bin[j];
        double varianceKg2 = swarm.number[bin] > 0 ? swarm.varianceKg2[bin] : 0;
        exit.accept(
            new LooseBatch(bodies[j], massKg, varianceKg2, batches.e2[j], batches.i2[j]),
            j < midway.firstCounted);
      }
    }
    return sumKg;
  }

  /** From now on, hands the bodies that leave by this cause to an exit, and not to the ledger. */
  public void divert(String cause, Exit exit) {
    exits.put(cause, exit);
  }

  /** Books mass that has been ground to dust between steps. */
  public void bookDust(double dustKg) {
    bookDust(dustKg, lostKg);
  }

  private void bookDust(double dustKg, Map<String, Double> ledger) {
    if (hasFragments()) {
      ledger.merge(Fragments.DUST, dustKg, Double::sum);
    }
  }

  /** Sorts bodies that were added, taken or changed between steps, as a step would leave them. */
  public void rebin() {
    swarm.rebin();
    double dustKg = atStart.fragments.removeDust(swarm);
    if (dustKg > 0) {
      bookDust(dustKg);
    }
    tidy();
  }

  private void tidy() {
    swarm.limitSubBins(MOST_FINE_BODIES, MOST_FINE_BATCHES);
    if (!smooth) {
      swarm.dropSpread();
    }
  }

  public Fields save() {
    Fields ledger = new Fields();
    lostKg.forEach(ledger::putDoubles);
    return new Fields()
        .putDoubles("time_yr", timeYr)
        .putDoubles("previous_step_yr", control.previousYr)
        .putLong("random_state", rounding.state)
        .putOne("lost_kg", ledger)
        .putOne("repairs", RepairsCodec.write(repairs))
        .putOne("swarm", SwarmCodec.write(swarm));
  }

  public void restore(Fields fields) throws IOException {
    timeYr = fields.number("time_yr");
    control.previousYr = fields.number("previous_step_yr");
    rounding.state = fields.whole("random_state");
    Fields ledger = fields.one("lost_kg");
    lostKg.clear();
    for (String cause : ledger.names()) {
      lostKg.put(cause, ledger.number(cause));
    }
    repairs.clear();
    repairs.addAll(RepairsCodec.read(fields.one("repairs")));
    SwarmCodec.read(fields.one("swarm"), swarm);
  }
}
