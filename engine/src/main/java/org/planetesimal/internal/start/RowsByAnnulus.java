package org.planetesimal.internal.start;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.planetesimal.Batch;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Seeds;

/**
 * Deals given batches out to the annuli. One with a distance goes to the annulus there; any other
 * is shared among all, as the mass is.
 */
final class RowsByAnnulus {
  private static final int SHARED = -1;
  private static final int MOST_SHARES = 1_000_000;

  private final List<Batch> rows;
  private final long seed;
  private final int[] annulusOfRow;

  /** The share of the mass inside each edge. */
  private final double[] inside;

  RowsByAnnulus(DiscLayout disc, List<Batch> rows, long seed) {
    this.rows = rows;
    this.seed = seed;
    annulusOfRow =
        rows.stream()
            .map(Batch::distanceAu)
            .mapToInt(distanceAu -> distanceAu == null ? SHARED : disc.requireAnnulusAt(distanceAu))
            .toArray();
    inside = new double[disc.count() + 1];
    for (int annulus = 0; annulus < disc.count(); annulus++) {
      inside[annulus + 1] = inside[annulus] + disc.massShare(annulus);
    }
    inside[disc.count()] = 1;
    if (disc.count() > 1 && shared() * disc.count() > MOST_SHARES) {
      throw new InvalidInputException(
          ("There are " + shared() + " batches without a distance; at most ")
              + (MOST_SHARES / disc.count() + " can be shared among " + disc.count() + " annuli."));
    }
  }

  /** Returns the number of rows without a distance. */
  long shared() {
    return Arrays.stream(annulusOfRow).filter(annulus -> annulus == SHARED).count();
  }

  List<Batch> of(int annulus) {
    if (inside.length == 2) {
      return rows;
    }
    int[] here =
        IntStream.range(0, rows.size())
            .filter(row -> annulusOfRow[row] == annulus || annulusOfRow[row] == SHARED)
            .toArray();
    return new AbstractList<>() {
      @Override
      public Batch get(int position) {
        int row = here[position];
        return annulusOfRow[row] == SHARED ? share(row, annulus) : rows.get(row);
      }

      @Override
      public int size() {
        return here.length;
      }
    };
  }

  /** A whole number of bodies stays whole, and keeps its sum. */
  private Batch share(int row, int annulus) {
    Batch all = rows.get(row);
    double offset = new SplittableRandom(Seeds.ofPart(~seed, row + 1)).nextDouble();
    double from = all.number() * inside[annulus];
    double to = all.number() * inside[annulus + 1];
    boolean whole = all.number() == Math.rint(all.number());
    return new Batch(
        all.radiusKm(),
        all.massKg(),
        whole ? roundedBy(to, offset) - roundedBy(from, offset) : to - from,
        all.eccentricity(),
        all.inclinationRad(),
        all.horizontalSpeedMs(),
        all.verticalSpeedMs(),
        all.relativeMassSpread());
  }

  private static double roundedBy(double number, double offset) {
    return Math.floor(number) + Math.floor(number % 1 + offset);
  }
}
