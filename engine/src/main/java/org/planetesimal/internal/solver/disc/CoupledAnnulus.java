package org.planetesimal.internal.solver.disc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.Annuli;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.cascade.DebrisInflow;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/**
 * One annulus of a coupled disc. It changes only itself, and reads the others in the {@link
 * FrozenDisc}.
 */
final class CoupledAnnulus {
  /** A step may be this much longer than was chosen, to end with the round. */
  static final double STRETCH = 1.2;

  final AnnulusRun run;

  /** What has drifted out of it in this round. */
  final Outflow outflow = new Outflow();

  private final int index;
  private final FrozenDisc disc;
  private final Stepper stepper;
  private final NeighbourRates neighbours;
  private final NeighbourImpacts impacts;
  private final DebrisInflow inflow;
  private final String driftCause;
  private final StageRules rules;

  /** Bodies that have yet to join it. */
  private final List<LooseBatch> arriving = new ArrayList<>();

  private double wantedStepYr = Double.POSITIVE_INFINITY;

  /** Whether its frozen copy is out of date. */
  private boolean changed = true;

  CoupledAnnulus(Origin origin, State start, DiscRules discRules, FrozenDisc disc, int index) {
    this.index = index;
    this.disc = disc;

    driftCause = discRules.driftCause();
    neighbours = new NeighbourRates(disc, index, discRules);
    rules = discRules.annuli().get(index);
    AnnulusLayout layout =
        layOut(
            origin.single(index), start, rules.with(neighbours.process.among(rules.processes())));
    stepper = layout.stepper(start.single(index), rules);
    stepper.swarm().clear();
    add(start.annuli().get(index).batches(), stepper.swarm());
    stepper.rebin();
    run = new AnnulusRun(origin.single(index), stepper, rules, false);
    impacts = new NeighbourImpacts(stepper, layout.newEjecta(), neighbours.mergerRule());
    inflow = layout.inflow();
  }

  /** Returns a layout whose bins span every mass that the disc can have. */
  static AnnulusLayout layOut(Origin origin, State disc, StageRules rules) {
    MassGrid grid = origin.grid();
    Batches ends = Batches.ofSize(2);
    ends.massKg()[0] = Math.min(disc.lightestKg(), grid.referenceKg());
    ends.massKg()[1] = Math.max(disc.totalMassKg(), ends.massKg()[0]);
    for (int batch = 0; batch < ends.size(); batch++) {
      ends.index()[batch] = grid.indexOf(ends.massKg()[batch]);
      ends.number()[batch] = 1;
    }
    return new AnnulusLayout(origin, ends, rules.processes(), rules.smooth());
  }

  int index() {
    return index;
  }

  /** Returns the step that it would like to take next. */
  double wantedStepYr() {
    return run.isEmpty() ? Double.POSITIVE_INFINITY : wantedStepYr;
  }

  void chooseFirstStep() {
    checkValidity();
    wantedStepYr = run.chooseStepYr();
  }

  /** Works out the rates now, with its neighbours as they are, and checks that the model holds. */
  void checkValidity() {
    neighbours.evaluate(0, null);
    begin();
  }

  /** Works out what its neighbours do to it, and draws their impacts up to the end of the round. */
  void findNeighbourRates(double endYr) {
    neighbours.evaluate(endYr - run.timeYr(), stepper.rounding());
  }

  /** Takes the projectiles of those impacts from their annuli. No other thread may be at work. */
  void collectProjectiles(List<CoupledAnnulus> all) {
    for (Impacts drawn : neighbours.impacts) {
      LooseBatch projectiles =
          all.get(drawn.neighbour()).take(drawn.projectileBatch(), drawn.count());
      impacts.add(
          projectiles, disc.annuli[index].batches.bin[drawn.targetBatch()], drawn.retained());
    }
  }

  /** Gives up bodies of a batch of its frozen copy. It must not have been rebinned since. */
  LooseBatch take(int batch, double bodies) {
    changed = true;
    ScaledBatches frozen = disc.annuli[index].batches;
    LooseBatch taken = LooseBatch.take(stepper.swarm(), frozen.bin[batch], bodies);
    if (taken.number() < bodies) {
      run.repairs()
          .note(Repair.BODIES_LACKING, (bodies - taken.number()) * frozen.bodyMassKg[batch]);
    }
    return taken;
  }

  void expect(LooseBatch bodies) {
    arriving.add(bodies);
  }

  /** Takes what has drifted out of the next annulus, and tells whether it must {@link #receive}. */
  boolean expect(Outflow coming) {
    arriving.addAll(coming.bodies);
    inflow.add(coming.debris, coming.spanYr);
    coming.clear();
    return changed || !arriving.isEmpty() || (run.isEmpty() && !inflow.isEmpty());
  }

  /** Carries out the impacts, and adds the bodies that have come. */
  void receive() {
    impacts.apply();
    arriving.forEach(batch -> batch.addTo(stepper.swarm()));
    arriving.clear();
    if (run.isEmpty()) {
      // Without bodies it takes no steps, which would release the debris.
      stepper.bookDust(inflow.releaseAll(stepper.swarm()));
    }
    run.rebin();
    changed = true;
  }

  /** Takes equal steps toward the end of the round. */
  void stepToward(double endYr, ProxyDebts debts) {
    for (int step = 0; step < Annuli.MOST_STEPS_UNREPORTED && run.timeYr() < endYr; step++) {
      if (run.isEmpty()) {
        run.advanceTo(endYr);
        return;
      }
      Tendencies now = begin();
      wantedStepYr = run.chooseStepYr();
      double timeYr = run.timeYr();
      // After a failure the stage ends with this round, so one step will do.
      double steps =
          run.failure() != null ? 1 : Math.ceil((endYr - timeYr) / (STRETCH * wantedStepYr));
      double nextYr =
          steps > 1 ? Math.max(timeYr + (endYr - timeYr) / steps, Math.nextUp(timeYr)) : endYr;
      neighbours.proxies.book(now, nextYr - timeYr, debts);
      driftInto(outflow, nextYr - timeYr);
      run.advanceTo(nextYr);
      inflow.advance(nextYr - timeYr);
    }
    if (run.timeYr() < endYr) {
      // The round's impacts are over, so short steps no longer help them.
      neighbours.process.liftStepLimit();
    }
  }

  /**
   * Sends what drifts out in the next step to an outflow. The innermost annulus books it as lost.
   */
  private void driftInto(Outflow into, double stepYr) {
    if (index > 0) {
      stepper.divert(driftCause, into);
      into.spanYr += stepYr;
    }
  }

  private Tendencies begin() {
    double othersKg = 0;
    for (int other = disc.first[index]; other <= disc.last[index]; other++) {
      othersKg += other == index ? 0 : disc.annuli[other].massKg;
    }
    run.validity()
        .checkReach(Math.max(index - disc.first[index], disc.last[index] - index), run.timeYr());
    return run.begin(othersKg);
  }

  /** Brings its frozen copy up to date. */
  void freeze() {
    if (changed) {
      disc.annuli[index].load(stepper.swarm(), run.timeYr());
      changed = false;
    }
  }

  /**
   * Returns where it would be at a time by itself, and adds what would have drifted out to an
   * outflow.
   */
  AnnulusState previewAt(double timeYr, Outflow leaving) {
    if (!run.isEmpty() && timeYr > run.timeYr()) {
      ratesForPreview();
      driftInto(leaving, timeYr - run.timeYr());
    }
    return run.previewAt(timeYr);
  }

  /**
   * Returns that preview with what would have drifted in, and adds what drifts on to the outflow.
   */
  AnnulusState withInflow(AnnulusState preview, double timeYr, Outflow coming, Outflow leaving) {
    boolean hasDebris = !inflow.isEmpty() || !coming.debris.isEmpty();
    if (coming.bodies.isEmpty() && !hasDebris) {
      return preview;
    }
    Swarm swarm = stepper.swarm().emptyLike();
    add(preview.batches(), swarm);
    coming.bodies.forEach(batch -> batch.addTo(swarm));
    Map<String, Double> lostKg = new TreeMap<>(preview.lostKg());
    if (hasDebris) {
      List<LooseBatch> inward = index > 0 ? leaving.debris : new ArrayList<>();
      DebrisInflow late =
          inflow.after(run.isEmpty() ? 0 : timeYr - run.timeYr(), coming.debris, coming.spanYr);
      late.passOn(ratesForPreview(), rules.accuracy(), inward);
      lostKg.merge(Fragments.DUST, late.releaseAll(swarm), Double::sum);
      if (index == 0) {
        inward.forEach(batch -> lostKg.merge(driftCause, batch.massKg(), Double::sum));
      }
    }
    if (!rules.smooth()) {
      swarm.dropSpread();
    }
    return new AnnulusState(preview.randomState(), lostKg, swarm.toBatches());
  }

  /** Works out the rates without drawing impacts or noting anything. */
  private Tendencies ratesForPreview() {
    if (!run.isEmpty()) {
      neighbours.evaluate(0, null);
    }
    return stepper.begin();
  }

  Fields save() {
    return new Fields().putDoubles("wanted_step_yr", wantedStepYr).putOne("inflow", inflow.save());
  }

  /** Goes on from a checkpoint, once its run has been restored. */
  void restore(Fields fields) throws IOException {
    wantedStepYr = fields.number("wanted_step_yr");
    inflow.restore(fields.one("inflow"));
    changed = true;
    freeze();
  }

  private static void add(Batches batches, Swarm swarm) {
    for (int batch = 0; batch < batches.size(); batch++) {
      LooseBatch.of(batches, batch).addTo(swarm);
    }
  }
}
