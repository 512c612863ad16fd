package org.planetesimal.internal.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** The {@link Outline}s of all annuli: who is within whose reach, and which bodies are isolated. */
final class Scene {
  /** The most that a second body adds to the Hill radius. */
  private static final double TWO_HILLS = 1.26;

  final Overlap overlap;
  final CommonGrid grid;
  final Outline[] outlines;
  final int mostBatches;

  /** By annulus: the innermost and the outermost that it reaches, itself included. */
  final int[] first;

  final int[] last;

  private final @Nullable Territory territory;

  /** Makes room for all that the bodies of a state can become, in so many batches an annulus. */
  Scene(Origin origin, State state, DiscRules rules, int mostBatches) {
    this.mostBatches = mostBatches;
    List<PhysicalProcess> processes = rules.common().processes().get();
    Breakage law = Breaking.lawOf(processes);
    double lightestKg = Math.min(state.lightestKg(), origin.grid().referenceKg());
    if (law != null) {
      lightestKg = Math.min(lightestKg, origin.grid().centreKg(law.lowestIndex()));
    }
    grid = new CommonGrid(origin.grid(), lightestKg, Math.max(lightestKg, state.totalMassKg()));
    overlap = new Overlap(origin.annuli(), rules.mirrored());
    outlines =
        origin.annuli().stream()
            .map(annulus -> new Outline(annulus, grid, mostBatches))
            .toArray(Outline[]::new);
    first = new int[outlines.length];
    last = new int[outlines.length];
    territory =
        processes.stream()
            .filter(Territory.class::isInstance)
            .map(Territory.class::cast)
            .findFirst()
            .orElse(null);
  }

  /** Finds neighbours and isolated bodies, once the outlines have been loaded. */
  void update() {
    double hottest = 0;
    double topHill = 0;
    for (Outline outline : outlines) {
      hottest = Math.max(hottest, outline.hottest);
      topHill = Math.max(topHill, outline.topHill);
    }
    double farthest = Overlap.STIRRING_REACH * Overlap.reach(2 * hottest, TWO_HILLS * topHill);
    Arrays.setAll(first, k -> k);
    Arrays.setAll(last, k -> k);
    for (int k = 0; k < outlines.length; k++) {
      for (int l = k + 1; l < outlines.length && gapM(k, l) < farthest * axisM(k, l); l++) {
        if (stirs(k, l)) {
          last[k] = l;
          first[l] = Math.min(first[l], k);
        }
      }
    }
    for (int k = 0; k < outlines.length; k++) {
      markIsolated(k, outlines[k].bodies);
    }
  }

  /** Returns the distance from the star at which two annuli's pairs are worked out. */
  double axisM(int k, int l) {
    return (outlines[k].axisM() + outlines[l].axisM()) / 2;
  }

  /** Returns the largest w₀ of any pair of bodies from two annuli; 0 if one is empty. */
  double reachM(int k, int l) {
    Outline one = outlines[k];
    Outline other = outlines[l];
    if (one.bodies.count == 0 || other.bodies.count == 0) {
      return 0;
    }
    double hill = TWO_HILLS * Math.max(one.topHill, other.topHill);
    return axisM(k, l) * Overlap.reach(one.hottest + other.hottest, hill);
  }

  boolean stirs(int k, int l) {
    return k != l && gapM(k, l) < Overlap.STIRRING_REACH * reachM(k, l);
  }

  boolean touches(int k, int l) {
    return k != l && gapM(k, l) < reachM(k, l);
  }

  /**
   * Isolates annulus k's largest bodies, from the heaviest down, while their ranges and those of
   * its neighbours' bodies in the same and heavier slots cover it at most once.
   */
  void markIsolated(int k, Bodies own) {
    if (territory == null) {
      return;
    }
    Arrays.fill(own.isolatedShare, 0, own.count, 0);
    int[] counted = new int[last[k] - first[k] + 1];
    double room = 1;
    for (int j = own.count - 1; j >= 0; j--) {
      int slot = grid.slotOf(own.massKg[j]);
      for (int l = first[k]; l <= last[k]; l++) {
        Outline other = outlines[l];
        int batch = l == k ? -1 : other.bodies.count - 1 - counted[l - first[k]];
        for (; room >= 0 && batch >= 0 && other.gridSlot[batch] >= slot; batch--) {
          room -= other.bodies.number[batch] * cover(k, l, territory.range(other.bodies, batch));
          counted[l - first[k]]++;
        }
      }
      double each = cover(k, k, territory.range(own, j));
      if (own.number[j] * each > room) {
        own.isolatedShare[j] = Math.max(0, Math.floor(room / each)) / own.number[j];
        return;
      }
      own.isolatedShare[j] = 1;
      room -= own.number[j] * each;
    }
  }

  /** Returns the share of annulus k that one body of annulus l covers with this range. */
  private double cover(int k, int l, double range) {
    double rangeM = range * outlines[l].axisM();
    return rangeM * overlap.perM(k, l, rangeM / 2);
  }

  private double gapM(int k, int l) {
    return overlap.gapM(k, l);
  }
}
