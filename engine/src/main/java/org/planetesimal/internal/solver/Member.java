package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Population;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** One annulus of a coupled disc. Its methods touch no other annulus, and only read the scene. */
final class Member {
  /** A step may be this much longer than was chosen, to end with the round. */
  static final double STRETCH = 1.2;

  /** If steps shorten within a round, the run still reports after so many. */
  private static final int MOST_STEPS_UNHEARD = 32;

  final int index;
  final Track track;
  final Survey survey;
  final Strikes strikes;

  /** Bodies that have yet to join it, and those that have drifted out of it in this round. */
  final List<Parcel> arriving = new ArrayList<>();

  final Departures drifted = new Departures();

  /** The step that it would like to take next. */
  double wishYr = Double.POSITIVE_INFINITY;

  /** Whether its outline is out of date. */
  boolean changed = true;

  private final Scene scene;
  private final String driftCause;

  private final double accuracy;

  Member(Origin origin, State start, DiscRules rules, Scene scene, int index) {
    this.index = index;
    this.scene = scene;

    accuracy = rules.common().accuracy();
    survey = new Survey(scene, index, rules);
    StageRules own = rules.annuli().get(index);
    Origin alone = origin.single(index);
    Stepper stepper =
        new Stepper(
            alone,
            span(origin.grid(), start, index),
            own.with(survey.found.among(own.processes())));
    stepper.swarm().clear();
    add(start.annuli().get(index).batches(), stepper.swarm());
    stepper.settle();
    driftCause = rules.driftCause();
    if (index > 0) {
      stepper.handOver(driftCause);
    }
    track = new Track(alone, stepper, own, false);
    strikes = new Strikes(stepper, survey.mergersDissipate());
  }

  /** Returns an annulus with two bodies, which make room for all that the disc's can become. */
  static State span(MassGrid grid, State disc, int index) {
    Batches span = Batches.ofSize(2);
    span.massKg()[0] = Math.min(disc.lightestKg(), grid.referenceKg());
    span.massKg()[1] = Math.max(disc.totalMassKg(), span.massKg()[0]);
    for (int batch = 0; batch < span.size(); batch++) {
      span.index()[batch] = grid.indexOf(span.massKg()[batch]);
      span.number()[batch] = 1;
    }
    Population own = disc.annuli().get(index);
    return new State(disc.timeYr(), new Population(own.randomState(), own.lostKg(), span));
  }

  /** Chooses a first step. */
  void makeFirstWish() {
    survey.look(0, null);
    wishYr = track.chooseYr(begin());
  }

  private double stepsUntil(double endYr) {
    return Math.ceil((endYr - track.timeYr()) / (STRETCH * wishYr));
  }

  /** Looks at the neighbours, and draws their hits up to the end of the round. */
  void look(double endYr) {

    survey.look(endYr - track.timeYr(), track.stepper.rounding);
  }

  /** Takes what has drifted out of the next annulus, and tells whether it must {@link #receive}. */
  boolean expect(Departures coming) {
    arriving.addAll(coming.bodies);
    Inflow inflow = track.stepper.inflow;
    if (inflow != null) {
      inflow.add(coming);
    }
    coming.clear();
    return changed || !arriving.isEmpty() || (track.isEmpty() && isFilling());
  }

  private boolean isFilling() {
    return track.stepper.inflow != null && !track.stepper.inflow.isEmpty();
  }

  /** Takes the hits and the bodies that have come. */
  void receive() {
    strikes.apply();
    arriving.forEach(parcel -> parcel.addTo(track.stepper.swarm()));
    arriving.clear();
    Inflow inflow = track.stepper.inflow;
    if (inflow != null && track.isEmpty()) {
      // Without bodies it takes no steps, which would release it.
      track.stepper.addDust(inflow.releaseAll(track.stepper.swarm()));
    }
    track.settle();
    changed = true;
  }

  /** Takes equal steps toward the end of the round. */
  void stepToward(double endYr, Debts debts) {
    for (int step = 0; step < MOST_STEPS_UNHEARD && track.timeYr() < endYr; step++) {
      if (track.isEmpty()) {
        track.advanceTo(endYr);
        return;
      }
      Tendencies now = begin();
      wishYr = track.chooseYr(now);
      double timeYr = track.timeYr();
      // The stage will stop after this round if it is unbound or out of steps.
      boolean last = track.isUnbound() || track.isOutOfSteps();
      double steps = last ? 1 : stepsUntil(endYr);
      double nextYr =
          steps > 1 ? Math.max(timeYr + (endYr - timeYr) / steps, Math.nextUp(timeYr)) : endYr;
      survey.standIns.book(now, nextYr - timeYr, debts);
      track.advanceTo(nextYr);
      drifted.addAll(track.stepper.departed);
    }
    if (track.timeYr() < endYr) {
      // The round's hits are over, so short steps no longer help them.
      survey.found.pacePerYr = 0;
    }
  }

  /** Works out the rates now, and checks that the model holds. */
  Tendencies begin() {
    double othersKg = 0;
    for (int other = scene.first[index]; other <= scene.last[index]; other++) {
      othersKg += other == index ? 0 : scene.outlines[other].massKg;
    }
    int neighbours = Math.max(index - scene.first[index], scene.last[index] - index);
    track.validity.checkReach(neighbours, track.timeYr());
    return track.begin(othersKg);
  }

  /** Shows the other annuli its bodies, if they have changed. */
  void show() {
    if (changed) {
      scene.outlines[index].load(track.stepper.swarm(), track.timeYr());
      changed = false;
    }
  }

  /** Returns where it would be at a time, and adds what would have drifted out to a list. */
  Population peekAt(double timeYr, Departures departed) {
    Stepper stepper = track.stepper;
    if (track.isEmpty() || timeYr <= track.timeYr()) {
      return stepper.population();
    }
    ratesNow();
    Population ahead = stepper.peekAt(timeYr);
    departed.addAll(stepper.departed);
    return ahead;
  }

  /** Returns a peek with what would have drifted in, and adds what drifts on to the departures. */
  Population with(Population ahead, double timeYr, Departures coming, Departures departed) {
    boolean debris = isFilling() || !coming.debris.isEmpty();
    if (coming.bodies.isEmpty() && !debris) {
      return ahead;
    }
    Swarm swarm = track.stepper.swarm().emptyLike();
    add(ahead.batches(), swarm);
    coming.bodies.forEach(parcel -> parcel.addTo(swarm));
    Map<String, Double> lostKg = new TreeMap<>(ahead.lostKg());
    Inflow inflow = track.stepper.inflow;
    if (inflow != null && debris) {
      List<Parcel> inward = index > 0 ? departed.debris : new ArrayList<>();
      double stepYr = track.isEmpty() ? 0 : timeYr - track.timeYr();
      double dustKg = inflow.preview(swarm, stepYr, coming, ratesNow(), accuracy, inward);
      lostKg.merge(Breakage.DUST, dustKg, Double::sum);
      if (index == 0) {
        inward.forEach(parcel -> lostKg.merge(driftCause, parcel.massKg(), Double::sum));
      }
    }
    if (!track.stepper.smooth) {
      swarm.dropSpread();
    }
    return new Population(ahead.randomState(), lostKg, swarm.toBatches());
  }

  /** Works out the rates for a side step, which draws no hits and notes nothing. */
  private Tendencies ratesNow() {
    if (!track.isEmpty()) {
      survey.look(0, null);
    }
    return track.stepper.begin();
  }

  private static void add(Batches batches, Swarm swarm) {
    for (int batch = 0; batch < batches.size(); batch++) {
      Parcel.of(batches, batch).addTo(swarm);
    }
  }
}
