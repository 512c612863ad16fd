package org.planetesimal.internal.solver.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.solver.process.MergerRule;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.RandomRounding;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/**
 * Works out, once a round, what its neighbours do to one annulus. Their stirring and friction, and
 * the collisions of {@link Proxies}, go into its {@link NeighbourProcess}. Other collisions are
 * drawn as whole {@link Impacts}.
 */
public final class NeighbourRates {
  final NeighbourProcess process;
  final Proxies proxies;
  final List<Impacts> impacts = new ArrayList<>();

  private final FrozenDisc disc;
  private final int own;
  private final boolean usesProxies;
  private final CrossPairs pairs;
  private final BatchGroups ownGroups;
  private final BatchGroups neighbourGroups;

  /** By projectile of the pairs: its batch in the neighbour. */
  private final int[] projectileBatch;

  /** How fast the impacts change the largest body, as a share of it, and all bodies. */
  private double largestChangePerYr;

  private double changeKgPerYr;

  NeighbourRates(FrozenDisc disc, int own, DiscRules rules) {
    this.disc = disc;
    this.own = own;
    boolean groups = rules.shortcuts().contains(DiscRules.Shortcut.GROUPS);
    usesProxies = rules.shortcuts().contains(DiscRules.Shortcut.PROXIES) && rules.common().grows();
    process = new NeighbourProcess(disc, own);
    pairs = new CrossPairs(disc, own, rules.annuli().get(own).processes().get());
    ownGroups = new BatchGroups(disc.annuli[own].annulus, disc.mostBatches, groups);
    neighbourGroups = new BatchGroups(disc.annuli[own].annulus, disc.mostBatches, groups);
    proxies = new Proxies(disc, own, ownGroups, pairs, process);
    projectileBatch = new int[disc.mostBatches];
  }

  /**
   * Returns each annulus's processes, with what its neighbours do to it in a saved state. That
   * leaves out the impacts of their rare bodies, and the loss of its own bodies on theirs.
   */
  public static List<Supplier<List<PhysicalProcess>>> processesIn(
      Origin origin, State state, DiscRules rules) {
    List<Supplier<List<PhysicalProcess>>> all =
        new ArrayList<>(rules.annuli().stream().map(StageRules::processes).toList());
    if (rules.coupled()) {
      FrozenDisc disc = FrozenDisc.of(origin, state, rules);
      for (int k = 0; k < all.size(); k++) {
        if (disc.annuli[k].batches.count > 0) {
          NeighbourRates neighbours = new NeighbourRates(disc, k, rules);
          neighbours.evaluate(0, null);
          all.set(k, neighbours.process.among(all.get(k)));
        }
      }
    }
    return all;
  }

  MergerRule mergerRule() {
    return pairs.mergerRule;
  }

  /**
   * Works out the rates for an annulus that has bodies. With random numbers, it draws the impacts
   * of so many years.
   */
  void evaluate(double spanYr, @Nullable RandomRounding draws) {
    FrozenAnnulus frozen = disc.annuli[own];
    ownGroups.load(frozen.batches);
    process.begin(ownGroups, frozen.batches);
    impacts.clear();
    largestChangePerYr = 0;
    changeKgPerYr = 0;
    if (usesProxies) {
      proxies.begin();
    }
    for (int neighbour = disc.first[own]; neighbour <= disc.last[own]; neighbour++) {
      if (pairs.stirs() && disc.stirs(own, neighbour)) {
        stir(neighbour);
      }
      if (disc.touches(own, neighbour)) {
        if (usesProxies) {
          proxies.cover(neighbour);
        }
        collide(neighbour, spanYr, draws);
      }
    }
    process.limitSteps(Math.max(largestChangePerYr, changeKgPerYr / frozen.massKg));
  }

  private void stir(int neighbour) {
    neighbourGroups.load(disc.annuli[neighbour].batches);
    pairs.begin(neighbour);
    for (int group = 0; group < neighbourGroups.asBatches.count; group++) {
      pairs.addProjectile(neighbourGroups.asBatches, group, neighbour);
    }
    for (int group = 0; group < ownGroups.asBatches.count; group++) {
      pairs.setTarget(ownGroups.asBatches, group);
      pairs.stir();
      process.addHeating(group, 1, pairs);
    }
  }

  /**
   * Lets each of a neighbour's batches that has no proxy hit every own batch of its bin or above.
   */
  private void collide(int neighbour, double spanYr, @Nullable RandomRounding draws) {
    FrozenAnnulus frozen = disc.annuli[own];
    FrozenAnnulus other = disc.annuli[neighbour];
    pairs.begin(neighbour);
    for (int batch = 0; batch < other.batches.count; batch++) {
      if (!proxies.covered[batch]) {
        projectileBatch[pairs.addProjectile(other.batches, batch, neighbour)] = batch;
      }
    }
    int lighter = 0;
    int notHeavier = 0;
    int group = 0;
    double takenKgPerYr = 0;
    for (int j = 0; j < frozen.batches.count; j++) {
      lighter = projectilesBelow(other, frozen.gridBin[j], lighter);
      notHeavier = projectilesBelow(other, frozen.gridBin[j] + 1, notHeavier);
      group += j < ownGroups.first[group + 1] ? 0 : 1;
      if (notHeavier > 0) {
        pairs.setTarget(frozen.batches, j);
        if (pairs.collide(notHeavier, lighter)) {
          process.addHeating(
              group, frozen.batches.batchMass[j] / ownGroups.asBatches.batchMass[group], pairs);
          takenKgPerYr += draw(neighbour, j, notHeavier, spanYr, draws);
        }
      }
    }
    process.limitSteps(takenKgPerYr / other.massKg);
  }

  /** Counts the projectiles below a bin of the grid, going on from an earlier count. */
  private int projectilesBelow(FrozenAnnulus other, int bin, int atLeast) {
    int count = atLeast;
    while (count < pairs.target && other.gridBin[projectileBatch[count]] < bin) {
      count++;
    }
    return count;
  }

  /** Draws the impacts on target j, and returns the mass that hits it in a year. */
  private double draw(
      int neighbour, int j, int projectiles, double spanYr, @Nullable RandomRounding draws) {
    pairs.findOutcomes();
    ScaledBatches batches = pairs.batches;
    int target = pairs.target;
    double takenKgPerYr = 0;
    double changedKgPerYr = 0;
    for (int i = 0; i < projectiles; i++) {
      double perYr = pairs.rates.collision[i] * batches.number[i] * batches.number[target];
      takenKgPerYr += perYr * batches.bodyMassKg[i];
      changedKgPerYr += perYr * batches.bodyMassKg[i] * Math.abs(pairs.retained[i]);
      double count = draws == null ? 0 : draws.round(perYr * spanYr);
      if (count > 0) {
        impacts.add(new Impacts(neighbour, projectileBatch[i], j, count, pairs.retained[i]));
      }
    }
    changeKgPerYr += changedKgPerYr;
    if (j == disc.annuli[own].batches.count - 1) {
      largestChangePerYr += changedKgPerYr / (batches.number[target] * batches.bodyMassKg[target]);
    }
    return takenKgPerYr;
  }
}
