package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.format.RepairsCodec;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Population;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** The changing state of one annulus, and the exponential midpoint step that advances it. */
final class Stepper {
  /**
   * The smooth scheme keeps the largest bodies on finer slots, up to so many bodies and batches. A
   * runaway is decided by their leads over one another, which a mean and a variance would average
   * away. More batches would slow each step, and more bodies need no such care.
   */
  private static final double BODIES_APART = 1000;

  private static final int BATCHES_APART = 16;

  /** The greatest mass ratio of those slots. */
  private static final double FINE_RATIO = 1.1;

  /** A set of the stage's processes that takes no part in the rates. */
  final List<PhysicalProcess> processes;

  final @Nullable Breaking breaking;
  final Rounding rounding;
  final boolean smooth;

  /** The bodies that left by the cause that is {@link #handOver handed over}, in the last step. */
  final Departures departed = new Departures();

  /** Without fragments there is no cascade for debris to flow into. */
  final @Nullable Inflow inflow;

  /** Those of the stage so far. Predictions and side steps are not counted. */
  final Repairs repairs = new Repairs();

  private final Repairs stepRepairs = new Repairs();

  private final Tendencies atStart;
  private final Tendencies midway;
  private final Events events;
  private final Prediction prediction;
  private final Transfer transfer;
  private final Map<String, Double> lostKg;

  private @Nullable String handedOver;
  private Swarm swarm;
  private Swarm spare;
  private double timeYr;

  Stepper(Origin origin, State start, StageRules rules) {
    smooth = rules.smooth();
    processes = rules.processes().get();
    Breakage law = Breaking.lawOf(processes);
    swarm = layOut(origin.grid(), start, law, smooth);
    breaking = law == null ? null : Breaking.of(law, origin.grid(), start.batches(), swarm);
    swarm.keepApart(BODIES_APART, BATCHES_APART);
    if (!smooth) {
      swarm.dropSpread();
    }
    spare = swarm.emptyLike();
    RateEvaluator evaluator = new RateEvaluator(rules.processes(), swarm.slots());
    // Moving batches predict the rates well enough for either scheme, at far less cost.
    atStart = new Tendencies(origin.annulus(), swarm, evaluator, breaking, rules.accuracy(), false);
    midway = new Tendencies(origin.annulus(), swarm, evaluator, breaking, rules.accuracy(), smooth);
    events = new Events(swarm.slots(), stepRepairs);
    inflow = breaking == null ? null : new Inflow(breaking);
    prediction =
        new Prediction(
            atStart, events, swarm, new Transfer(swarm, breaking, inflow, false, stepRepairs));
    atStart.prediction = prediction;
    transfer = new Transfer(swarm, breaking, inflow, smooth, stepRepairs);
    rounding = new Rounding(start.only().randomState());
    lostKg = new TreeMap<>(start.lostKg());
    timeYr = start.timeYr();
  }

  /** Returns the number of slots that a stepper with this start would have. */
  static int slots(MassGrid grid, State start, StageRules rules) {
    return layOut(grid, start, Breaking.lawOf(rules.processes().get()), rules.smooth()).slots();
  }

  private static Swarm layOut(MassGrid grid, State start, @Nullable Breakage law, boolean smooth) {
    double parts = Math.ceil(StrictMath.log(grid.ratio()) / StrictMath.log(FINE_RATIO));
    return Breaking.swarm(law, grid, start.batches(), smooth ? (int) parts : 1);
  }

  /** Returns the bodies. If they are changed between steps, {@link #settle} must follow. */
  Swarm swarm() {
    return swarm;
  }

  double timeYr() {
    return timeYr;
  }

  Population population() {
    return new Population(rounding.state, lostKg, swarm.toBatches());
  }

  /** Lists the bodies that leave by this cause in {@link #departed}, and not in the ledger. */
  void handOver(String cause) {
    handedOver = cause;
  }

  /** Works out the rates now. Comes before each {@link #advanceTo} and its {@link #peekAt}s. */
  Tendencies begin() {
    atStart.evaluate(swarm, timeYr);
    prediction.begin(swarm);
    return atStart;
  }

  void advanceTo(double endYr) {
    step(endYr - timeYr, rounding, lostKg);
    repairs.addAll(stepRepairs);
    if (inflow != null) {
      inflow.advance(endYr - timeYr);
    }
    Swarm previous = swarm;
    swarm = spare;
    spare = previous;
    swarm.keepApart(BODIES_APART, BATCHES_APART);
    timeYr = endYr;
  }

  /** Moves on the clock of an annulus that has no bodies. */
  void waitUntil(double endYr) {
    timeYr = endYr;
  }

  /** Returns where a step to this time would lead, and leaves the run as it is. */
  Population peekAt(double endYr) {
    Rounding sameDraws = new Rounding(rounding.state);
    Map<String, Double> ledger = new TreeMap<>(lostKg);
    step(endYr - timeYr, sameDraws, ledger);
    return new Population(sameDraws.state, ledger, spare.toBatches());
  }

  /** Books mass that has been ground to dust between steps. */
  void addDust(double dustKg) {
    lostKg.merge(Breakage.DUST, dustKg, Double::sum);
  }

  /** Sorts bodies that were added, taken or changed between steps, as a step would leave them. */
  void settle() {
    swarm.rebin();
    if (breaking != null && swarm.number[Rungs.DUST] > 0) {
      addDust(swarm.remove(Rungs.DUST));
    }
    swarm.keepApart(BODIES_APART, BATCHES_APART);
    if (!smooth) {
      swarm.dropSpread();
    }
  }

  /** Saves the state slot by slot, since batches alone do not tell which slots are divided. */
  Fields save() {
    Fields ledger = new Fields();
    lostKg.forEach(ledger::putDoubles);
    int[] slots = IntStream.range(0, swarm.end).filter(slot -> swarm.number[slot] > 0).toArray();
    List<double[]> columns = columns();
    double[] batches = new double[slots.length * (1 + columns.size())];
    int at = 0;
    for (int slot : slots) {
      batches[at++] = slot;
      for (double[] column : columns) {
        batches[at++] = column[slot];
      }
    }
    return new Fields()
        .putDoubles("time_yr", timeYr)
        .putLong("random_state", rounding.state)
        .putOne("lost_kg", ledger)
        .putOne("repairs", RepairsCodec.write(repairs))
        .putOne("inflow", inflow == null ? new Fields() : inflow.save())
        .putLong("slots", swarm.slots())
        .putLong("whole_slots", swarm.wholeSlots())
        .putDoubles("batches", batches);
  }

  void restore(Fields fields) throws IOException {
    Fields.require(fields.whole("slots") == swarm.slots(), "slots");
    timeYr = Saved.number(fields, "time_yr");
    rounding.state = fields.whole("random_state");
    Fields ledger = fields.one("lost_kg");
    lostKg.clear();
    for (String cause : ledger.names()) {
      lostKg.put(cause, Saved.number(ledger, cause));
    }
    repairs.clear();
    repairs.addAll(RepairsCodec.read(fields.one("repairs")));
    if (inflow != null) {
      inflow.restore(fields.one("inflow"));
    }
    swarm.clear((int) fields.whole("whole_slots"));
    double[] batches = Saved.numbers(fields, "batches");
    int at = 0;
    while (at < batches.length) {
      int slot = (int) batches[at++];
      for (double[] column : columns()) {
        column[slot] = batches[at++];
      }
      swarm.end = slot + 1;
    }
  }

  private List<double[]> columns() {
    return List.of(swarm.number, swarm.massKg, swarm.varianceKg2, swarm.e2, swarm.i2);
  }

  private void step(double stepYr, Rounding draws, Map<String, Double> ledger) {
    Swarm mean = prediction.meanOver(stepYr);
    stepRepairs.clear();
    midway.evaluateWithin(atStart, swarm, mean, timeYr + stepYr / 2);
    stepRepairs.add(Repair.SPREAD_CLIPPED, midway.routes.clipped, 0);
    events.count(swarm, midway, stepYr, draws);
    transfer.apply(swarm, midway, events, stepYr, spare);
    transfer.finish(spare, draws);
    departed.clear();
    departed.spanYr = stepYr;
    if (handedOver != null && events.lost.containsKey(handedOver)) {
      depart(events.lost(handedOver));
    }
    transfer.book(events, midway.bodies.count, ledger);
  }

  private void depart(double[] counts) {
    Bodies bodies = midway.bodies;
    for (int j = 0; j < bodies.count; j++) {
      if (counts[j] > 0) {
        int slot = bodies.slot[j];
        double varianceKg2 = swarm.number[slot] > 0 ? swarm.varianceKg2[slot] : 0;
        double massKg = counts[j] * transfer.leavingKg[j];
        boolean steady = j < midway.firstCounted && counts[j] >= Fates.MANY;
        (steady ? departed.debris : departed.bodies)
            .add(new Parcel(counts[j], massKg, varianceKg2, bodies.e2[j], bodies.i2[j]));
        counts[j] = 0;
      }
    }
  }
}
