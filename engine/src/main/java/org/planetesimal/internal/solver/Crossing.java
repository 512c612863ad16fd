package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an annulus's own processes on pairs of one of its batches, the target, with guests from
 * another annulus. The pairs are put half-way between the two, and weighted by their overlap.
 */
final class Crossing {
  /** The guests, lightest first, and after them the target. */
  final Bodies bodies;

  /** What the guests do to the target. A guest's collision rate has the guest's number. */
  final Rates rates;

  /** By guest, as {@link Breakage#keptShares}. */
  final double[] kept;

  final boolean mergersDissipate;

  private final Scene scene;
  private final int own;
  private final Pairs pairs = new Pairs();
  private final List<PhysicalProcess> distant;
  private final List<PhysicalProcess> contact;
  private final @Nullable Breakage law;
  private int other;
  private double axisM;
  private double scaleM;
  private double perWidthM;
  private double likeness;

  /** The number of guests, which is the target's place. */
  int target;

  Crossing(Scene scene, int own, List<PhysicalProcess> processes) {
    this.scene = scene;
    this.own = own;
    bodies = new Bodies(scene.outlines[own].annulus, scene.mostBatches + 1);
    rates = new Rates(scene.mostBatches + 1);
    rates.collision = new double[scene.mostBatches + 1];
    kept = new double[scene.mostBatches + 1];
    distant = processes.stream().filter(PhysicalProcess::actsAtADistance).toList();
    contact = processes.stream().filter(process -> !process.actsAtADistance()).toList();
    law = Breaking.lawOf(processes);
    contact.forEach(process -> process.addBatchRates(bodies, rates));
    mergersDissipate = rates.mergersDissipate;
  }

  boolean stirs() {
    return !distant.isEmpty();
  }

  /** Starts on another annulus, with no guests. */
  void begin(int annulus) {
    other = annulus;
    target = 0;
    axisM = scene.axisM(own, other);
    Outline home = scene.outlines[own];
    double colder = Math.min(1, home.meanE2 / scene.outlines[other].meanE2);
    likeness = colder * colder;
    perWidthM = 1 / home.annulus.widthM();
    // Each rate goes as Ω a / Δa, and the processes have the home annulus's.
    scaleM = home.annulus.widthM() * Math.sqrt(home.axisM() / axisM);
  }

  /** Adds a batch that is given in this annulus's units, and returns its place. */
  int addGuest(Bodies from, int batch, int annulus) {
    put(from, batch, annulus);
    return target++;
  }

  void aimAt(Bodies from, int batch) {
    put(from, batch, own);
    rates.clear(target + 1);
  }

  /** Works out what gravity does. */
  void stir() {
    for (int from = 0; from < target; from += Pairs.CAPACITY) {
      if (load(from, target, Overlap.STIRRING_REACH, target)) {
        run(distant);
      }
    }
  }

  /**
   * Works out the collisions with the first so many guests, and tells whether there are any. Those
   * from {@code firstEqual} up share the target's slot, so half are the other annulus's.
   */
  boolean collide(int guests, int firstEqual) {
    boolean any = false;
    for (int from = 0; from < guests; from += Pairs.CAPACITY) {
      boolean meets = load(from, guests, 1, firstEqual);
      Arrays.fill(rates.collision, from, from + pairs.count, 0);
      if (meets) {
        run(contact);
      }
      any |= meets;
    }
    return any;
  }

  /** Works out the collisions as if the guests were of the home annulus, and it had no others. */
  void collideAtHome(int guests) {
    for (int from = 0; from < guests; from += Pairs.CAPACITY) {
      pairs.loadAcross(bodies, target, from, Math.min(guests, from + Pairs.CAPACITY));
      run(contact);
    }
  }

  /** Fills {@link #kept}. */
  void findOutcomes() {
    if (law == null) {
      Arrays.fill(kept, 0, target, 1);
      return;
    }
    // The law knows speeds and sizes in the home annulus's units.
    double outward = axisM / scene.outlines[own].axisM();
    bodies.radius[target] *= outward;
    law.keptShares(bodies, target, kept, 0);
    bodies.radius[target] /= outward;
  }

  private void put(Bodies from, int batch, int annulus) {
    bodies.number[target] = from.number[batch];
    bodies.mass[target] = from.mass[batch];
    bodies.massKg[target] = from.massKg[batch];
    bodies.totalMass[target] = from.totalMass[batch];
    bodies.hill[target] = from.hill[batch];
    bodies.radius[target] = from.radius[batch] * (scene.outlines[annulus].axisM() / axisM);
    bodies.e2[target] = from.e2[batch];
    bodies.i2[target] = from.i2[batch];
    bodies.isolatedShare[target] = from.isolatedShare[batch];
    bodies.count = target + 1;
  }

  private boolean load(int from, int to, double reaches, int firstHalved) {
    pairs.loadAcross(bodies, target, from, Math.min(to, from + Pairs.CAPACITY));
    double sum = 0;
    for (int p = 0; p < pairs.count; p++) {
      double reachM = reaches * axisM * Overlap.reach(pairs.e2[p] + pairs.i2[p], pairs.hill[p]);
      double share = from + p < firstHalved ? 1 : 0.5;
      pairs.meeting[p] *= share * scaleM * scene.overlap.perM(own, other, reachM) * felt(reachM);
      sum += pairs.meeting[p];
    }
    return sum > 0;
  }

  /**
   * A hotter neighbour reaches only a strip, the share f of the annulus. Runaway goes as 1/e², so
   * the rest grows on, and the mean heating would stall it all. Returns f⁴ + (1 − f⁴) (E_k/E_l)².
   */
  private double felt(double reachM) {
    double f = Math.min(1, reachM * perWidthM);
    double strip = f * f * f * f;
    return strip + (1 - strip) * likeness;
  }

  private void run(List<PhysicalProcess> processes) {
    for (PhysicalProcess process : processes) {
      process.addPairRates(bodies, pairs, rates);
    }
  }
}
