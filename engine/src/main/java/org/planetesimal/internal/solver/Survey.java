package org.planetesimal.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out, once a round, what its neighbours do to one annulus. Their stirring and friction, and
 * the collisions of {@link StandIns}, go into its {@link Neighbourhood}. The rest are {@link Hit}s.
 */
final class Survey {
  final Neighbourhood found;
  final StandIns standIns;

  /** The whole collisions that were drawn. */
  final List<Hit> hits = new ArrayList<>();

  private final Scene scene;
  private final int own;
  private final boolean standsIn;
  private final Crossing crossing;
  private final Groups home;
  private final Groups away;

  /** By place among the crossing's guests: the batch, in the neighbour's outline. */
  private final int[] guestBatch;

  /** The hits' changes a year: to the largest body over its mass, and to all bodies in kg. */
  private double topPacePerYr;

  private double changeKgPerYr;

  Survey(Scene scene, int own, DiscRules rules) {
    this.scene = scene;
    this.own = own;
    boolean groups = rules.shortcuts().contains(DiscRules.Shortcut.GROUPS);
    standsIn = rules.shortcuts().contains(DiscRules.Shortcut.STAND_INS) && rules.common().grows();
    found = new Neighbourhood(scene, own);
    crossing = new Crossing(scene, own, rules.annuli().get(own).processes().get());
    home = new Groups(scene.outlines[own].annulus, scene.mostBatches, groups);
    away = new Groups(scene.outlines[own].annulus, scene.mostBatches, groups);
    standIns = new StandIns(scene, own, home, crossing, found);
    guestBatch = new int[scene.mostBatches];
  }

  boolean mergersDissipate() {
    return crossing.mergersDissipate;
  }

  /** Looks at the neighbours of an annulus that has bodies, and draws the hits of so many years. */
  void look(double spanYr, @Nullable Rounding draws) {
    Outline outline = scene.outlines[own];
    home.load(outline.bodies);
    found.begin(home, outline.bodies);
    hits.clear();
    topPacePerYr = 0;
    changeKgPerYr = 0;
    if (standsIn) {
      standIns.begin();
    }
    for (int guest = scene.first[own]; guest <= scene.last[own]; guest++) {
      if (crossing.stirs() && scene.stirs(own, guest)) {
        stir(guest);
      }
      if (scene.touches(own, guest)) {
        if (standsIn) {
          standIns.cover(guest);
        }
        collide(guest, spanYr, draws);
      }
    }
    double pacePerYr = Math.max(topPacePerYr, changeKgPerYr / outline.massKg);
    found.pacePerYr = Math.max(found.pacePerYr, pacePerYr);
  }

  private void stir(int guest) {
    away.load(scene.outlines[guest].bodies);
    crossing.begin(guest);
    for (int group = 0; group < away.bodies.count; group++) {
      crossing.addGuest(away.bodies, group, guest);
    }
    for (int group = 0; group < home.bodies.count; group++) {
      crossing.aimAt(home.bodies, group);
      crossing.stir();
      keepHeating(group, 1);
    }
  }

  private void collide(int guest, double spanYr, @Nullable Rounding draws) {
    Outline outline = scene.outlines[own];
    Outline other = scene.outlines[guest];
    crossing.begin(guest);
    for (int batch = 0; batch < other.bodies.count; batch++) {
      if (!standIns.covered[batch]) {
        guestBatch[crossing.addGuest(other.bodies, batch, guest)] = batch;
      }
    }
    int lighter = 0;
    int notHeavier = 0;
    int group = 0;
    double takenKgPerYr = 0;
    for (int j = 0; j < outline.bodies.count; j++) {
      lighter = guestsBelow(other, outline.gridSlot[j], lighter);
      notHeavier = guestsBelow(other, outline.gridSlot[j] + 1, notHeavier);
      group += j < home.first[group + 1] ? 0 : 1;
      if (notHeavier > 0) {
        crossing.aimAt(outline.bodies, j);
        if (crossing.collide(notHeavier, lighter)) {
          keepHeating(group, outline.bodies.totalMass[j] / home.bodies.totalMass[group]);
          takenKgPerYr += draw(guest, j, notHeavier, spanYr, draws);
        }
      }
    }
    found.pacePerYr = Math.max(found.pacePerYr, takenKgPerYr / other.massKg);
  }

  /** Counts the crossing's guests below a slot of the grid, which are at least so many. */
  private int guestsBelow(Outline other, int slot, int atLeast) {
    int count = atLeast;
    while (count < crossing.target && other.gridSlot[guestBatch[count]] < slot) {
      count++;
    }
    return count;
  }

  /** Draws the hits on the target in hand, and returns the mass that hits it in a year. */
  private double draw(int guest, int j, int guests, double spanYr, @Nullable Rounding draws) {
    crossing.findOutcomes();
    Bodies bodies = crossing.bodies;
    int target = crossing.target;
    double takenKgPerYr = 0;
    double changedKgPerYr = 0;
    for (int i = 0; i < guests; i++) {
      double perYr = crossing.rates.collision[i] * bodies.number[i] * bodies.number[target];
      takenKgPerYr += perYr * bodies.massKg[i];
      changedKgPerYr += perYr * bodies.massKg[i] * Math.abs(crossing.kept[i]);
      double count = draws == null ? 0 : draws.round(perYr * spanYr);
      if (count > 0) {
        hits.add(new Hit(guest, guestBatch[i], j, count, crossing.kept[i]));
      }
    }
    changeKgPerYr += changedKgPerYr;
    if (j == scene.outlines[own].bodies.count - 1) {
      topPacePerYr += changedKgPerYr / (bodies.number[target] * bodies.massKg[target]);
    }
    return takenKgPerYr;
  }

  private void keepHeating(int group, double share) {
    found.e2.add(group, share, crossing.rates.e2, crossing.bodies, crossing.target);
    found.i2.add(group, share, crossing.rates.i2, crossing.bodies, crossing.target);
  }
}
