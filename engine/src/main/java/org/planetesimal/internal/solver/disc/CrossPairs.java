package org.planetesimal.internal.solver.disc;

import java.util.Arrays;
import java.util.List;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;

/**
 * Runs an annulus's own processes on one of its batches, the target, and projectiles from another
 * annulus. The pairs are put half-way between the two, and weighted by their overlap
 * (docs/model/disc.md, "Overlap").
 */
final class CrossPairs {
  /** The projectiles, lightest first, and after them the target. */
  final ScaledBatches batches;

  /** What the projectiles do to the target. The collision rates are indexed by projectile. */
  final Rates rates;

  /** By projectile, its {@link Rates#retainedShare}. */
  final double[] retained;

  final MergerRule mergerRule;

  private final FrozenDisc disc;
  private final int own;
  private final Pairs pairs = new Pairs();
  private final List<PhysicalProcess> distant;
  private final List<PhysicalProcess> contact;
  private final FragmentationLaw law;
  private int other;
  private double axisM;
  private double perOverlapM;
  private double perWidthM;
  private double coldFactor;

  /** The number of projectiles, which is also the target's index. */
  int target;

  CrossPairs(FrozenDisc disc, int own, List<PhysicalProcess> processes) {
    this.disc = disc;
    this.own = own;
    batches = new ScaledBatches(disc.annuli[own].annulus, disc.mostBatches + 1);
    rates = new Rates(disc.mostBatches + 1);
    rates.collision = new double[disc.mostBatches + 1];
    retained = new double[disc.mostBatches + 1];
    distant = processes.stream().filter(PhysicalProcess::actsAtADistance).toList();
    contact = processes.stream().filter(process -> !process.actsAtADistance()).toList();
    law = FragmentationLaw.among(processes);
    contact.forEach(process -> process.addBatchRates(batches, rates));
    mergerRule = rates.mergerRule;
  }

  boolean stirs() {
    return !distant.isEmpty();
  }

  /** Starts on another annulus, with no projectiles. */
  void begin(int annulus) {
    other = annulus;
    target = 0;
    axisM = disc.axisM(own, other);
    FrozenAnnulus frozen = disc.annuli[own];
    double colder = Math.min(1, frozen.meanE2 / disc.annuli[other].meanE2);
    coldFactor = colder * colder;
    perWidthM = 1 / frozen.widthM();
    // Each rate goes as Ω a / Δa, and the processes have the own annulus's.
    perOverlapM = frozen.widthM() * Math.sqrt(frozen.axisM() / axisM);
  }

  /** Adds a batch that is scaled for the given annulus, and returns its index here. */
  int addProjectile(ScaledBatches from, int batch, int annulus) {
    put(from, batch, annulus);
    return target++;
  }

  /** Gives a projectile other speeds. */
  void setSquares(int projectile, double e2, double i2) {
    batches.e2[projectile] = e2;
    batches.i2[projectile] = i2;
  }

  /** Lets a projectile meet isolated targets. */
  void clearIsolation(int projectile) {
    batches.isolatedShare[projectile] = 0;
  }

  void setTarget(ScaledBatches from, int batch) {
    put(from, batch, own);
    rates.clear(target + 1);
  }

  /** Works out the stirring and friction. */
  void stir() {
    for (int from = 0; from < target; from += Pairs.CAPACITY) {
      if (load(from, target, Overlap.STIRRING_REACH, target)) {
        run(distant);
      }
    }
  }

  /**
   * Works out the collisions with the first so many projectiles, and tells whether there are any.
   * Those from {@code firstEqual} up share the target's bin, so half are the other annulus's.
   */
  boolean collide(int count, int firstEqual) {
    boolean any = false;
    for (int from = 0; from < count; from += Pairs.CAPACITY) {
      boolean meets = load(from, count, 1, firstEqual);
      Arrays.fill(rates.collision, from, from + pairs.count, 0);
      if (meets) {
        run(contact);
      }
      any |= meets;
    }
    return any;
  }

  /**
   * Works out the collisions as if the projectiles were of the own annulus, and it had no others.
   */
  void collideAsOwn(int count) {
    for (int from = 0; from < count; from += Pairs.CAPACITY) {
      pairs.loadAcross(batches, target, from, Math.min(count, from + Pairs.CAPACITY));
      run(contact);
    }
  }

  /** Fills {@link #retained}. */
  void findOutcomes() {
    // The law knows speeds and sizes in the own annulus's units.
    double outward = axisM / disc.annuli[own].axisM();
    batches.radius[target] *= outward;
    law.retainedShares(batches, target, retained, 0);
    batches.radius[target] /= outward;
  }

  private void put(ScaledBatches from, int batch, int annulus) {
    batches.number[target] = from.number[batch];
    batches.bodyMass[target] = from.bodyMass[batch];
    batches.bodyMassKg[target] = from.bodyMassKg[batch];
    batches.batchMass[target] = from.batchMass[batch];
    batches.hill[target] = from.hill[batch];
    batches.radius[target] = from.radius[batch] * (disc.annuli[annulus].axisM() / axisM);
    batches.e2[target] = from.e2[batch];
    batches.i2[target] = from.i2[batch];
    batches.isolatedShare[target] = from.isolatedShare[batch];
    batches.count = target + 1;
  }

  private boolean load(int from, int to, double reachFactor, int firstHalved) {
    pairs.loadAcross(batches, target, from, Math.min(to, from + Pairs.CAPACITY));
    double sum = 0;
    for (int p = 0; p < pairs.count; p++) {
      double reachM = reachFactor * axisM * Overlap.reach(pairs.e2[p] + pairs.i2[p], pairs.hill[p]);
      double share = from + p < firstHalved ? 1 : 0.5;
      pairs.meeting[p] *=
          share * perOverlapM * disc.overlap.perM(own, other, reachM) * stripFactor(reachM);
      sum += pairs.meeting[p];
    }
    return sum > 0;
  }

  /**
   * A hotter neighbour reaches only a strip, the share f of the annulus. Runaway goes as 1/e², so
   * the rest grows on, and the mean heating would stall it all. Returns f⁴ + (1 − f⁴) (E_k/E_l)².
   */
  private double stripFactor(double reachM) {
    double f = Math.min(1, reachM * perWidthM);
    double strip = f * f * f * f;
    return strip + (1 - strip) * coldFactor;
  }

  private void run(List<PhysicalProcess> processes) {
    for (PhysicalProcess process : processes) {
      process.addPairRates(batches, pairs, rates);
    }
  }
}
