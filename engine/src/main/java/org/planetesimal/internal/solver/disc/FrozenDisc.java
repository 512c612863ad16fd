package org.planetesimal.internal.solver.disc;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.process.FeedingZones;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/**
 * The disc as it was at the start of a round: which annuli reach one another, and which bodies are
 * isolated.
 */
final class FrozenDisc {
  /** 2^⅓: the most by which a pair's Hill radius exceeds that of its larger body. */
  private static final double TWO_HILLS = 1.26;

  final Overlap overlap;
  final CommonGrid grid;
  final FrozenAnnulus[] annuli;
  final int mostBatches;

  /** By annulus: the innermost and the outermost that it reaches, itself included. */
  final int[] first;

  final int[] last;

  private final @Nullable FeedingZones zones;

  /** Makes room for all that the bodies of a state can become, in so many batches an annulus. */
  FrozenDisc(Origin origin, State state, DiscRules rules, int mostBatches) {
    this.mostBatches = mostBatches;
    List<PhysicalProcess> processes = rules.common().processes().get();
    MassGrid massGrid = origin.grid();
    int lowestIndex = Math.min(0, FragmentationLaw.among(processes).lowestIndex());
    double lightestKg = Math.min(state.lightestKg(), massGrid.centreKg(lowestIndex));
    grid = new CommonGrid(massGrid, lightestKg, Math.max(lightestKg, state.totalMassKg()));
    overlap = new Overlap(origin.annuli(), rules.mirrored());
    annuli =
        origin.annuli().stream()
            .map(annulus -> new FrozenAnnulus(annulus, grid, mostBatches))
            .toArray(FrozenAnnulus[]::new);
    first = new int[annuli.length];
    last = new int[annuli.length];
    zones =
        processes.stream()
            .filter(FeedingZones.class::isInstance)
            .map(FeedingZones.class::cast)
            .findFirst()
            .orElse(null);
  }

  /** Freezes a saved state, with the batches that share a bin of the grid joined. */
  static FrozenDisc of(Origin origin, State state, DiscRules rules) {
    int most = state.annuli().stream().mapToInt(one -> one.batches().size()).max().orElse(0);
    FrozenDisc disc = new FrozenDisc(origin, state, rules, most);
    for (int k = 0; k < disc.annuli.length; k++) {
      disc.annuli[k].load(Swarm.of(origin.grid(), state.annuli().get(k).batches()), state.timeYr());
    }
    disc.update();
    return disc;
  }

  /** Finds neighbours and isolated bodies, once the annuli have been loaded. */
  void update() {
    double greatestSquares = 0;
    double topHill = 0;
    for (FrozenAnnulus frozen : annuli) {
      greatestSquares = Math.max(greatestSquares, frozen.greatestSquares);
      topHill = Math.max(topHill, frozen.topHill);
    }
    double farthest =
        Overlap.STIRRING_REACH * Overlap.reach(2 * greatestSquares, TWO_HILLS * topHill);
    Arrays.setAll(first, k -> k);
    Arrays.setAll(last, k -> k);
    for (int k = 0; k < annuli.length; k++) {
      for (int l = k + 1; l < annuli.length && overlap.gapM(k, l) < farthest * axisM(k, l); l++) {
        if (stirs(k, l)) {
          last[k] = l;
          first[l] = Math.min(first[l], k);
        }
      }
    }
    for (int k = 0; k < annuli.length; k++) {
      markIsolated(k, annuli[k].batches);
    }
  }

  /** Returns the distance from the star at which two annuli's pairs are worked out. */
  double axisM(int k, int l) {
    return (annuli[k].axisM() + annuli[l].axisM()) / 2;
  }

  /** Returns the largest w₀ of any pair of bodies from two annuli; 0 if one is empty. */
  double reachM(int k, int l) {
    FrozenAnnulus one = annuli[k];
    FrozenAnnulus other = annuli[l];
    if (one.batches.count == 0 || other.batches.count == 0) {
      return 0;
    }
    double hill = TWO_HILLS * Math.max(one.topHill, other.topHill);
    return axisM(k, l) * Overlap.reach(one.greatestSquares + other.greatestSquares, hill);
  }

  /** Tells whether any bodies of two annuli stir one another. */
  boolean stirs(int k, int l) {
    return k != l && overlap.gapM(k, l) < Overlap.STIRRING_REACH * reachM(k, l);
  }

  /** Tells whether any of them collide. */
  boolean touches(int k, int l) {
    return k != l && overlap.gapM(k, l) < reachM(k, l);
  }

  /**
   * Isolates annulus k's largest bodies, while its own zones and its neighbours' cover it at most
   * once.
   */
  void markIsolated(int k, ScaledBatches own) {
    if (zones != null) {
      FeedingZones.isolate(own, 1, new Coverage(zones, k, own));
    }
  }

  /** The shares of annulus k that zones cover (docs/model/disc.md, "Isolation"). */
  private final class Coverage implements FeedingZones.Claims {
    private final FeedingZones process;
    private final int k;
    private final ScaledBatches own;

    /** By neighbour: how many of its heaviest batches have been counted. */
    private final int[] counted;

    Coverage(FeedingZones process, int k, ScaledBatches own) {
      this.process = process;
      this.k = k;
      this.own = own;
      counted = new int[last[k] - first[k] + 1];
    }

    @Override
    public double ofOneBody(int batch) {
      return share(k, own, batch);
    }

    /** The neighbours' bodies in the same and heavier bins come first. */
    @Override
    public double leftFor(int j, double room) {
      int bin = grid.binOf(own.bodyMassKg[j]);
      double left = room;
      for (int l = first[k]; l <= last[k]; l++) {
        FrozenAnnulus other = annuli[l];
        int batch = l == k ? -1 : other.batches.count - 1 - counted[l - first[k]];
        for (; left >= 0 && batch >= 0 && other.gridBin[batch] >= bin; batch--) {
          left -= other.batches.number[batch] * share(l, other.batches, batch);
          counted[l - first[k]]++;
        }
      }
      return left;
    }

    private double share(int l, ScaledBatches batches, int batch) {
      double zoneM = process.zoneWidth(batches, batch) * annuli[l].axisM();
      return zoneM * overlap.perM(k, l, zoneM / 2);
    }
  }
}
